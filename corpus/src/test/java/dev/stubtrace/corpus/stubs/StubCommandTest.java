package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Guide;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import dev.stubtrace.testkit.Pythons;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StubCommandTest {
  private static final String CART = "stubs/shop/cart.pyi";

  @TempDir static Path traced;
  private Workspace shop;

  @BeforeAll
  static void trace() {
    Workspace.in(traced)
        .copy("fixtures/stubs/shop")
        .stubtrace("run", "--python", Pythons.modern(), "drive.py")
        .succeeded();
  }

  @BeforeEach
  void copy(@TempDir Path folder) {
    shop = Workspace.in(folder).copy(traced, ".");
  }

  @Test
  void coversAPackageButNotItsTestsOrTheScript() {
    assertThat(shop.stubtrace("stub").succeeded().err()).contains("wrote 3 stubs in stubs");
    assertThat(shop.read(CART)).contains("def add(self, price: int, count: int = 1) -> int: ...");
    assertThat(shop.read("stubs/shop/unused.pyi")).contains("def refund(");
    assertThat(shop.path("stubs/shop/tests")).doesNotExist();
    assertThat(shop.path("stubs/drive.pyi")).doesNotExist();
  }

  @Test
  void endsByCountingWhatIsMissingFromTheStubsThatWereAskedFor() {
    String rest =
        " (Incomplete), 0 hedges, 0 fallbacks, 0 'type: ignore' comments; see why with 'stubtrace explain'";
    shop.write(
        "shop/unused.py", "def refund(cents):\n    return [cents.x]\n\ndef _hidden(a): ...\n");

    assertThat(shop.stubtrace("stub").succeeded().err().lines())
        .containsExactly("wrote 3 stubs in stubs", "2 gaps" + rest);
    assertThat(shop.stubtrace("stub", "--check").succeeded().err().lines())
        .containsExactly("3 stubs up to date", "2 gaps" + rest);
    assertThat(shop.stubtrace("stub", "shop.cart", "--print").succeeded().err().lines())
        .containsExactly("0 gaps" + rest);
  }

  @Test
  void aVariableThatLeavesItsClassMakesTheStubOutOfDate() {
    shop.write("shop/unused.py", "class A:\n    x: int\n    y: int\n");
    shop.stubtrace("stub").succeeded();
    shop.write("shop/unused.py", "class A:\n    x: int\ny: int\n");

    assertThat(shop.stubtrace("stub", "--check").exited(1).out())
        .contains("unused.pyi: out of date");
    shop.stubtrace("stub").succeeded();
    assertThat(shop.read("stubs/shop/unused.pyi")).contains("\ny: int");
  }

  @Test
  void printsWithoutWriting() {
    assertThat(shop.stubtrace("stub", "shop.cart", "--print").succeeded().out())
        .endsWith("def label(text: str) -> str: ...\n");
    assertThat(shop.path("stubs")).doesNotExist();
  }

  @Test
  void leavesOutWhatIsExcluded() {
    shop.stubtrace("stub", "--exclude", "shop.unused").succeeded();
    assertThat(shop.path(CART)).exists();
    assertThat(shop.path("stubs/shop/unused.pyi")).doesNotExist();
  }

  @Test
  void overwritesAForeignStubOnlyByForce() {
    shop.write(CART, "class Cart: ...\n");
    assertThat(shop.stubtrace("stub").exited(2).err())
        .contains(CART + " was not written by stubtrace", "--force");
    assertThat(shop.read(CART)).isEqualTo("class Cart: ...\n");
    assertThat(shop.path("stubs/shop/unused.pyi")).exists();
    shop.stubtrace("stub", "--force").succeeded();
    assertThat(shop.read(CART)).contains("def add(");
  }

  @Test
  void tellsAnEditFromAnotherLayout() {
    shop.stubtrace("stub").succeeded();
    String generated = shop.read(CART);
    shop.write(CART, "\uFEFF" + generated.replace("\n", "\r\n"));
    shop.stubtrace("stub", "--check").succeeded();
    shop.write(CART, generated.replace("price: int", "price: float"));
    assertThat(shop.stubtrace("stub").exited(2).err()).contains("has been edited", "--update");
    shop.stubtrace("stub", "--update", "--check").succeeded();
  }

  @Test
  void checkFindsWhatIsMissingOrOutOfDateAndWritesNothing() {
    assertThat(shop.stubtrace("stub", "--check").exited(1).out()).contains(CART + ": missing");
    assertThat(shop.path("stubs")).doesNotExist();
    shop.stubtrace("stub").succeeded();
    shop.write("shop/cart.py", shop.read("shop/cart.py") + "\nCURRENCY = 'EUR'\n");
    assertThat(shop.stubtrace("stub", "--check").exited(1).out())
        .isEqualToIgnoringNewLines(CART + ": out of date");
    assertThat(shop.read(CART)).doesNotContain("CURRENCY");
  }

  @Test
  void removesTheStubOfAModuleThatIsGone() throws IOException {
    shop.stubtrace("stub").succeeded();
    shop.write("stubs/shop/speedups.pyi", "def fast() -> None: ...\n");
    Files.delete(shop.path("shop/unused.py"));
    shop.stubtrace("stub").succeeded();
    assertThat(shop.path("stubs/shop/unused.pyi")).doesNotExist();
    assertThat(shop.path("stubs/shop/speedups.pyi")).exists();
  }

  @Test
  void writesBesideTheSources() {
    shop.stubtrace("stub", "--in-place").succeeded();
    assertThat(shop.path("shop/cart.pyi")).exists();
    assertThat(shop.path("shop/py.typed")).isEmptyFile();
    shop.stubtrace("stub", "--in-place", "--check").succeeded();
  }

  @Test
  void writesADistributionThatInstalls() {
    shop.stubtrace("stub", "shop.cart", "--package", "--out", "dist").succeeded();
    // In this order, since setuptools may fail to import after pip.
    String python = Pythons.with("setuptools", "wheel", "pip");
    shop.execute(
            python,
            "-m",
            "pip",
            "install",
            "-q",
            "--no-index",
            "--no-build-isolation",
            "--target",
            "site",
            "./dist")
        .succeeded();
    assertThat(shop.read("site/shop-stubs/cart.pyi")).contains("class Cart");
    assertThat(shop.read("site/shop-stubs/py.typed")).isEqualTo("partial\n");
  }

  @Test
  void keepsDocstringsOnRequest() {
    shop.stubtrace("stub", "--docstrings").succeeded();
    assertThat(shop.read("stubs/shop/__init__.pyi")).contains("\"\"\"A small shop.\"\"\"");
    assertThat(shop.read(CART))
        .contains("    \"\"\"Holds prices.\n\n    A price is in cents.\n    \"\"\"\n")
        .contains("        \"\"\"Adds an item, as in \"add(250)\\\"\"\"\"\n");
    shop.stubtrace("check").succeeded();
  }

  @Test
  void reportsASourceThatDoesNotParseAndWritesTheOthers() {
    shop.write("shop/unused.py", "def broken(:\n");
    assertThat(shop.stubtrace("stub").exited(1).err()).contains("error: shop/unused.py:1:12:");
    assertThat(shop.path(CART)).exists();
  }

  @Test
  void forgetsWhatTheSourceHasLost() {
    shop.write("shop/cart.py", "class Cart:\n    pass\n");
    assertThat(shop.stubtrace("stub", "shop.cart", "--print").succeeded().out())
        .isEqualTo("class Cart: ...\n");
  }

  @Test
  void leavesOutStaleTraces() {
    shop.write("shop/cart.py", shop.read("shop/cart.py").replace("text.title()", "text"));
    CommandResult printed = shop.stubtrace("stub", "shop.cart", "--print").succeeded();
    assertThat(printed.err()).contains("stale", "shop/cart.py:label");
    assertThat(printed.out()).contains("price: int").doesNotContain("text: str");
  }

  @Test
  void readsSourcesHoweverTheyWereSaved() {
    String clean = shop.stubtrace("stub", "--print", "--docstrings").succeeded().out();
    String saved = "# coding: latin-1\n# é\n" + shop.read("shop/cart.py").stripTrailing();
    shop.write("shop/cart.py", saved.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1));
    assertThat(shop.stubtrace("stub", "--print", "--docstrings").succeeded().out())
        .isEqualTo(clean);
  }

  @Test
  void refusesBadInput() {
    shop.stubtrace("stub", "shop.card").refused("no module named 'shop.card'", "shop.cart");
    shop.stubtrace("stub", "--traces", "nowhere").refused("no traces in nowhere", "stubtrace run");
    shop.stubtrace("stub", "--in-place", "--out", "x").refused("--in-place and --out");
    shop.stubtrace("explain", "shop.cart").refused("MODULE:QUALNAME");
    shop.stubtrace("explain", "shop.cart:Cart.ad").refused("shop.cart:Cart.add");
  }

  @Test
  void saysWhereALimitWasReached() {
    String modes =
        IntStream.range(0, 20).mapToObj(i -> "'m" + i + "'").collect(Collectors.joining(", "));
    shop.write(
        "shop/modes.py",
        "def pick(mode='m0'):\n    if mode not in (" + modes + "):\n        raise ValueError\n");
    assertThat(shop.stubtrace("stub", "shop.modes").succeeded().err())
        .contains("1 definition at a limit");
    assertThat(shop.stubtrace("explain", "shop.modes:pick").succeeded().out())
        .contains("Limits reached", "compared with more than 12 constants");
  }

  @Test
  void readsTheTestsAsClientsAndPassesOverThoseThatAreDamaged() {
    shop.write(
        "shop/options.py", "def option(name):\n    return {'size': 1}.get(name.lower(), 'none')\n");
    shop.write("tests/test_broken.py", "def test(:\n");
    shop.write("tests/test_binary.py", new byte[] {0, -1, -2});
    shop.write(
        "tests/unit/test_options.py",
        "from shop.options import option\nraise SystemExit(option('').upper())\n");
    assertThat(shop.stubtrace("stub", "shop.options", "--print").succeeded().out())
        .contains(") -> Any");
    assertThat(shop.stubtrace("explain", "shop.options:option").succeeded().out())
        .contains("line 2 of tests.unit.test_options uses it without narrowing it [client]");
  }

  @Test
  void explainsADefinitionThroughItsReexport() {
    assertThat(shop.stubtrace("explain", "shop:Cart.add").succeeded().out())
        .startsWith("def add(self, price: int, count: int = 1) -> int: ...")
        .contains(
            "1 x (price: int, count: int) -> int",
            "price: int  (from the run, confidence 0.",
            "shop/cart.py:13: ");
  }

  @Test
  void theManualIsTrue(@TempDir Path fresh) {
    Guide.follow(
        "docs/stubs.md", Workspace.in(fresh).copy("fixtures/stubs/shop"), Pythons.modern());
  }

  @Test
  void theStringsOfAFileThatGitIgnoresStayOutOfEveryStub(@TempDir Path repository) {
    Workspace project =
        Workspace.in(repository)
            .write(".gitignore", "local.py\n")
            .write(
                "local.py",
                "TOKEN = 'hush-1'\nUSERS = {'hush-2': 1, 'hush-3': ''}\ndef f(key='hush-4'): pass\n")
            .write("lib.py", "import local\nMODE = 'shown'\ndef users(): return local.USERS\n")
            .write("main.py", "import lib\nlib.users()\n");
    project.execute(Programs.require("git"), "init", "-q").succeeded();
    project.stubtrace("run", "--python", Pythons.modern(), "main.py").succeeded();
    assertThat(project.stubtrace("stub", "--print").succeeded().out())
        .contains("TOKEN: Final[str]", "shown")
        .doesNotContain("hush");
  }
}
