package dev.stubtrace.python.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Parser;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
  private static final String ORIGINAL = "def f(a, b=1):\n  if a:\n    b = a[1:]\n  return b\n";

  @Test
  void namesFunctionsAsPythonDoesAndGivesEachItsOwnReturns() {
    Outline outline =
        outline(
            "class C:\n def m(k=lambda: 0):\n  def g(): return\n  return [lambda: x for x in k]");

    assertThat(outline.functions())
        .extracting(OutlinedFunction::qualname, function -> function.returns().size())
        .containsExactly(
            tuple("C.<lambda>", 0),
            tuple("C.m.<locals>.g", 1),
            tuple("C.m.<locals>.<lambda>", 0),
            tuple("C.m", 1));
  }

  @Test
  void theFingerprintIsPartOfTheTraceFormat() {
    assertThat(fingerprint(ORIGINAL)).isEqualTo("21718f1d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# above\n\ndef f(a,\n      b = 0x1):  # beside\n\tif (a): b = a[1:]\n\treturn b",
        "def f[T](a: T, b: int = 1) -> T:\n  'Doc.'\n  c: int\n  if a:\n    b: T = a[1:]\n  return b"
      })
  void layoutAndAnnotationsDoNotCount(String edited) {
    assertThat(fingerprint(edited)).isEqualTo(fingerprint(ORIGINAL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "def f(a, b=1.0):\n  if a:\n    b = a[1:]\n  return b",
        "def f(a, *, b=1):\n  if a:\n    b = a[1:]\n  return b",
        "def f(a, b=1):\n  if a:\n    b = a[:1]\n  return b",
        "def f(a, b=1):\n  if a:\n    b = a[1:]\n    return b",
        "def f(a, b=1):\n  if a: pass\n  else:\n    b = a[1:]\n  return b",
        "async def f(a, b=1):\n  if a:\n    b = a[1:]\n  return b"
      })
  void behaviourCounts(String edited) {
    assertThat(outline(edited).find("f", fingerprint(ORIGINAL))).isEmpty();
  }

  private static String fingerprint(String source) {
    return outline(source).functions().get(0).fingerprint();
  }

  private static Outline outline(String source) {
    return Outline.of(Parser.parse(SourceFile.of(Path.of("example.py"), source)));
  }
}
