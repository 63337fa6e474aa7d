package dev.stubtrace.inferrer.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 300)
class AlgebraTest {
  private static final String SEED = "1";
  private static final Program PROGRAM = Program.standardLibrary(new PythonVersion(3, 12));
  private static final Algebra ALGEBRA = Algebra.of(PROGRAM);
  private static final Probe PROBE = firstParameterOf("def f(x): pass");

  /** Covariant containers only: a joined {@code list} is rightly no supertype of its parts. */
  @Provide
  Arbitrary<Type> types() {
    Arbitrary<Type> leaves =
        Arbitraries.of(
            Types.NONE,
            Types.BOOL,
            Types.INT,
            Types.FLOAT,
            Types.STR,
            Types.BYTES,
            Types.builtin("KeyError"),
            Types.builtin("LookupError"));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                inner,
                inner.map(item -> Types.builtin("frozenset", item)),
                inner.map(Types::variadicTuple),
                inner.list().ofMinSize(1).ofMaxSize(3).map(Types::tuple),
                inner.list().ofSize(2).map(Types::union)),
        2);
  }

  @Property(seed = SEED)
  void aJoinHoldsBothSides(@ForAll("types") Type one, @ForAll("types") Type other) {
    Type joined = ALGEBRA.join(one, other);
    assertThat(List.of(one, other)).allMatch(side -> PROGRAM.isAssignable(side, joined));
  }

  @Property(seed = SEED)
  void aJoinIgnoresOrder(@ForAll("types") Type one, @ForAll("types") Type other) {
    assertThat(ALGEBRA.join(one, other)).isEqualTo(ALGEBRA.join(other, one));
  }

  @Property(seed = SEED)
  void aProbeErasesToATypeThatHoldsItsOwn(@ForAll("types") Type type) {
    Type probed = ALGEBRA.parts().probed(PROBE, ALGEBRA.join(type));
    assertThat(Probe.in(probed)).contains(PROBE);
    assertThat(PROGRAM.isAssignable(type, Probe.erase(probed))).isTrue();
  }

  @Property(seed = SEED)
  void whatWasSeenSurvivesAnyClaimOfTheSource(
      @ForAll("types") Type source, @ForAll("types") Type seen) {
    Type combined = ALGEBRA.overlay().combine(ALGEBRA.join(source), ALGEBRA.join(seen));
    assertThat(PROGRAM.isAssignable(seen, combined)).as("%s", combined).isTrue();
  }

  @Property(seed = SEED)
  void aTypeThatWrapsItselfSettlesBeforeItIsFrozen(@ForAll("types") Type start) {
    LimitLog.Logged<Type> settled =
        LimitLog.during(
            () -> {
              Type before = Types.NEVER;
              Type next = ALGEBRA.join(start);
              for (int steps = 1; !next.equals(before); steps++) {
                before = next;
                next =
                    Widening.next(
                        before, ALGEBRA.join(start, Types.variadicTuple(before)), steps, ALGEBRA);
              }
              return next;
            });
    assertThat(settled.limits()).doesNotContain(Limit.FIXPOINT_STEPS);
    assertThat(PROGRAM.isAssignable(start, settled.value())).isTrue();
  }

  @Example
  void anEmptyContainerIsAbsorbed() {
    assertThat(ALGEBRA.join(Types.list(Types.NEVER), Types.list(Types.STR)))
        .isEqualTo(Types.list(Types.STR));
  }

  @Example
  void tuplesOfSeveralLengthsAreVariadic() {
    Type one = Types.tuple(List.of(Types.INT));
    Type two = Types.tuple(List.of(Types.INT, Types.BOOL));
    assertThat(ALGEBRA.join(one, two)).isEqualTo(Types.variadicTuple(Types.INT));
  }

  @Example
  void theItemsOfAProbedListComeOutOfALibraryCall() {
    Type names = ALGEBRA.parts().probed(PROBE, Types.list(Types.STR));
    assertThat(PROGRAM.iterated(names).flatMap(Probe::in)).contains(PROBE.child(Content.ITEM));
  }

  private static Probe firstParameterOf(String source) {
    ModuleFinder finder =
        ModuleFinder.of(List.of())
            .withOverlays(Map.of("lib", SourceFile.of(Path.of("lib.py"), source)));
    Codebase codebase =
        new Codebase(new Program(finder, PROGRAM.target()), List.of("lib"), Set.of());
    return Probe.of(codebase.routines().get(0), 0);
  }
}
