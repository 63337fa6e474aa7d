package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionBodiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      def f(): x = [(yield)]                 => true
      def f(): yield from x                  => true
      def f():~ def g(x=(yield)): pass       => true
      def f(x=(yield)): pass                 => false
      def f():~ def g(): yield               => false
      def f(): return lambda: (yield)        => false
      def f():~ class C:~  def g(): yield    => false
      """)
  void aYieldBelongsToTheFunctionThatRunsIt(String source, boolean yields) {
    assertThat(FunctionBodies.yields(function(source))).isEqualTo(yields);
  }

  @Test
  void ownNodesLeaveOutTheBodiesOfDefinitions() {
    Node function = function("def f(p=x):~ a~ @b~ def g(q=c): y~ class C(d): z~ return e");

    assertThat(FunctionBodies.own(function, Expr.Name.class))
        .extracting(Expr.Name::id)
        .containsExactly("a", "b", "c", "d", "e");
  }

  @Test
  void docstringsAndFillersDoNoWork() {
    assertThat(function("def f(): 'doc'; ...; pass; g(); return").body())
        .extracting(FunctionBodies::doesWork)
        .containsExactly(false, false, false, true, true);
  }

  private static Stmt.FunctionDef function(String lines) {
    SourceFile source = SourceFile.of(Path.of("m.py"), lines.replace('~', '\n') + "\n");
    return (Stmt.FunctionDef) Parser.parse(source).body().get(0);
  }
}
