package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.source.SourceFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundNamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      a, (b, *c) = x.y = z[i] = v; d += 1; e: int; del f     => a b c d e f
      import a.x, y.z as b; from m import c, x as d          => a b c d
      from m import *; a = 1                                 => a
      a = [(b := x) for x in y if (c := x)]                  => a b c
      a = lambda x=(b := 1): (y := x)                        => a b
      @(a := d)~def b(x=(c := 1)): y = 1                     => a b c
      class a((b := object)): y = 1                          => a b
      try: a = 1~except E as b: c = 1                        => a b c
      for a in x:~ with y as b: pass                         => a b
      match x:~ case [a, *b, _] | {1: K(k=c), **d} as e: ... => a b c d e
      type a[T] = T                                          => a
      """)
  void findsWhatAScopeBinds(String source, String names) {
    assertThat(BoundNames.of(parse(source).body()).all()).containsExactly(names.split(" "));
  }

  @Test
  void declarationsCountOnlyInTheirOwnBody() {
    ParsedFile file =
        parse("def f():~ global a~ nonlocal b~ a = 1~ def g():~  global c~  nonlocal d");
    BoundNames inside = BoundNames.of(((Stmt.FunctionDef) file.body().get(0)).body());

    assertThat(inside.globals()).containsExactly("a");
    assertThat(inside.nonlocals()).containsExactly("b");
    assertThat(inside.all()).containsExactly("a", "g");
    assertThat(BoundNames.of(file).all()).containsExactly("a", "c", "f");
  }

  @Test
  void onlyAListComprehensionOfPython2LeaksItsTarget() {
    ParsedFile file = parse("print [a for a in x], {y for y in x}~def b((p, q)): pass~print a");

    assertThat(BoundNames.of(file).all()).containsExactly("a", "b");
  }

  @Test
  void anImportIsBoundByItsStatement() {
    ParsedFile file = parse("import a~def a(): pass");

    assertThat(BoundNames.of(file.body()).binders("a")).isEqualTo(file.body());
  }

  private static ParsedFile parse(String lines) {
    return Parser.parse(SourceFile.of(Path.of("m.py"), lines.replace('~', '\n') + "\n"));
  }
}
