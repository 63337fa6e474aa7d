package dev.stubtrace.tracer.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Shape.Resumable.Kind;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceStoreTest {
  private static final FunctionRef ADD = new FunctionRef("shop/cart.py", "Cart.add", "0a1b2c3d");
  private static final ClassRef OBJECT = builtin("object");
  private static final ClassRef CART =
      new ClassRef("shop.cart", "Cart", "shop/cart.py", Origin.TRACED, true, List.of(OBJECT));
  private static final Shape INT = new Shape.Instance(builtin("int", OBJECT));
  private static final Shape.Container FILLED = dict(List.of(INT), List.of(INT, Shape.NONE));
  private static final Shape CONSTRUCTOR =
      new Shape.Generated(
          List.of(
              new Shape.Parameter("self", ParameterNode.Kind.POSITIONAL_OR_KEYWORD, false),
              new Shape.Parameter("limit", ParameterNode.Kind.KEYWORD_ONLY, true)));
  private static final Shape PARTIAL =
      new Shape.Partial(new Shape.Function(ADD, false), true, 1, List.of("price"));
  private static final List<Shape> OTHER_SHAPES =
      List.of(
          Shape.UNSEEN,
          new Shape.Bool(true),
          new Shape.KeyedDict(
              FILLED, List.of(new Shape.Entry("price", INT), new Shape.Entry("note", Shape.NONE))),
          new Shape.ClassObject(CART),
          new Shape.Function(ADD, true),
          new Shape.ForeignFunction("builtins", "len", false),
          new Shape.Resumable(Kind.GENERATOR, ADD),
          new Shape.Resumable(Kind.COROUTINE, null),
          new Shape.Resumable(Kind.ASYNC_GENERATOR, ADD),
          new Shape.Module("os.path"),
          new Shape.Mock(CART));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private String formatOne;
  private TraceStore store;

  @BeforeEach
  void loadFixture() throws IOException {
    formatOne = fixture("format-1.jsonl");
    store = new TraceStore(folder);
  }

  @Test
  void readsFormatOne() throws IOException {
    Trace trace = read(formatOne);

    RecordedArgument self = new RecordedArgument("self", new Shape.Instance(CART));
    RecordedArgument items = new RecordedArgument("items", dict(List.of(), List.of()));
    List<RecordedArgument> unchanged = List.of(self, items);
    List<RecordedArgument> changed =
        List.of(self, new RecordedArgument("items", items.shape(), FILLED));
    Outcome returned = new Outcome.Returned(1, new Shape.Tuple(OTHER_SHAPES));
    Outcome raised = new Outcome.Raised(builtin("BaseException", OBJECT));
    assertThat(trace.callsOf(ADD))
        .containsExactlyInAnyOrder(
            new Call(ADD, changed, returned, List.of(), List.of(), 42),
            new Call(ADD, unchanged, raised, List.of(), List.of(), 1),
            new Call(ADD, unchanged, Outcome.UNFINISHED, List.of(INT), List.of(Shape.NONE), 1),
            new Call(
                ADD, unchanged, Outcome.UNFINISHED, List.of(new Shape.Bool(true)), List.of(), 1));
    assertThat(trace.attributesOf("shop.cart", "Cart"))
        .containsExactly(new Attribute(CART, "total", INT, Shape.NONE, List.of(ADD)));
    assertThat(trace.variablesOf("shop.cart"))
        .containsExactly(
            new Variable("shop.cart", "", "current", Variable.Moment.EXIT, self.shape()),
            new Variable("shop.cart", "Cart", "LIMIT", Variable.Moment.IMPORT, INT));
    assertThat(trace.importRoots()).containsExactly(".", "/usr/lib/python3.12");
    assertThat(trace.modules()).containsExactly("shop.cart");
    assertThat(trace.interfaceOf("shop.cart").isComplete()).isFalse();
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsFormatTwoAndKeepsItThroughAMerge() throws IOException {
    Trace trace = read(fixture("format-2.jsonl"));
    RecordedInterface run = trace.interfaceOf("shop.cart");

    assertThat(run.exports()).contains(List.of("Cart", "LIMIT"));
    assertThat(run.held("Cart", "__init__")).containsExactly(CONSTRUCTOR);
    assertThat(run.held("Cart", "add_one")).containsExactly(PARTIAL);
    assertThat(run.lookedUp("Cart", "total", Lookup.Way.INSTANCE)).containsExactly(INT);
    assertThat(run.servedNames()).containsExactly("LIMIT");
    store.merge(warnings::add);
    assertThat(store.read(warnings::add).interfaceOf("shop.cart"))
        .usingRecursiveComparison()
        .isEqualTo(run);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anySplitAndOrderOfTheSameCallsGivesOneTrace() {
    Random random = new Random(1);
    List<Call> calls = new ArrayList<>();
    Trace.Builder expected = new Trace.Builder();
    for (int i = 0; i < 300; i++) {
      List<RecordedArgument> arguments = List.of(new RecordedArgument("x", randomShape(random, 3)));
      Outcome outcome = new Outcome.Returned(random.nextInt(2), randomShape(random, 1));
      calls.add(new Call(ADD, arguments, outcome, List.of(), List.of(), 1 + random.nextInt(9)));
      expected.add(calls.get(i));
    }
    for (int shards = 1; shards <= 4; shards++) {
      store.clean();
      Collections.shuffle(calls, random);
      for (int shard = 0; shard < shards; shard++) {
        try (TraceWriter writer = store.newWriter(warnings::add)) {
          calls.subList(300 * shard / shards, 300 * (shard + 1) / shards).forEach(writer::add);
        }
      }
      assertThat(store.read(warnings::add).callsOf(ADD)).isEqualTo(expected.build().callsOf(ADD));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void mergingKeepsEverythingEvenBesideAWriter() throws IOException {
    Trace before = read(formatOne);
    assertThat(store.merge(warnings::add)).isEqualTo(1);
    assertThat(store.read(warnings::add)).usingRecursiveComparison().isEqualTo(before);

    try (TraceWriter writer = store.newWriter(warnings::add)) {
      before.copyTo(writer);
      writer.flush();
      assertThat(store.merge(warnings::add)).isEqualTo(2);
      before.copyTo(writer);
    }
    assertThat(store.read(warnings::add).callsOf(ADD))
        .isEqualTo(before.callsOf(ADD).stream().map(c -> c.withCount(3 * c.count())).toList());
    assertThat(warnings).isEmpty();
  }

  @Test
  void filesAsPeopleSaveThemReadTheSame() throws IOException {
    Trace clean = read(formatOne);
    for (String saved : List.of("\uFEFF" + formatOne.replace("\n", "\r\n"), formatOne.strip())) {
      assertThat(read(saved)).usingRecursiveComparison().isEqualTo(clean);
    }
    assertThat(read(formatOne + "\n" + formatOne).callsOf(ADD)).anyMatch(c -> c.count() == 84);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCutOffLineOrAForeignFileCostsOnlyItself() throws IOException {
    Files.write(folder.resolve("other.jsonl"), new byte[] {0, -1, '\n'});
    Trace trace = read(formatOne.substring(0, formatOne.length() - 9));

    assertThat(trace.variablesOf("shop.cart")).hasSize(1);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("other.jsonl: skipped");
    assertThat(warnings.get(1)).contains("trace.jsonl:37: the last line is cut off");
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("new.jsonl"), formatOne.replace(":1}", ":3}"));

    assertThatThrownBy(() -> store.read(warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("new.jsonl", "version 3", "upgrade");
    assertThatThrownBy(() -> store.merge(warnings::add)).isInstanceOf(InputException.class);
    assertThat(store.files()).containsExactly(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[\"file\",\"../outside.py\",\"m\",\"traced\",\"3.12\"]",
        "[\"file\",\"/etc/outside.py\",\"m\",\"traced\",\"3.12\"]",
        "[\"attribute\",3,\"x: int\\nimport os\",9,null,[]]",
        "[\"call\",23,[6],[\"closed\"],[],[],1]",
        "[\"call\",23,[],[\"closed\"],[],[],0]",
        "[\"shape\",99,\"tuple\",[99]]",
      })
  void anUnsafeOrSenselessRecordIsSkipped(String line) throws IOException {
    assertThat(read(formatOne + line + "\n")).usingRecursiveComparison().isEqualTo(read(formatOne));
    assertThat(warnings).singleElement().asString().contains("trace.jsonl:38: ");
  }

  @Test
  void oddNamesAreMended() throws IOException {
    Trace trace =
        read(formatOne.replace("\"shop.cart\"", "\"../x\"").replace("\"Cart\"", "\"A;\\nB\""));

    assertThat(trace.modules()).containsExactly("_._._x");
    assertThat(trace.attributes().get(0).owner().qualname()).isEqualTo("A__B");
    assertThat(trace.attributes().get(0).owner().importable()).isFalse();
  }

  @Test
  void theLimitsAreNamed() throws IOException {
    StringBuilder nested = new StringBuilder(formatOne);
    for (int id = 100; id < 200; id++) {
      int part = id == 100 ? 6 : id - 1;
      nested.append("[\"shape\"," + id + ",\"tuple\",[" + part + "," + part + "]]\n");
    }
    read(nested.toString());
    Trace afterLongLine = read(formatOne.replace("[\"root\",\".\"]", "[".repeat(2_000_000)));

    assertThat(warnings.get(0)).contains("nests more than 16 deep");
    assertThat(warnings.get(1)).contains("longer than 1 MiB");
    assertThat(afterLongLine.callsOf(ADD)).hasSize(4);
  }

  @Test
  void mutatedFilesCostOneWarningAtMost() throws IOException {
    Random random = new Random(2);
    byte[] alphabet = "[]{}\",:\\-0123456789en\n\0".getBytes(UTF_8);
    int header = formatOne.indexOf('\n') + 1;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = formatOne.getBytes(UTF_8);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        bytes[random.nextInt(header, bytes.length)] =
            random.nextInt(8) == 0
                ? (byte) random.nextInt()
                : alphabet[random.nextInt(alphabet.length)];
      }
      Files.write(folder.resolve("trace.jsonl"), bytes);
      warnings.clear();
      store.read(warnings::add).copyTo(new RecordEncoder(line -> {}, line -> {}));
      assertThat(warnings).hasSizeLessThan(2);
    }
  }

  @Test
  void aWriterThatCannotWriteWarnsOnce() throws IOException {
    TraceStore blocked = new TraceStore(Files.createFile(folder.resolve("file")));
    try (TraceWriter writer = blocked.newWriter(warnings::add)) {
      writer.addImportRoot(".");
      writer.flush();
      writer.addImportRoot("src");
    }
    assertThat(warnings).singleElement().asString().contains("cannot write traces");
  }

  private Trace read(String text) throws IOException {
    Files.writeString(folder.resolve("trace.jsonl"), text);
    return store.read(warnings::add);
  }

  private String fixture(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
  }

  private static Shape randomShape(Random random, int depth) {
    List<Shape> parts = new ArrayList<>();
    while (depth > 0 && random.nextInt(3) > 0) {
      parts.add(randomShape(random, depth - 1));
    }
    if (parts.isEmpty()) {
      List<Shape> leaves = random.nextInt(6) == 0 ? List.of(CONSTRUCTOR, PARTIAL) : OTHER_SHAPES;
      return leaves.get(random.nextInt(leaves.size()));
    }
    return random.nextBoolean() ? new Shape.Tuple(parts) : dict(List.of(INT), parts);
  }

  private static Shape.Container dict(List<Shape> keys, List<Shape> values) {
    return new Shape.Container(builtin("dict", OBJECT), List.of(keys, values));
  }

  private static ClassRef builtin(String name, ClassRef... ancestors) {
    return new ClassRef("builtins", name, null, Origin.ELSEWHERE, true, List.of(ancestors));
  }
}
