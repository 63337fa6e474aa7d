package dev.stubtrace.corpus.jython;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JythonRecordingTest {
  private static Workspace project;
  private static Trace trace;

  @BeforeAll
  static void run(@TempDir Path folder) {
    project = Workspace.in(folder).copy("fixtures/jython/recording");
    assertThat(project.execute(JythonRuns.traced(project, "main.py")).succeeded().err()).isEmpty();
    trace = JythonRuns.trace(project);
  }

  @Test
  void tellsTheLibraryFromTheScriptAndLeavesTestsOut() {
    assertThat(trace.files())
        .extracting(TracedFile::path, TracedFile::module, TracedFile::origin)
        .containsExactly(
            tuple("main.py", "main", Origin.SCRIPT),
            tuple("shop/__init__.py", "shop", Origin.TRACED),
            tuple("shop/core.py", "shop.core", Origin.TRACED));
  }

  @Test
  void describesValues() {
    assertThat(calls("identity"))
        .extracting(call -> text(call.arguments().get(0).shape()))
        .containsExactlyInAnyOrder(
            "Bool[value=true]",
            "None[]",
            "builtins.unicode",
            "(builtins.int, builtins.str)",
            "builtins.list[[builtins.float]]",
            "{colour: builtins.int}",
            "shop.core.Point",
            "collections.deque[[builtins.int]]",
            "java.util.HashMap.EntrySet",
            "ClassObject[type=shop.core.OldStyle.Inner]",
            "shop.core.OldStyle.Inner",
            "ForeignFunction[module=builtins, qualname=len, bound=false]",
            "Module[name=sys]");
  }

  @Test
  void recordsEveryKindOfParameterAsItCameIn() {
    assertThat(calls("spread").get(0).arguments())
        .extracting(argument -> argument.name() + " " + text(argument.shape()))
        .containsExactly(
            "first builtins.int",
            ".1 (builtins.int, builtins.int)",
            "rest (builtins.float)",
            "options {colour: builtins.str}");
    assertThat(text(calls("fill").get(0).arguments().get(0).onExit()))
        .isEqualTo("builtins.list[[builtins.int]]");
  }

  @Test
  void tellsWhichStatementReturnedOrThatTheCallRaised() {
    assertThat(calls("classify"))
        .extracting(call -> text(call.outcome()))
        .containsExactlyInAnyOrder(
            "0 builtins.str",
            "1 builtins.float",
            "-1 None[]",
            "Raised[exception=builtins.ValueError]");
  }

  @Test
  void samplesAHotFunctionButMissesNoReturn() {
    assertThat(calls("rare"))
        .extracting(call -> text(call.outcome()))
        .containsExactlyInAnyOrder("0 builtins.unicode", "1 builtins.int");
    assertThat(calls("rare").stream().mapToLong(Call::count).sum()).isBetween(20L, 1000L);
  }

  @Test
  void recordsWhatAGeneratorYieldsAndIsSent() {
    Call echo = calls("echo").get(0);
    assertThat(texts(echo.yielded())).containsExactly("builtins.int", "builtins.str");
    assertThat(texts(echo.sent())).containsExactlyInAnyOrder("builtins.int", "None[]");
  }

  @Test
  void followsATestsFunctionOnlyOnceItIsHandedToTheLibrary() {
    assertThat(calls("double")).hasSize(1);
    assertThat(calls("test_values")).isEmpty();
  }

  @Test
  void followsThreadsThatJavaStarts() {
    assertThat(calls("on_java_thread")).hasSize(1);
    var task = (Shape.Instance) calls("Task.run").get(0).arguments().get(0).shape();
    assertThat(task.type().ancestors())
        .extracting(ClassRef::fullName)
        .containsExactly("java.lang.Runnable", "java.lang.Object", "builtins.object");
  }

  @Test
  void recordsAttributesSlotsAndFields() {
    assertThat(trace.attributes())
        .extracting(
            each -> each.name() + " " + text(each.shape()) + " after " + text(each.previous()))
        .containsExactlyInAnyOrder(
            "_OldStyle__kept builtins.int after null",
            "_OldStyle__kept builtins.str after builtins.int",
            "size builtins.long after null",
            "x builtins.int after null",
            "y builtins.float after null");
  }

  @Test
  void keepsWhatIsKnownWhenTheProgramExitsAbruptly() {
    assertThat(calls("forever")).extracting(Call::outcome).containsExactly(Outcome.UNFINISHED);
    assertThat(trace.variablesOf("shop.core"))
        .filteredOn(variable -> variable.name().equals("cache"))
        .extracting(variable -> variable.moment() + " " + text(variable.shape()))
        .containsExactly("IMPORT builtins.dict[[], []]", "EXIT {seen: builtins.int}");
  }

  @Test
  void looksAtHazardousValuesAndRecordsNoData() throws IOException {
    assertThat(calls("hold")).hasSizeGreaterThanOrEqualTo(8);
    try (Stream<Path> files = Files.list(project.path(".stubtrace"))) {
      assertThat(files)
          .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain("hunter2"));
    }
  }

  private static List<Call> calls(String qualname) {
    return JythonRuns.calls(trace, qualname);
  }

  private static List<String> texts(List<Shape> shapes) {
    return shapes.stream().map(JythonRecordingTest::text).toList();
  }

  private static String text(Object recorded) {
    if (recorded instanceof Outcome.Returned returned) {
      return returned.statement() + " " + text(returned.value());
    } else if (recorded instanceof Shape.Instance instance) {
      return instance.type().fullName();
    } else if (recorded instanceof Shape.Container container) {
      return container.type().fullName()
          + container.arguments().stream().map(JythonRecordingTest::texts).toList();
    } else if (recorded instanceof Shape.Tuple tuple) {
      return "(" + String.join(", ", texts(tuple.items())) + ")";
    } else if (recorded instanceof Shape.KeyedDict dict) {
      return dict.entries().stream()
          .map(entry -> entry.key() + ": " + text(entry.value()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return String.valueOf(recorded);
  }
}
