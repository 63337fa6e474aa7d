package dev.stubtrace.cli.report;

import static dev.stubtrace.cli.report.Html.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A module's source, with each signature and its evidence above the function. */
final class ModuleView {
  private static final int MAX_CALLS = 10;

  private ModuleView() {}

  static Html of(ModuleReport module) {
    return tag("section", "module")
        .with("id", module.name())
        .of(
            tag("nav")
                .of(
                    tag("a").with("href", "#").text("All modules"),
                    tag("span", "aside").text(" / " + module.path())),
            tag("h1").text(module.name() + ": " + module.coverage().percentText() + " typed"),
            CoverageBar.withLegend(module.coverage()),
            tag("div", "source").of(lines(module)));
  }

  private static Stream<Html> lines(ModuleReport module) {
    Map<Integer, List<Html>> notes = new HashMap<>();
    BiConsumer<Integer, Html> note =
        (line, html) -> notes.computeIfAbsent(line, unused -> new ArrayList<>()).add(html);
    module.functions().forEach(function -> note.accept(function.line(), evidence(function)));
    Stream.concat(module.contradictions().stream(), module.docstringContradictions().stream())
        .forEach(
            remark -> note.accept(remark.line(), tag("p", "contradiction").text(remark.message())));
    module
        .mixedText()
        .forEach(
            remark -> note.accept(remark.line(), tag("p", "mixed-text").text(remark.message())));
    var source = new Highlighter(module.source());
    return IntStream.rangeClosed(1, source.lineCount())
        .boxed()
        .flatMap(
            line ->
                Stream.concat(
                    notes.getOrDefault(line, List.of()).stream(),
                    Stream.of(tag("code", "line").with("data-line", line).of(source.line(line)))));
  }

  private static Html evidence(FunctionReport function) {
    Html summary =
        tag("summary")
            .of(
                tag("code").text(String.join("\n", function.signatures())),
                function.reached() ? Html.EMPTY : tag("span", "unreached").text("not reached"));
    return tag("details", CoverageBar.cssClass(function.weakestBasis()))
        .of(
            summary,
            tag("table").of(function.places().stream().map(ModuleView::place)),
            calls(function.calls()));
  }

  private static Html place(FunctionReport.Place place) {
    Stream<Html> reasons =
        place.reasons().stream()
            .map(
                reason ->
                    tag("div")
                        .of(
                            Html.text(reason.detail()),
                            tag("span", "aside")
                                .text(" (" + reason.rule() + ", line " + reason.line() + ")")));
    return tag("tr")
        .of(
            tag("td").of(tag("code").text(place.name())),
            tag("td").of(tag("code").text(place.type())),
            tag("td", "basis " + CoverageBar.cssClass(place.basis()))
                .text(Coverage.label(place.basis())),
            tag("td").of(reasons));
  }

  private static Html calls(List<FunctionReport.RecordedCall> calls) {
    Stream<Html> shown =
        calls.stream()
            .limit(MAX_CALLS)
            .map(
                call ->
                    tag("li")
                        .of(
                            tag("span", "aside").text(call.count() + " × "),
                            tag("code").text(call.text())));
    Stream<Html> rest =
        calls.size() > MAX_CALLS
            ? Stream.of(tag("li", "aside").text("and " + (calls.size() - MAX_CALLS) + " more"))
            : Stream.empty();
    return calls.isEmpty() ? Html.EMPTY : tag("ul", "calls").of(Stream.concat(shown, rest));
  }
}
