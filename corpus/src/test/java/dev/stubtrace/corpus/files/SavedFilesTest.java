package dev.stubtrace.corpus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import dev.stubtrace.testkit.Pythons;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sources and stubs, however they were saved, give what clean ones give. */
class SavedFilesTest {
  enum Form {
    BOM,
    CRLF,
    CR,
    TABS,
    FORM_FEEDS,
    NO_FINAL_NEWLINE,
    LATIN_1,
    WINDOWS_1252_AND_CRLF;

    /** The first line, which is a comment, gives way to a declaration. */
    byte[] save(String text) {
      return switch (this) {
        case BOM -> ('\uFEFF' + text).getBytes(UTF_8);
        case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
        case CR -> text.replace('\n', '\r').getBytes(UTF_8);
        case TABS -> text.replace("    ", "\t").getBytes(UTF_8);
        case FORM_FEEDS -> text.replace("\n\nclass", "\n\f\nclass").getBytes(UTF_8);
        case NO_FINAL_NEWLINE -> text.stripTrailing().getBytes(UTF_8);
        case LATIN_1 ->
            text.replaceFirst("#.*", "# coding: latin-1").getBytes(StandardCharsets.ISO_8859_1);
        case WINDOWS_1252_AND_CRLF -> CRLF.declared(text, "cp1252");
      };
    }

    private byte[] declared(String text, String encoding) {
      return new String(save(text.replaceFirst("#.*", "# -*- coding: " + encoding + " -*-")), UTF_8)
          .getBytes(Charset.forName(encoding));
    }
  }

  private static String source;
  private static String stub;
  private static String annotated;

  @TempDir Path folder;

  @BeforeAll
  static void runOnCleanFiles(@TempDir Path clean) {
    Workspace project = traced(Workspace.in(clean).copy("fixtures/saved"));
    source = project.read("lib.py");
    stub = printedStub(project);
    project.stubtrace("apply").succeeded();
    annotated = project.read("lib.py");
    assertThat(stub).contains("def größe(länge: int, einheit: str = \"µm\") -> Maß | None: ...");
    assertThat(annotated).contains("def größe(länge: int, einheit: str = \"µm\") -> Maß | None:");
  }

  @ParameterizedTest
  @EnumSource
  void stubCheckAndApplyAgree(Form form) {
    Workspace project =
        traced(Workspace.in(folder).copy("fixtures/saved").write("lib.py", form.save(source)));
    assertThat(printedStub(project)).isEqualTo(stub);

    project
        .write("stubs/lib.pyi", form.save("# Saved by hand.\n" + stub))
        .stubtrace("check")
        .succeeded();
    project.write(
        "stubs/lib.pyi",
        form.save("# Saved by hand.\n" + stub.replace("länge: int", "länge: str")));
    assertThat(project.stubtrace("check").exited(1).out()).contains("größe");

    project.stubtrace("apply").succeeded();
    assertThat(project.path("lib.py")).hasBinaryContent(form.save(annotated));
  }

  @ParameterizedTest
  @EnumSource
  @DisabledOnOs(OS.WINDOWS)
  void gitTakesThePatchInTheCLocale(Form form) {
    Programs.require("git");
    Workspace project =
        traced(Workspace.in(folder).copy("fixtures/saved").write("lib.py", form.save(source)))
            .with("LC_ALL", "C");
    List<String> command = new ArrayList<>(List.of("sh", "-c", "\"$@\" | git apply", "sh"));
    command.addAll(Workspace.stubtraceCommand("apply", "--diff"));

    project.execute(command).succeeded();

    assertThat(project.path("lib.py")).hasBinaryContent(form.save(annotated));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderWithSpacesBehindALinkInTheCLocale() throws IOException {
    Workspace project = Workspace.in(folder.resolve("my project")).copy("fixtures/saved");
    Path elsewhere =
        Workspace.in(folder.resolve("my project").resolve("real code")).path("lib.txt");
    Files.move(project.path("lib.py"), elsewhere);
    Files.createSymbolicLink(project.path("lib.py"), elsewhere);
    traced(project).with("LC_ALL", "C");

    assertThat(project.spawn("stub", "--print").succeeded().out()).isEqualTo(stub);
    project
        .write("change.patch", project.stubtrace("apply", "--diff").succeeded().out())
        .execute(Programs.require("git"), "apply", "change.patch")
        .succeeded();
    assertThat(project.read("real code/lib.txt")).isEqualTo(annotated);
  }

  @Test
  void whatPythonWouldRefuseIsNamed() {
    Workspace project = traced(Workspace.in(folder).copy("fixtures/saved"));

    project.write("stubs/lib.pyi", stub.getBytes(StandardCharsets.UTF_16));
    assertThat(project.stubtrace("check").exited(1).out())
        .contains("stubs/lib.pyi:1:1: error: the file is UTF-16");
    project.write("lib.py", source.getBytes(StandardCharsets.ISO_8859_1));
    project.stubtrace("stub").refused("lib.py:1:5: byte 0xdf is not valid UTF-8");
    project.stubtrace("apply").refused("lib.py:1:5: byte 0xdf is not valid UTF-8");
  }

  private static Workspace traced(Workspace project) {
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    return project;
  }

  private static String printedStub(Workspace project) {
    return project.stubtrace("stub", "--print").succeeded().out();
  }
}
