package dev.stubtrace.python.semantic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AssignabilityTest {
  private static final Program PROGRAM = Fixtures.program();

  @TestFactory
  Stream<DynamicTest> pairsFitOrClash() {
    ModuleScope module = PROGRAM.module("assignability").orElseThrow();
    return Stream.of("fits", "clashes")
        .flatMap(verdict -> module.symbol(verdict).orElseThrow().declarations().stream())
        .map(Declaration.OfVariable.class::cast)
        .map(
            pair -> {
              String line = module.parsed().text(pair.statement().span());
              List<Type> types = PROGRAM.site(module).type(pair.annotation()).children();
              return dynamicTest(
                  line,
                  () ->
                      assertThat(PROGRAM.isAssignable(types.get(0), types.get(1)))
                          .as(line)
                          .isEqualTo(line.startsWith("fits")));
            });
  }

  @Test
  void anonymousProtocolsMatchByMembers() {
    Type strip = new Type.Callable(Signature.positional(List.of(), Types.SELF));
    Type protocol =
        new Type.Protocol(
            "SupportsStrip",
            List.of(new Type.Protocol.Member("strip", Type.Protocol.Kind.METHOD, strip)));

    assertThat(PROGRAM.isAssignable(Types.union(Types.STR, Types.BYTES), protocol)).isTrue();
    assertThat(PROGRAM.isAssignable(Types.INT, protocol)).isFalse();
    assertThat(PROGRAM.callMethod(protocol, "strip", List.of()).resultOrUnknown())
        .isEqualTo(protocol);
  }

  @Test
  void anonymousTypedDictsMatchNamedOnes() {
    Type dict = new Type.TypedDict("Row", List.of(new Type.Keyed.Field("name", Types.STR, true)));

    assertThat(PROGRAM.isAssignable(dict, Types.instance("assignability", "Named"))).isTrue();
    assertThat(PROGRAM.isAssignable(dict, Types.instance("assignability", "Person"))).isFalse();
    assertThat(PROGRAM.iterated(dict)).contains(Types.STR);
  }

  @Test
  void anonymousRecursiveTypesUnfold() {
    Type nest =
        new Type.Recursive(
            "Nest", Types.union(Types.INT, Types.list(new Type.BackReference("Nest"))));

    assertThat(PROGRAM.isAssignable(Types.list(nest), nest)).isTrue();
    assertThat(
            PROGRAM.isAssignable(
                nest, new Type.Alias(new QualifiedName("assignability", "Json"), List.of())))
        .isTrue();
    assertThat(PROGRAM.isAssignable(Types.list(Types.STR), nest)).isFalse();
  }
}
