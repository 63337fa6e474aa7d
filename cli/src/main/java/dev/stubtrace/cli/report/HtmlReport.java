package dev.stubtrace.cli.report;

import static dev.stubtrace.cli.report.Html.tag;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.inferrer.inferred.Basis;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;

/** The report as one page that needs no other file: an overview, and a view of each module. */
final class HtmlReport {
  private static final String GENERATOR = "<meta name=\"generator\" content=\"stubtrace\">";
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      %s
      <title>%s</title>
      <style>%s</style>
      </head>
      <body>%s<script>%s</script></body>
      </html>
      """;

  private HtmlReport() {}

  static boolean wrote(String page) {
    return page.contains(GENERATOR);
  }

  static String of(Report report, String project) throws IOException {
    // The overview comes last, so that the style sheet can hide it behind a chosen module.
    Stream<Html> views =
        Stream.concat(
            report.modules().stream().map(ModuleView::of), Stream.of(overview(report, project)));
    return PAGE.formatted(
        GENERATOR,
        Html.text("Types in " + project),
        resource("report.css"),
        Html.join(views),
        resource("report.js"));
  }

  private static Html overview(Report report, String project) {
    String settings = report.strict().toml();
    return tag("main", "overview")
        .of(
            tag("h1").text(project + ": " + report.coverage().percentText() + " typed"),
            CoverageBar.withLegend(report.coverage()),
            table(report),
            report.suggestions().isEmpty() ? Html.EMPTY : suggestions(report),
            settings.isEmpty()
                ? Html.EMPTY
                : tag("section")
                    .of(tag("h2").text("Ready for mypy's strict mode"), tag("pre").text(settings)));
  }

  private static Html table(Report report) {
    Stream<String> headings =
        Stream.of(
            "Module",
            "Annotated",
            "From run",
            "From source",
            "Unknown",
            "Unreached",
            "Remarks",
            "Typed");
    return tag("table", "modules")
        .of(
            tag("thead")
                .of(
                    tag("tr")
                        .of(headings.map(heading -> tag("th").of(tag("button").text(heading))))),
            tag("tbody").of(report.modules().stream().map(HtmlReport::row)));
  }

  private static Html row(ModuleReport module) {
    Coverage coverage = module.coverage();
    return tag("tr")
        .of(
            tag("td").of(link(module.name())),
            Html.join(Stream.of(Basis.values()).map(basis -> number(coverage.count(basis)))),
            number(module.unreached().size()),
            number(
                module.contradictions().size()
                    + module.docstringContradictions().size()
                    + module.mixedText().size()),
            tag("td", "typed")
                .with("data-value", coverage.percentTyped())
                .of(CoverageBar.of(coverage), tag("span").text(coverage.percentText())));
  }

  private static Html number(int value) {
    return (value == 0 ? tag("td", "zero") : tag("td")).with("data-value", value).text(value);
  }

  private static Html suggestions(Report report) {
    Stream<Html> items =
        report.suggestions().stream()
            .map(
                next ->
                    tag("li")
                        .of(link(next.module()), tag("span", "aside").text(" " + next.reason())));
    return tag("section").of(tag("h2").text("Migrate next"), tag("ol").of(items));
  }

  private static Html link(String module) {
    return tag("a").with("href", "#" + module).text(module);
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
