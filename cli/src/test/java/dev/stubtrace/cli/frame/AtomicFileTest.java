package dev.stubtrace.cli.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsPermissionsAndLinks() throws IOException {
    Path script = folder.resolve("new/script.py");
    AtomicFile.write(script, "old");
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(folder.resolve("link.py"), script);

    AtomicFile.write(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(script).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(script)))
        .isEqualTo("rwxr-x---");
  }

  @Test
  void aFailureNamesTheFileAndLeavesNoDraft() throws IOException {
    Path occupied = Files.createDirectories(folder.resolve("shop.pyi/inner")).getParent();
    assertThatIOException()
        .isThrownBy(() -> AtomicFile.write(occupied, "text"))
        .withMessageContaining("shop.pyi");
    assertThat(folder.toFile().list()).containsExactly("shop.pyi");
  }
}
