package dev.stubtrace.analysis.repair;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Where the stubs that were asked for fall short of full, valid types. A definition is listed once
 * for each time.
 */
public record StubSummary(Map<Shortfall, List<QualifiedName>> definitions) {
  /** The ways to fall short. */
  public enum Shortfall {
    /** An annotation is or holds {@code Incomplete}, and is no hedge. */
    GAP,
    /** An annotation is left open, since its type is likely to reject correct code. */
    HEDGE,
    /** The check made the definition plainer. */
    FALLBACK,
    /** The check added a {@code type: ignore}. */
    IGNORE,
    /** Inference reached one of its limits. */
    LIMIT
  }

  public static StubSummary of(StubStyle style, CheckedStubs stubs) {
    List<String> modules = style.analysis().modules().stream().map(ModuleInterface::name).toList();
    Function<Function<String, List<QualifiedName>>, List<QualifiedName>> all =
        find -> modules.parallelStream().flatMap(module -> find.apply(module).stream()).toList();
    return new StubSummary(
        Map.of(
            Shortfall.GAP,
            all.apply(name -> gapsIn(stubs.interfaceOf(name), style)),
            Shortfall.HEDGE,
            all.apply(
                name -> definitionsOf(stubs.interfaceOf(name), one -> one.inferred().isHedged())),
            Shortfall.FALLBACK,
            all.apply(stubs::fallbacksIn),
            Shortfall.IGNORE,
            all.apply(stubs::ignoresIn),
            Shortfall.LIMIT,
            all.apply(name -> limitedIn(stubs.interfaceOf(name), style))));
  }

  public List<QualifiedName> with(Shortfall shortfall) {
    return requireNonNull(definitions.get(shortfall));
  }

  private static List<QualifiedName> limitedIn(ModuleInterface module, StubStyle style) {
    Set<QualifiedName> names = new LinkedHashSet<>();
    module.walk((name, definition) -> names.add(name));
    return names.stream()
        .filter(name -> !style.analysis().inferredTypes().limits(name).isEmpty())
        .toList();
  }

  /** Looks in what is declared, since a type that cannot be spelled becomes a gap only there. */
  private static List<QualifiedName> gapsIn(ModuleInterface module, StubStyle style) {
    List<QualifiedName> incomplete = Term.incomplete().references();
    List<QualifiedName> gaps =
        definitionsOf(
            module.withDefinitions(style.writerOf(module.name()).declare(module, Set.of()).all()),
            one -> requireNonNull(one.written()).references().containsAll(incomplete));
    definitionsOf(
            module, one -> one.inferred().isHedged() && one.type().contains(Types.UNKNOWN::equals))
        .forEach(gaps::remove);
    return gaps;
  }

  /** Each definition once for each of its annotations that counts. */
  private static List<QualifiedName> definitionsOf(
      ModuleInterface module, Predicate<Annotation> counts) {
    List<QualifiedName> found = new ArrayList<>();
    module.walk(
        (name, definition) -> {
          if (!(definition instanceof Definition.ClassDef)) {
            definition.annotations().stream().filter(counts).forEach(one -> found.add(name));
          }
        });
    return found;
  }
}
