package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Forward references, cycles, shadowed names and names that only checkers know. */
class NamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"3.8", "3.12"})
  void everyNameResolvesAndNoneIsNeededAtRunTime(String version, @TempDir Path folder) {
    Applied applied =
        Applied.to(Applied.fixture("names", folder.resolve("project")), Pythons.version(version));

    assertThat(applied.read("shop/orders.py"))
        .contains("def first_order(name: str) -> Order:", "customer: customers.Customer");
    assertThat(applied.read("shop/customers.py"))
        .contains("if TYPE_CHECKING:\n    from .orders import Order\n");
    assertThat(applied.read("shop/shapes.py"))
        .contains("bound=\"Shape\"", "(Protocol)", "def push(self, item) -> None:");
    assertThat(applied.read("shop/shadows.py"))
        .contains("-> dt.date:", "-> Money:", "builtins.list[int]", "-> list[Any]:")
        .doesNotContain("Incomplete");
    assertThat(applied.read("shop/typed.py"))
        .contains("-> \"Point | None\":", "    from fractions import Fraction\n")
        .doesNotContain("__future__");
    assertThat(applied.read("shop/bare.py"))
        .isEqualTo(Fixture.named("stubgen", "apply/names").section("shop/bare.py").orElseThrow());
    assertThat(applied.read("shop/crowded.py")).contains("-> decimal.Decimal:");
    assertThat(applied.skipped())
        .singleElement()
        .asString()
        .startsWith("Stack: its type parameters need a Generic base");
    assertThat(
            Pyright.errorsBelow(folder, version).stream()
                .filter(error -> !error.file().endsWith("drive.py"))
                .map(Finding::toString))
        .isEmpty();
  }
}
