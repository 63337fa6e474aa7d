package dev.stubtrace.python.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TypeAlgebraTest {
  private static final Program PROGRAM = Program.standardLibrary(PythonVersion.NEWEST);
  private static final Type.Variable T =
      new Type.Variable("T", "test", Type.Variable.Kind.TYPE_VAR);

  @Property(seed = "1", tries = 300)
  void unionIsSetLike(@ForAll("types") Type a, @ForAll("types") Type b, @ForAll("types") Type c) {
    assertThat(Types.union(a, b)).isEqualTo(Types.union(b, a)).hasSameHashCodeAs(Types.union(b, a));
    assertThat(Types.union(Types.union(a, b), c)).isEqualTo(Types.union(a, Types.union(b, c)));
    assertThat(Types.union(a, a, Types.NEVER)).isEqualTo(a);
  }

  @Property(seed = "2", tries = 300)
  void mapVisitsExactlyTheChildren(@ForAll("types") Type type) {
    List<Type> visited = new ArrayList<>();
    Type same =
        type.map(
            child -> {
              visited.add(child);
              return child;
            });

    assertThat(same).isEqualTo(type);
    assertThat(visited).isEqualTo(type.children());
  }

  @Property(seed = "3", tries = 300)
  void substitutionLeavesNoVariable(@ForAll("types") Type type) {
    assertThat(type.substitute(Map.of(T, Types.BYTES)).variables()).isEmpty();
  }

  @Property(seed = "4", tries = 300)
  void unionIsTheLeastUpperBound(
      @ForAll("types") Type a, @ForAll("types") Type b, @ForAll("types") Type c) {
    assertThat(PROGRAM.isAssignable(a, Types.union(a, b))).isTrue();
    assertThat(PROGRAM.isAssignable(Types.union(a, b), c))
        .isEqualTo(PROGRAM.isAssignable(a, c) && PROGRAM.isAssignable(b, c));
  }

  @Property(seed = "5", tries = 300)
  void containersFollowTheirVariance(@ForAll("types") Type a, @ForAll("types") Type b) {
    boolean fits = PROGRAM.isAssignable(a, b);

    assertThat(PROGRAM.isAssignable(Types.list(a), Types.typing("Iterable", b))).isEqualTo(fits);
    assertThat(PROGRAM.isAssignable(taking(b), taking(a))).isEqualTo(fits);
    assertThat(PROGRAM.isAssignable(Types.list(a), Types.list(b)))
        .isEqualTo(fits && PROGRAM.isAssignable(b, a));
  }

  @Property(seed = "6", tries = 1000)
  void assignabilityIsTransitive(
      @ForAll("types") Type a, @ForAll("types") Type b, @ForAll("types") Type c) {
    assertThat(
            PROGRAM.isAssignable(a, b) && PROGRAM.isAssignable(b, c) && !PROGRAM.isAssignable(a, c))
        .isFalse();
  }

  @Property(seed = "7", tries = 300)
  void solutionMakesTheSourceFit(@ForAll("types") Type pattern, @ForAll("types") Type value) {
    Type source = pattern.substitute(Map.of(T, value.substitute(Map.of(T, Types.BYTES))));

    PROGRAM
        .solve(source, pattern, List.of(T))
        .ifPresent(
            solution ->
                assertThat(PROGRAM.isAssignable(source, pattern.substitute(solution))).isTrue());
    assertThat(PROGRAM.solve(source, T, List.of(T))).isPresent();
  }

  @Provide
  Arbitrary<Type> types() {
    return Arbitraries.recursive(
        () ->
            Arbitraries.of(
                Types.INT,
                Types.BOOL,
                Types.FLOAT,
                Types.STR,
                Types.NONE,
                Types.OBJECT,
                Types.literal("a"),
                T),
        inner ->
            Arbitraries.oneOf(
                inner,
                inner.map(Types::list),
                inner.map(Types::variadicTuple),
                inner.map(item -> Types.typing("Sequence", item)),
                inner.map(TypeAlgebraTest::taking),
                inner.list().ofMaxSize(2).map(Types::tuple),
                Combinators.combine(inner, inner).as((a, b) -> Types.union(a, b))),
        0,
        3);
  }

  private static Type taking(Type parameter) {
    return new Type.Callable(Signature.positional(List.of(parameter), Types.NONE));
  }
}
