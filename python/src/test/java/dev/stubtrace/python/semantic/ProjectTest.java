package dev.stubtrace.python.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectTest {
  private static final Path ROOT = Fixtures.path("project");
  private static final PythonVersion VERSION = new PythonVersion(3, 12);
  private static final ModuleFinder FINDER =
      ModuleFinder.of(ModuleFinder.rootsOf(ROOT)).withSitePackages(List.of(ROOT.resolve("site")));
  private static final Program PROGRAM = new Program(FINDER.sourcesOnly(), Target.of(VERSION));
  private static final Type CART = Types.instance("shop.cart", "Cart");

  @Test
  void findsStubsBeforeSourcesAndOverlaysBeforeBoth() {
    SourceFile text = SourceFile.of(Path.of("cart.pyi"), "");

    assertThat(FINDER.find("shop.cart", VERSION).orElseThrow().isStub()).isTrue();
    assertThat(FINDER.sourcesOnly().find("shop.cart", VERSION).orElseThrow().isStub()).isFalse();
    assertThat(
            FINDER
                .withOverlays(Map.of("shop.cart", text))
                .find("shop.cart", VERSION)
                .orElseThrow()
                .read())
        .isSameAs(text);
  }

  @Test
  void findsAStubDistributionBeforeTheLibraryInAnEarlierFolder(@TempDir Path site)
      throws IOException {
    Files.createFile(Files.createDirectories(site.resolve("first/table")).resolve("__init__.py"));
    Files.createFile(
        Files.createDirectories(site.resolve("second/table-stubs")).resolve("__init__.pyi"));
    ModuleFinder finder =
        FINDER.withSitePackages(List.of(site.resolve("first"), site.resolve("second")));

    assertThat(finder.find("table", VERSION).orElseThrow().isStub()).isTrue();
  }

  @Test
  void findsNamespacePackagesAndStubDistributions() {
    assertThat(FINDER.find("plugins.extra", VERSION).orElseThrow().form())
        .isEqualTo(ModuleFile.Form.NAMESPACE);
    assertThat(PROGRAM.typeOf(PROGRAM.resolve("vendor", "send").orElseThrow()))
        .hasToString("(data: bytes) -> int");
  }

  @Test
  void knowsWhichVersionsHaveEachStandardModule() {
    assertThat(FINDER.find("tomllib", VERSION)).isPresent();
    assertThat(FINDER.find("tomllib", new PythonVersion(3, 10))).isEmpty();
    assertThat(Typeshed.modules()).contains("os", "os.path");
  }

  @Test
  void listsAndNamesModules() {
    assertThat(FINDER.submodules("shop"))
        .extracting(ModuleFile::name)
        .containsExactly(
            "shop._impl", "shop.broken", "shop.cart", "shop.legacy", "shop.tests.test_cart");
    assertThat(FINDER.moduleName(ROOT.resolve("src/shop/_impl/__init__.py")))
        .contains("shop._impl");
    assertThat(ModuleNames.isTest("shop.tests.data")).isTrue();
    assertThat(ModuleNames.isTest("shop.contest")).isFalse();
  }

  @Test
  void followsImportsThroughStarsFallbacksAndConditions() {
    assertThat(
            Stream.of("price", "hidden", "cart", "Decimal", "Fraction", "Path", "Line", "len")
                .map(name -> resolved("shop", name)))
        .containsExactly(
            "shop._impl.price",
            "",
            "shop.cart",
            "decimal.Decimal",
            "fractions.Fraction",
            "pathlib.Path",
            "queue.Queue",
            "builtins.len");
  }

  @Test
  void readsPython2NamesAsTheirSuccessors() {
    assertThat(
            Stream.of("Queue", "quote", "Cart", "xrange")
                .map(name -> resolved("shop.legacy", name)))
        .containsExactly("queue", "urllib.parse.quote", "shop.cart.Cart", "builtins.range");
  }

  @Test
  void readsTypeCommentsAndAttributesInSources() {
    assertThat(PROGRAM.typeOf(PROGRAM.resolve("shop", "price").orElseThrow()))
        .hasToString("(item: str, count: int = ...) -> float");
    assertThat(
            Stream.of("owner", "lines", "date")
                .map(name -> PROGRAM.member(CART, name).orElseThrow().type().toString()))
        .containsExactly("Incomplete", "list[Line]", "() -> date");
    assertThat(PROGRAM.member(CART, "keys").orElseThrow().owner()).hasToString("builtins.dict");
    assertThat(PROGRAM.member(CART, "missing")).isEmpty();
    assertThat(PROGRAM.member(Types.instance("shop.cart", "Line"), "item")).isPresent();
  }

  @Test
  void moduleThatDoesNotParseMayHoldAnything() {
    assertThat(PROGRAM.module("shop.broken").orElseThrow().failure()).isPresent();
    assertThat(PROGRAM.member(new Type.ModuleObject("shop.broken"), "any").orElseThrow().type())
        .isEqualTo(Types.UNKNOWN);
  }

  private static String resolved(String module, String name) {
    return PROGRAM.resolve(module, name).map(Symbol::toString).orElse("");
  }
}
