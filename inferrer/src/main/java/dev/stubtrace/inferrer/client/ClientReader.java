package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.flow.PublishedTypes;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads clients as a type checker would, with the signatures that the stubs will have. Nothing is
 * executed: the interpreter follows each result and attribute to what the client does with it.
 */
public final class ClientReader {
  private final Evidence evidence;
  private final Codebase whole;

  private final PublishedTypes published;
  private final Map<ModuleScope, List<Routine>> outermost;

  /** {@code whole} holds the clients too. */
  public ClientReader(Evidence evidence, Codebase whole, PublishedTypes published) {
    this.evidence = evidence;
    this.whole = whole;
    this.published = published;
    this.outermost =
        whole.routines().stream()
            .filter(routine -> routine.enclosing().isEmpty())
            .collect(Collectors.groupingBy(Routine::module));
  }

  /** The names of as many clients as are worth the time that reading takes. */
  public static List<String> affordable(List<ModuleFile> clients) {
    List<String> chosen = new ArrayList<>();
    long size = 0;
    for (ModuleFile client : clients) {
      long length = client.size();
      if (length > 0 && !Limit.CLIENT_BYTES.isExceededBy(size + length)) {
        size += length;
        chosen.add(client.name());
      }
    }
    return chosen;
  }

  public ClientEvidence read() {
    List<ModuleScope> clients =
        whole.scopes().stream()
            .filter(ModuleScope.class::isInstance)
            .map(Scope::module)
            .filter(module -> isOutsider(module.name()) || usesOtherPackage(module))
            .toList();
    // What a test sets up has to be known before the tests that use it are read.
    List<ModuleScope> own = clients.stream().filter(one -> isOutsider(one.name())).toList();
    learn(summariesOf(own, ClientReader::mayProvideValues).stream().flatMap(List::stream).toList());
    List<List<Summary>> byClient = summariesOf(clients, any -> true);
    ClientEvidence all = new ClientEvidence();
    all.addOverrides(evidence, whole);
    for (int i = 0; i < clients.size(); i++) {
      ModuleScope client = clients.get(i);
      ExpectedFailures failures = new ExpectedFailures(client, whole.program());
      byClient.get(i).forEach(summary -> all.add(summary, client.name().module(), failures));
    }
    return all;
  }

  /** Whether it is of a test or a script, which gets no stub. */
  private boolean isOutsider(QualifiedName name) {
    return !evidence.codebase().holds(name);
  }

  private boolean usesOtherPackage(ModuleScope module) {
    String root = ModuleNames.parts(module.name().module()).get(0);
    return module.symbols().stream()
        .anyMatch(
            symbol ->
                symbol.declaration() instanceof Declaration.OfImport from
                    && !ModuleNames.isWithin(from.module(), root)
                    && !isOutsider(new QualifiedName(from.module(), "")));
  }

  private static boolean mayProvideValues(Routine routine) {
    return !routine.name().startsWith("test");
  }

  private List<List<Summary>> summariesOf(List<ModuleScope> clients, Predicate<Routine> isWanted) {
    return WorkQueue.map(clients, client -> summariesOf(client, isWanted));
  }

  private List<Summary> summariesOf(ModuleScope client, Predicate<Routine> isWanted) {
    Interpreter interpreter = evidence.interpreter().forClient(whole, publishedTo(client.name()));
    Stream<Summary> ofScopes =
        whole.scopes().stream()
            .filter(scope -> scope.module().equals(client))
            .map(interpreter::read);
    Stream<Summary> ofRoutines =
        outermost.getOrDefault(client, List.of()).stream().filter(isWanted).map(interpreter::read);
    return Stream.concat(ofScopes, ofRoutines).toList();
  }

  /** A package is no client of itself. */
  private PublishedTypes publishedTo(QualifiedName client) {
    String root = ModuleNames.parts(client.module()).get(0);
    return isOutsider(client)
        ? published
        : slot ->
            ModuleNames.isWithin(slot.definition().module(), root)
                ? Optional.empty()
                : published.of(slot);
  }

  /** Gives the variables and functions of the outsiders the types that their source shows. */
  private void learn(List<Summary> readings) {
    Map<Slot, List<Type>> values = new LinkedHashMap<>();
    BiConsumer<Slot, Type> add =
        (slot, type) -> values.computeIfAbsent(slot, key -> new ArrayList<>()).add(type);
    for (Summary summary : readings) {
      summary.flows().stream()
          .filter(flow -> flow.target() instanceof Slot.OfVariable)
          .forEach(flow -> add.accept(flow.target(), flow.type()));
      for (Map.Entry<Routine, Body> body : summary.bodies().entrySet()) {
        boolean isPlain = !body.getKey().isGenerator() && body.getValue().canReturn();
        Type result = isPlain ? body.getValue().returned() : Types.UNKNOWN;
        add.accept(new Slot.OfResult(body.getKey()), result);
      }
    }
    values.forEach(
        (slot, types) -> {
          if (isOutsider(slot.definition())) {
            Type joined = Widening.bounded(evidence.algebra().join(types));
            evidence.solution().store().put(slot, new Inferred(joined, Basis.SOURCE, List.of()));
          }
        });
  }
}
