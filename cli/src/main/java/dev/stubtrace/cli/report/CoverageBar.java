package dev.stubtrace.cli.report;

import static dev.stubtrace.cli.report.Html.tag;

import dev.stubtrace.inferrer.inferred.Basis;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws a coverage as one bar, with a colour for each kind of evidence. */
final class CoverageBar {
  private CoverageBar() {}

  static String cssClass(Basis basis) {
    return "basis-" + basis.name().toLowerCase(Locale.ROOT);
  }

  static Html of(Coverage coverage) {
    return tag("span", "bar")
        .of(
            Stream.of(Basis.values())
                .filter(basis -> coverage.count(basis) > 0)
                .map(
                    basis ->
                        tag("span", cssClass(basis))
                            .with("style", "flex:" + coverage.count(basis))
                            .with("title", caption(coverage, basis))
                            .of()));
  }

  static Html withLegend(Coverage coverage) {
    Stream<Html> keys =
        Stream.of(Basis.values())
            .map(basis -> tag("li", cssClass(basis)).text(caption(coverage, basis)));
    return tag("div", "summary").of(of(coverage), tag("ul", "legend").of(keys));
  }

  private static String caption(Coverage coverage, Basis basis) {
    return coverage.count(basis) + " " + Coverage.label(basis);
  }
}
