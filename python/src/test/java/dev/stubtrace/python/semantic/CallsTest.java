package dev.stubtrace.python.semantic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CallsTest {
  private static final Program PROGRAM = Fixtures.program();
  private static final Type.Variable ITEM = variable("Item", Types.INT);
  private static final Type.Variable ITEMS = variable("Items", Types.list(ITEM));

  @TestFactory
  Stream<DynamicTest> expressionsHaveTheTypesInTheirComments() {
    ModuleScope module = PROGRAM.module("calls").orElseThrow();
    SourceFile source = module.parsed().source();
    return module.statements().stream()
        .filter(Stmt.ExprStmt.class::isInstance)
        .map(
            statement -> {
              String line = source.lineText(source.line(statement.span().start()));
              String[] parts = line.split("  # ", 2);
              return dynamicTest(
                  line,
                  () ->
                      assertThat(outcome(PROGRAM.site(module), ((Stmt.ExprStmt) statement).value()))
                          .as(parts[0])
                          .isEqualTo(parts[1]));
            });
  }

  @Test
  void variablesOfTheCallerAreRigid() {
    assertThat(builtin("sorted", ITEMS).resultOrUnknown()).isEqualTo(Types.list(ITEM));
    assertThat(builtin("max", ITEM, ITEM).resultOrUnknown()).isEqualTo(ITEM);
    assertThat(PROGRAM.callMethod(ITEMS, "pop", List.of()).resultOrUnknown()).isEqualTo(ITEM);
    assertThat(
            PROGRAM.callMethod(ITEMS, "append", List.of(Argument.positional(Types.INT))).success())
        .isEmpty();
    assertThat(PROGRAM.iterated(ITEMS)).contains(ITEM);
  }

  @Test
  void solvesVariablesThroughTheBoundsOfOthers() {
    Type head =
        new Type.Callable(
            Signature.positional(List.of(ITEMS), ITEM).withTypeParameters(List.of(ITEMS, ITEM)));

    assertThat(
            PROGRAM
                .call(head, List.of(Argument.positional(Types.list(Types.BOOL))))
                .resultOrUnknown())
        .isEqualTo(Types.BOOL);
  }

  @Test
  void tellsWhereEachArgumentWent() {
    CallResult.Success call = builtin("enumerate", Types.STR, Types.INT).success().orElseThrow();

    assertThat(call.parameterOf(0).orElseThrow().type()).hasToString("Iterable[_T]");
    assertThat(call.parameterOf(1).orElseThrow().name()).isEqualTo("start");
  }

  @Test
  void tellsWhyItFailed() {
    assertThat(builtin("len", Types.INT))
        .isEqualTo(new CallResult.Failure("parameter 'obj' takes Sized, not int"));
  }

  private static CallResult builtin(String name, Type... arguments) {
    Type callee = PROGRAM.typeOf(PROGRAM.resolve("calls", name).orElseThrow());
    return PROGRAM.call(callee, Stream.of(arguments).map(Argument::positional).toList());
  }

  private static String outcome(Site site, Expr expression) {
    Values values = new Values(PROGRAM, site);
    boolean fails = expression instanceof Expr.Call call && values.call(call).success().isEmpty();
    return fails ? "fails" : values.typeOf(expression).toString();
  }

  private static Type.Variable variable(String name, Type bound) {
    return new Type.Variable(name, "test", Type.Variable.Kind.TYPE_VAR).withBound(bound);
  }
}
