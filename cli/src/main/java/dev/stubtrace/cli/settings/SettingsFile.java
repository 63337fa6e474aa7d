package dev.stubtrace.cli.settings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.stubtrace.cli.settings.Settings.ModuleOverride;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads and validates the settings in a {@code pyproject.toml}. */
public final class SettingsFile {
  public static final String NAME = "pyproject.toml";

  private static final String OVERRIDES = "overrides";
  private static final String MODULE = "module";
  private static final String OVERRIDE_FORM =
      "write each as [[tool.stubtrace.overrides]], with module = \"NAME\"";

  private final Path root;
  private final String shownName;

  private SettingsFile(Path root, String shownName) {
    this.root = root;
    this.shownName = shownName;
  }

  /** Reads {@code file}, which messages call {@code shownName}. */
  public static Settings read(Path file, String shownName) throws IOException {
    String text = decode(Files.readAllBytes(file));
    SettingsFile reader = new SettingsFile(requireNonNull(file.getParent()), shownName);
    if (text.contains("stubtrace")) {
      return reader.settings(reader.parse(text));
    }
    // Loading the TOML parser would hold up `run`, which has nothing to learn from this file.
    return new Settings(
        false, Map.of(), List.of(), once(() -> ProjectFacts.of(reader.parse(text))));
  }

  /** TOML is UTF-8, but Windows tools add a byte order mark or save UTF-16. */
  private static String decode(byte[] bytes) {
    boolean wide = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    String text = new String(bytes, wide ? UTF_16 : UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private TomlTable parse(String text) {
    TomlParseResult document;
    try {
      document = Toml.parse(text);
    } catch (StackOverflowError tooDeep) {
      throw new InputException(shownName + ": values are nested too deeply", tooDeep);
    }
    if (document.hasErrors()) {
      TomlParseError first = document.errors().get(0);
      throw new InputException(place(first.position()) + ": not valid TOML: " + first.getMessage());
    }
    return document;
  }

  private Settings settings(TomlTable document) {
    ProjectFacts facts = ProjectFacts.of(document);
    if (!(document.get("tool") instanceof TomlTable tools) || !tools.contains("stubtrace")) {
      return new Settings(false, Map.of(), List.of(), () -> facts);
    }
    if (!(tools.get("stubtrace") instanceof TomlTable table)) {
      throw refusal(tools, "stubtrace", "write the settings under [tool.stubtrace]");
    }
    return new Settings(true, values(table, OVERRIDES), overrides(table), () -> facts);
  }

  private List<ModuleOverride> overrides(TomlTable table) {
    Object written = table.get(OVERRIDES);
    if (written == null) {
      return List.of();
    }
    List<ModuleOverride> overrides = new ArrayList<>();
    for (Object item : written instanceof TomlArray array ? array.toList() : List.of(written)) {
      if (!(item instanceof TomlTable override)) {
        throw refusal(table, OVERRIDES, OVERRIDE_FORM);
      }
      Map<Setting<?>, Object> values = perModuleValues(override);
      if (!override.contains(MODULE)) {
        throw refusal(table, OVERRIDES, OVERRIDE_FORM);
      }
      for (String module : value(override, MODULE, names -> Setting.names(names, root))) {
        overrides.add(new ModuleOverride(module, values));
      }
    }
    return overrides;
  }

  private Map<Setting<?>, Object> perModuleValues(TomlTable override) {
    Map<Setting<?>, Object> values = values(override, MODULE);
    for (Setting<?> setting : Setting.ALL) {
      if (values.containsKey(setting) && !setting.isPerModule()) {
        throw refusal(
            override, setting.key(), "cannot differ by module; move it to [tool.stubtrace]");
      }
    }
    return values;
  }

  /** The settings in a table, which may also hold {@code otherKey}. */
  private Map<Setting<?>, Object> values(TomlTable table, String otherKey) {
    Map<Setting<?>, Object> values = new HashMap<>();
    for (String key : table.keySet()) {
      if (!key.equals(otherKey)) {
        Setting<?> setting =
            Setting.ALL.stream()
                .filter(known -> known.key().equals(key))
                .findFirst()
                .orElseThrow(() -> unknown(table, key, otherKey));
        values.put(setting, value(table, key, value -> setting.read(value, root)));
      }
    }
    return values;
  }

  private <T> T value(TomlTable table, String key, Function<Object, T> reader) {
    try {
      return reader.apply(requireNonNull(table.get(List.of(key))));
    } catch (InputException wrong) {
      throw refusal(table, key, String.valueOf(wrong.getMessage()));
    }
  }

  private InputException unknown(TomlTable table, String key, String otherKey) {
    List<String> valid =
        Stream.concat(Setting.ALL.stream().map(Setting::key), Stream.of(otherKey)).toList();
    return new InputException(
        "%s: unknown key '%s' in [tool.stubtrace]; the nearest valid key is '%s'"
            .formatted(place(table, key), key, Spelling.nearest(key, valid)));
  }

  private InputException refusal(TomlTable table, String key, String wayOut) {
    return new InputException(place(table, key) + ": " + key + ": " + wayOut);
  }

  private String place(TomlTable table, String key) {
    return place(requireNonNull(table.inputPositionOf(List.of(key))));
  }

  private String place(TomlPosition position) {
    return shownName + ":" + position.line() + ":" + position.column();
  }

  private static <T> Supplier<T> once(Supplier<T> supplier) {
    Map<Boolean, T> made = new ConcurrentHashMap<>();
    return () -> made.computeIfAbsent(true, unused -> supplier.get());
  }
}
