package dev.stubtrace.corpus.checker;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import dev.stubtrace.testkit.Pythons;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final int LONG_CHAIN = 500;

  private Workspace project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = Workspace.in(folder);
  }

  @Test
  void printsPlaceCauseAndCodeThenTheLayersThatRan() {
    project
        .write("stubs/shop.pyi", "price: Money\n")
        .write("shop.py", "price = 1\n")
        .write("stubs/other.pyi", "");

    assertThat(project.stubtrace("check", "--python-version", "3.12").exited(1).out().lines())
        .containsExactly(
            "stubs/shop.pyi:1:8: error: Money is not defined; import or define it [undefined-name]",
            "1 error in 2 stubs for Python 3.12; layers: stub, source (1 of 2), no trace, no runtime");
  }

  @Test
  void printsJson() {
    project.write("stubs/shop.pyi", "price: Money\n");

    JsonObject report =
        JsonParser.parseString(project.stubtrace("check", "--format", "json").exited(1).out())
            .getAsJsonObject();

    assertThat(report.keySet())
        .containsExactly("python_version", "stubs", "errors", "warnings", "layers", "diagnostics");
    assertThat(report.getAsJsonArray("diagnostics").get(0).toString())
        .startsWith(
            "{\"file\":\"stubs/shop.pyi\",\"line\":1,\"column\":8,\"severity\":\"error\",\"code\":\"undefined-name\",\"message\":");
  }

  @Test
  void printsEscapedGithubAnnotations() {
    project.write("a,b/shop.pyi", "rate: int = '5%'\n");

    assertThat(project.stubtrace("check", "--format", "github", "a,b").exited(1).out())
        .startsWith(
            "::error file=a%2Cb/shop.pyi,line=1,col=13,title=default-value::the value \"5%25\" ");
  }

  @Test
  void githubPathsStartAtTheRepositorysRoot() {
    project
        .write("service/stubs/shop.pyi", "price: Money\n")
        .execute(Programs.require("git"), "init", "-q")
        .succeeded();

    assertThat(
            Workspace.in(project.path("service"))
                .stubtrace("check", "--format", "github")
                .exited(1)
                .out())
        .startsWith("::error file=service/stubs/shop.pyi,");
  }

  @Test
  void aFolderNamedLikeAStubPackageKeepsAllLayers() {
    project
        .write("shop.py", "def price(count):\n    return count * 2\n")
        .write("main.py", "import shop\nshop.price(1)\n");
    project
        .stubtrace("run", "--python", Pythons.modern(), "--stubs", "my-stubs", "main.py")
        .succeeded();
    project.write("my-stubs/shop.pyi", "def price(count: int) -> str: ...\n");

    assertThat(project.stubtrace("check", "my-stubs").exited(1).out()).contains("[trace-result]");
  }

  @Test
  void saysSoWhenNoStubMatchesASourceOrATrace() {
    project.write("shop.py", "price = 1\n").write("main.py", "import shop\n");
    project.stubtrace("run", "--python", Pythons.modern(), "main.py").succeeded();

    assertThat(
            project.write("stubs/store.pyi", "price: int\n").stubtrace("check").succeeded().err())
        .contains("warning:", "no stub has the module name");
  }

  @Test
  void comparesLiteralsOfManyThousandMembers() {
    String members =
        IntStream.range(0, 50_000).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    project.write(
        "stubs/codes.pyi",
        """
        from typing import Literal
        class Base:
            def code(self) -> Literal[%1$s]: ...
        class Same(Base):
            def code(self) -> Literal[0, %1$s]: ...
        class Wider(Base):
            def code(self) -> Literal[%1$s, -1]: ...
        """
            .formatted(members));

    assertThat(project.stubtrace("check").exited(1).out())
        .startsWith("stubs/codes.pyi:7:")
        .contains("1 error in");
  }

  @Test
  void warningsAloneDoNotFail() {
    project.write("stubs/shop.pyi", "class Cart:\n    def total(this) -> int: ...\n");

    assertThat(project.stubtrace("check").succeeded().out())
        .contains("0 errors and 1 warning in 1 stub");
  }

  @Test
  void refusesPathsWithoutStubs() {
    project.write("empty/shop.py", "");

    project.stubtrace("check").refused("stubs does not exist", "stubtrace stub");
    project.stubtrace("check", "empty").refused("no stubs in empty");
    project.stubtrace("check", "empty/shop.py").refused("empty/shop.py is not a stub");
  }

  @Test
  void namesModulesInPackagesNamespacesAndStubDistributions() {
    project
        .write("stubs/acme/shop/cart.pyi", "from ..money import Money\n")
        .write("stubs/acme/money.pyi", "class Money: ...\n")
        .write("typings/vendor-stubs/__init__.pyi", "from .client import Client\n")
        .write("typings/vendor-stubs/client.pyi", "from vendor import client\nclass Client: ...\n");

    project.stubtrace("check").succeeded();
    project.stubtrace("check", "stubs/acme/shop/cart.pyi").succeeded();
    project.stubtrace("check", "typings").succeeded();
  }

  @Test
  void findsPackagesOfTheVirtualEnvironment() {
    project.write("stubs/shop.pyi", "from vendor import Client\n").stubtrace("check").exited(1);
    project
        .write("env/pyvenv.cfg", "")
        .write("env/lib/python3.12/site-packages/vendor.py", "class Client: pass\n");

    project.with("VIRTUAL_ENV", project.path("env").toString()).stubtrace("check").succeeded();
  }

  @Test
  void readsStubsForTheVersionAndPlatformThatTheyNeed() {
    project.write("stubs/old.pyi", "import cgi\nfrom os import fork\n");

    assertThat(project.stubtrace("check", "--platform", "linux").succeeded().out())
        .contains("for Python 3.11");
    assertThat(
            project
                .stubtrace("check", "--platform", "win32", "--python-version", "3.13")
                .exited(1)
                .out())
        .contains("Python 3.13 has no module cgi", "on win32 has no os.fork");
  }

  @Test
  void readsStubsAsPeopleSaveThem() {
    project
        .write("stubs/marked.pyi", "\uFEFFclass A:\r\n\tx: Missing  # type: ignore\r\n\ty: int")
        .write(
            "stubs/latin.pyi",
            "# coding: latin-1\ncaf\u00e9: int\n".getBytes(StandardCharsets.ISO_8859_1))
        .write("stubs/undeclared.pyi", "caf\u00e9: int\n".getBytes(StandardCharsets.ISO_8859_1));

    assertThat(project.stubtrace("check").exited(1).out())
        .startsWith("stubs/undeclared.pyi:1:")
        .contains("[syntax]", "1 error in 3 stubs");
  }

  @Test
  @Timeout(120)
  void longChainsOfDefinitionsEndWithAnAnswer() {
    project
        .write("stubs/classes.pyi", chain("class C%d(C%d): ...\n", "class C%d: ...\n"))
        .write(
            "stubs/aliases.pyi",
            chain(
                "type A%d = A%d | A%2$d | int\n",
                "def f(x: A0 = 1) -> None: ...\ntype A%d = int\n"))
        .write("stubs/names.pyi", chain("n%d = n%d\n", "n%d = int\n"))
        .write(
            "stubs/protocols.pyi",
            "from typing import Protocol\n"
                + chain(
                    "class P%d[T](Protocol):\n    def f(self) -> P%d[T]: ...\n",
                    "class P%d[T]: ...\n")
                + "x: P0[int] = P0[bool]()\n");

    assertThat(project.stubtrace("check").out()).contains("in 4 stubs");
  }

  private static String chain(String link, String end) {
    return IntStream.range(0, LONG_CHAIN)
            .mapToObj(i -> link.formatted(i, i + 1))
            .collect(Collectors.joining())
        + end.formatted(LONG_CHAIN);
  }
}
