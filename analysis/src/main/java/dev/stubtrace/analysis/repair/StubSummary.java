package dev.stubtrace.analysis.repair;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How far the stubs that were asked for fall short of full, valid types.
 *
 * @param gaps the annotations that are or hold {@code Incomplete}
 * @param fallbacks the definitions that the check made plainer
 * @param ignores the {@code type: ignore} comments that it added
 * @param limited the definitions on which inference reached one of its limits
 */
public record StubSummary(int gaps, int fallbacks, int ignores, int limited) {
  public static StubSummary of(StubStyle style, CheckedStubs stubs) {
    List<String> modules = style.analysis().modules().stream().map(ModuleInterface::name).toList();

    return new StubSummary(
        modules.parallelStream().mapToInt(name -> gapsIn(stubs.interfaceOf(name), style)).sum(),
        modules.stream().mapToInt(name -> stubs.fallbacksIn(name).size()).sum(),
        modules.stream().mapToInt(name -> stubs.ignoresIn(name).size()).sum(),
        modules.stream().mapToInt(name -> limitedIn(stubs.interfaceOf(name), style)).sum());
  }

  private static int limitedIn(ModuleInterface module, StubStyle style) {
    Set<QualifiedName> names = new HashSet<>();
    module.walk((name, definition) -> names.add(name));
    return (int)
        names.stream().filter(name -> !style.analysis().findings().limits(name).isEmpty()).count();
  }

  /** Counts in what is declared, since a type that cannot be spelled becomes a gap only there. */
  private static int gapsIn(ModuleInterface module, StubStyle style) {
    List<Term> annotations = new ArrayList<>();
    module
        .withDefinitions(style.writerOf(module.name()).declare(module, Set.of()).all())
        .walk(
            (name, definition) -> {
              if (!(definition instanceof Definition.ClassDef)) {
                definition
                    .annotations()
                    .forEach(one -> annotations.add(requireNonNull(one.written())));
              }
            });
    List<QualifiedName> incomplete = Term.incomplete().references();
    return (int)
        annotations.stream().filter(term -> term.references().containsAll(incomplete)).count();
  }
}
