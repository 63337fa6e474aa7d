package dev.stubtrace.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsFileTest {
  @TempDir Path root;

  @Test
  void flagsWinOverSettings() throws IOException {
    Settings settings = read("[tool.stubtrace]\nout = 'typings'\ndocstrings = true");
    assertThat(settings.get(Setting.OUT, null)).contains(root.resolve("typings"));
    assertThat(settings.get(Setting.OUT, root)).contains(root);
    assertThat(settings.isOn(Setting.DOCSTRINGS, null)).isTrue();
    assertThat(settings.isOn(Setting.DOCSTRINGS, false)).isFalse();
  }

  @Test
  void theMostSpecificOverrideWins() throws IOException {
    Settings settings =
        read(
            """
            [[tool.stubtrace.overrides]]
            module = "shop.legacy.*"
            docstrings = false

            [[tool.stubtrace.overrides]]
            module = ["shop", "till"]
            docstrings = true
            """);
    assertThat(List.of("shop", "shop.cart", "till", "shop.legacy", "shop.legacy.db", "shopping"))
        .filteredOn(module -> settings.forModule(module).isOn(Setting.DOCSTRINGS, null))
        .containsExactly("shop", "shop.cart", "till");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exlude = []                 | 2:1: unknown key 'exlude' in [tool.stubtrace]; the nearest valid key is 'exclude'
          python_version = '3.9'      | the nearest valid key is 'python-version'
          python-version = 3.10       | write the version in quotes
          python-version = '3.7'      | choose from 3.8 to 3.14
          exhaustive = 'yes'          | exhaustive: write true or false
          include = [1]               | include: write module names
          include = ['src/shop']      | 'src/shop' is not a module name
          fail-under = 101            | from 0 to 100
          overrides = [{update=true}] | with module =
          overrides = [{module='a', out='b'}] | out: cannot differ by module
          overrides = [{modul='a'}]   | the nearest valid key is 'module'
          out =                       | not valid TOML
          """)
  void aMistakeIsNamedWithItsLineAndTheWayOut(String line, String message) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read("[tool.stubtrace]\n" + line + "\n"))
        .withMessageStartingWith("pyproject.toml:2:")
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "'>=3.9, <4', 3.9",
    "~=3.11.2, 3.11",
    "==3.12.*, 3.12",
    "'<3.13,>3.10', 3.10",
    ">=2.7, 3.8"
  })
  void theDefaultVersionIsTheLowestRequired(String specifiers, String lowest) throws IOException {
    Settings settings = read("[project]\nrequires-python = '" + specifiers + "'");
    assertThat(settings.isDeclared()).isFalse();
    assertThat(settings.pythonVersion(null)).contains(PythonVersion.parse(lowest));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedOnWindowsReadsTheSame(String encoding) throws IOException {
    byte[] saved =
        "\uFEFF[tool.stubtrace]\r\n\tinclude = 'café'".getBytes(Charset.forName(encoding));
    assertThat(read(saved).get(Setting.INCLUDE, null)).contains(List.of("café"));
  }

  private Settings read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Settings read(byte[] content) throws IOException {
    return SettingsFile.read(
        Files.write(root.resolve(SettingsFile.NAME), content), SettingsFile.NAME);
  }
}
