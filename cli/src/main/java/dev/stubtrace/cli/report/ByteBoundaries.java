package dev.stubtrace.cli.report;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Unparser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds where Python 2 code takes or gives bytes, and where it converts. A port to Python 3 has to
 * get each of these right.
 */
final class ByteBoundaries {
  private static final Pattern BINARY = Pattern.compile("\\b(bytes|BinaryIO)\\b");
  private static final Map<String, String> CONVERSIONS =
      Map.of("decode", "bytes into text", "encode", "text into bytes");

  private ByteBoundaries() {}

  static List<Remark> in(ParsedFile source, List<FunctionReport> functions) {
    List<Remark> remarks = new ArrayList<>();
    for (FunctionReport function : functions) {
      function.places().stream()
          .filter(place -> BINARY.matcher(place.type()).find())
          .forEach(
              place ->
                  remarks.add(
                      new Remark(
                          function.line(),
                          function.qualname()
                              + "() "
                              + (place.name().equals("return")
                                  ? "returns " + place.type()
                                  : "takes " + place.name() + " as " + place.type()))));
    }
    source.walk(
        node -> {
          if (node instanceof Expr.Call call
              && call.func() instanceof Expr.Attribute method
              && CONVERSIONS.containsKey(method.attr())) {
            remarks.add(
                new Remark(
                    source.source().line(call.span().start()),
                    Unparser.unparse(method) + "() turns " + CONVERSIONS.get(method.attr())));
          }
        });
    return remarks.stream().sorted(Remark.BY_LINE).toList();
  }
}
