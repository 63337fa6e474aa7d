package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries that read annotations at run time, each for real. */
class ReadersTest {
  @TempDir Path folder;

  @Test
  void dataclassesSingledispatchAndTheProjectsOwn() {
    Applied applied = Applied.to(Applied.fixture("readers", folder), Pythons.modern());

    assertThat(applied.skipped())
        .contains(
            "Item.discount: @dataclasses.dataclass could make it a field",
            "Later.cache: it is passed to dataclasses.dataclass(...), which reads its annotations",
            "Row.default: a base or the metaclass of its class could make it a field",
            "show: @dispatch reads its annotations",
            "show_number: @show.register reads its annotations",
            "show_text: it is passed to show.register(...), which reads its annotations",
            "Wrapped.note: @record could make it a field",
            "Frozen.note: @frozen could make it a field",
            "Shell.run: the metaclass or a base of its class reads its annotations",
            "Printer.emit_number: @emit.register reads its annotations",
            "double: @coerced reads its annotations",
            "hinted: it is passed to typing.get_type_hints(...), which reads its annotations");
    assertThat(applied.read("lib.py"))
        .contains("def label(self, prefix: str) -> str:", "def square(value: int) -> int:");
  }

  @Test
  void pydanticAndAttrs() {
    Applied applied =
        Applied.to(
            Workspace.in(folder).copy("fixtures/apply/pydantic"), Pythons.with("pydantic", "attr"));

    assertThat(applied.skipped())
        .contains(
            "Audited.history: a base or the metaclass of its class could make it a field",
            "repeat: @validate_arguments reads its annotations",
            "halve: it is passed to pydantic.validate_arguments(...), which reads its annotations",
            "Job.retries: @attr.s could make it a field");
    assertThat(applied.read("lib.py")).contains("def greet(self, greeting: str) -> str:");
  }

  @Test
  void fastApi() {
    Applied applied =
        Applied.to(Workspace.in(folder).copy("fixtures/apply/web"), Pythons.with("fastapi"));

    assertThat(applied.skipped())
        .contains(
            "paging: it is passed to Depends(...), which reads its annotations",
            "Filters.__init__: Depends() builds its class, and reads its annotations",
            "Sorting.__init__: Depends() builds its class, and reads its annotations",
            "at_least.<locals>.check: it is passed to Depends(...), which reads its annotations",
            "read_item: @app.get reads its annotations",
            "health: it is passed to app.add_api_route(...), which reads its annotations",
            "version: it is passed to app.get(...), which reads its annotations");
    assertThat(applied.read("api/needs.py")).contains("def title(text: str) -> str:");
  }
}
