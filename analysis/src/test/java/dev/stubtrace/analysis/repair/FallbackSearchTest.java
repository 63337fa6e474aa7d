package dev.stubtrace.analysis.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.skeleton.Fallback.Level;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.Position;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Searches for a method {@code f(a, b, c)}, given the fallbacks under which each finding shows. */
class FallbackSearchTest {
  private static final QualifiedName NAME = new QualifiedName("lib", "C.f");

  @Test
  void anOverrideLosesOnlyTheParameterThatIsTooNarrow() {
    assertThat(search(Map.of(Code.INCOMPATIBLE_OVERRIDE, states("b"))))
        .isEqualTo(new Fallback(Level.ALL, Set.of("b")));
  }

  @Test
  void anOverrideThatReturnsSomethingElseKeepsItsTypes() {
    assertThat(search(Map.of(Code.INCOMPATIBLE_OVERRIDE, states(Header.RESULT))))
        .isEqualTo(Fallback.NONE);
  }

  @Test
  void aFaultOfTheSourceExcusesNoInvalidType() {
    assertThat(
            search(
                Map.of(
                    Code.INCOMPATIBLE_OVERRIDE, always -> true, Code.TYPE_VARIABLE, states("c"))))
        .isEqualTo(new Fallback(Level.ALL, Set.of("c")));
  }

  @Test
  void aFindingThatNothingCuresLeavesTheTypes() {
    assertThat(search(Map.of(Code.DECORATOR, always -> true))).isEqualTo(Fallback.NONE);
  }

  private static Predicate<Fallback> states(String slot) {
    return fallback -> fallback.level() != Level.NOTHING && !fallback.unknown().contains(slot);
  }

  private static Fallback search(Map<Code, Predicate<Fallback>> shows) {
    Annotation seen = Annotation.of(new Inferred(Types.STR, Basis.RUN, List.of()));
    List<Header.Slot> slots =
        Stream.of("a", "b", "c")
            .map(
                name -> new Header.Slot(name, ParameterNode.Kind.POSITIONAL_OR_KEYWORD, seen, null))
            .toList();
    Definition method =
        new Definition.Function(
            "f", null, List.of(), false, List.of(), List.of(new Header(slots, seen)));
    Program sources = new Program(ModuleFinder.of(List.of()), Target.of(PythonVersion.NEWEST));
    FallbackSearch search =
        new FallbackSearch(
            faults(shows, Fallback.NONE).get(0), new Suspects(NAME, List.of(method), sources));
    for (int trials = 0; search.advance(faults(shows, search.fallback())); trials++) {
      assertThat(trials).isLessThan(30);
    }
    return search.fallback();
  }

  private static List<Fault> faults(Map<Code, Predicate<Fallback>> shows, Fallback fallback) {
    return shows.keySet().stream()
        .sorted()
        .filter(code -> shows.get(code).test(fallback))
        .map(
            code ->
                new Diagnostic(
                    Path.of("lib.pyi"),
                    new Position(1, 1),
                    Diagnostic.Severity.ERROR,
                    code,
                    "",
                    "lib",
                    "C.f"))
        .map(finding -> new Fault(finding, Optional.of(NAME), Optional.empty()))
        .toList();
  }
}
