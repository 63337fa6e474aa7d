package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnparserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      Dict[ str,(int) ]|None        => Dict[str, int] | None
      (a+b)*c-(d-e)                 => (a + b) * c - (d - e)
      (-a)**(-b)**c                 => (-a) ** (-b) ** c
      Tuple[()], x[1,]              => (Tuple[()], x[1,])
      (a if b else c) if d else (e) => (a if b else c) if d else e
      'a' 'b', 'say "a"', b'\\xff\\n' => ("ab", 'say "a"', b"\\xff\\n")
      0xff, 1., 1e16, 1e-5, 2e23, 2J => (255, 1.0, 1e+16, 1e-05, 2e+23, 2j)
      f'{a["k"]}'                   => f'{a["k"]}'
      """)
  void writesTheUsualSpelling(String written, String expected) {
    assertThat(Unparser.unparse(Parser.parseExpression(written))).isEqualTo(expected);
  }
}
