package dev.stubtrace.cli.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;

/** The report for other programs. Keys may be added, but none may change its meaning. */
final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  static String of(Report report) {
    var root = new JsonObject();
    root.addProperty("version", FORMAT_VERSION);
    root.add("totals", coverage(report.coverage()));
    root.add("modules", array(report.modules(), JsonReport::module));
    root.add("migrate_next", array(report.suggestions(), JsonReport::suggestion));
    var ready = new JsonArray();
    report.strict().ready().forEach(ready::add);
    root.add("strict_ready", ready);
    root.addProperty("mypy_settings", report.strict().toml());
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root);
  }

  private static JsonObject module(ModuleReport module) {
    var json = new JsonObject();
    json.addProperty("name", module.name());
    json.addProperty("path", module.path());
    json.add("totals", coverage(module.coverage()));
    json.add("functions", array(module.functions(), JsonReport::function));
    json.add("contradictions", array(module.contradictions(), JsonReport::remark));
    json.add(
        "docstring_contradictions", array(module.docstringContradictions(), JsonReport::remark));
    json.add("str_and_unicode", array(module.mixedText(), JsonReport::remark));
    json.add("bytes_and_text", array(module.byteBoundaries(), JsonReport::remark));
    return json;
  }

  private static JsonObject function(FunctionReport function) {
    var json = new JsonObject();
    json.addProperty("qualname", function.qualname());
    json.addProperty("line", function.line());
    json.addProperty("reached", function.reached());
    var signatures = new JsonArray();
    function.signatures().forEach(signatures::add);
    json.add("signatures", signatures);
    var confidence = new JsonObject();
    for (FunctionReport.Place place : function.places()) {
      place
          .rating()
          .ifPresent(
              one -> confidence.addProperty(place.name().replace("*", ""), one.confidence()));
    }
    json.add("confidence", confidence);
    json.add("totals", coverage(function.coverage()));
    return json;
  }

  private static JsonObject coverage(Coverage coverage) {
    var json = new JsonObject();
    json.addProperty("annotated", coverage.annotated());
    json.addProperty("from_run", coverage.fromRun());
    json.addProperty("from_source", coverage.fromSource());
    json.addProperty("unknown", coverage.unknown());
    json.addProperty("percent_typed", coverage.percentTyped());
    return json;
  }

  private static JsonObject remark(Remark remark) {
    var json = new JsonObject();
    json.addProperty("line", remark.line());
    json.addProperty("message", remark.message());
    return json;
  }

  private static JsonObject suggestion(Report.Suggestion suggestion) {
    var json = new JsonObject();
    json.addProperty("module", suggestion.module());
    json.addProperty("reason", suggestion.reason());
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> convert) {
    var array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }
}
