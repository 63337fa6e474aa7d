package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.flow.PublishedTypes;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads clients as a type checker would, with the signatures that the stubs will have. Nothing is
 * executed: the interpreter follows each result and attribute to what the client does with it.
 */
final class ClientReader {
  private final Evidence evidence;
  private final Codebase whole;
  private final Set<String> outsiders;
  private final PublishedTypes published;
  private final Map<ModuleScope, List<Routine>> outermost;

  /** {@code whole} holds the clients too. Those that are not under inference are the outsiders. */
  ClientReader(Evidence evidence, Codebase whole, Set<String> outsiders, PublishedTypes published) {
    this.evidence = evidence;
    this.whole = whole;
    this.outsiders = outsiders;
    this.published = published;
    this.outermost =
        whole.routines().stream()
            .filter(routine -> routine.enclosing().isEmpty())
            .collect(Collectors.groupingBy(Routine::module));
  }

  ClientFacts read(List<ModuleScope> clients) {
    // What a test sets up has to be known before the tests that use it are read.
    List<ModuleScope> own =
        clients.stream().filter(one -> outsiders.contains(one.name().module())).toList();
    learn(factsOf(own, ClientReader::mayProvideValues).stream().flatMap(List::stream).toList());
    List<List<Summary>> byClient = factsOf(clients, any -> true);
    ClientFacts all = ClientFacts.empty();
    for (int i = 0; i < clients.size(); i++) {
      ModuleScope client = clients.get(i);
      ExpectedFailures failures = new ExpectedFailures(client, whole.program());
      byClient.get(i).forEach(summary -> all.add(summary, client.name().module(), failures));
    }
    return all;
  }

  private static boolean mayProvideValues(Routine routine) {
    return !routine.name().startsWith("test");
  }

  private List<List<Summary>> factsOf(List<ModuleScope> clients, Predicate<Routine> isWanted) {
    return WorkQueue.map(clients, client -> factsOf(client, isWanted));
  }

  private List<Summary> factsOf(ModuleScope client, Predicate<Routine> isWanted) {
    Interpreter interpreter =
        evidence.interpreter().forClient(whole, publishedTo(client.name().module()));
    Stream<Summary> ofScopes =
        whole.scopes().stream()
            .filter(scope -> scope.module().equals(client))
            .map(interpreter::read);
    Stream<Summary> ofRoutines =
        outermost.getOrDefault(client, List.of()).stream().filter(isWanted).map(interpreter::read);
    return Stream.concat(ofScopes, ofRoutines).toList();
  }

  /** A package is no client of itself. */
  private PublishedTypes publishedTo(String client) {
    String root = ModuleNames.parts(client).get(0);
    return outsiders.contains(client)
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
      summary
          .bodies()
          .forEach(
              (routine, body) ->
                  add.accept(
                      new Slot.OfResult(routine),
                      routine.isGenerator() || !body.canReturn()
                          ? Types.UNKNOWN
                          : body.returned()));
    }
    values.forEach(
        (slot, types) -> {
          if (outsiders.contains(slot.definition().module())) {
            Type joined = Widening.bounded(evidence.algebra().join(types));
            evidence.solution().store().put(slot, new Inferred(joined, Basis.SOURCE, List.of()));
          }
        });
  }
}
