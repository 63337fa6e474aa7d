package dev.stubtrace.cli.settings;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import java.nio.file.Path;
import java.util.List;
import org.tomlj.TomlArray;

/** A key of {@code [tool.stubtrace]}. One that a flag overrides has the name of that flag. */
public final class Setting<T> {
  public static final Setting<Path> TRACES = projectWide("traces", Setting::path);
  public static final Setting<String> PYTHON = projectWide("python", Setting::text);
  public static final Setting<Boolean> JYTHON = projectWide("jython", Setting::truth);
  public static final Setting<List<String>> INCLUDE = projectWide("include", Setting::names);
  public static final Setting<List<String>> EXCLUDE = projectWide("exclude", Setting::names);
  public static final Setting<Boolean> EXHAUSTIVE = projectWide("exhaustive", Setting::truth);
  public static final Setting<List<Path>> CLASSPATH = projectWide("classpath", Setting::paths);
  public static final Setting<List<String>> DEFINE = projectWide("define", Setting::properties);
  public static final Setting<Path> OUT = projectWide("out", Setting::path);
  public static final Setting<Boolean> IN_PLACE = projectWide("in-place", Setting::truth);
  public static final Setting<Boolean> PACKAGE = projectWide("package", Setting::truth);
  public static final Setting<Double> FAIL_UNDER = projectWide("fail-under", Setting::percentage);
  public static final Setting<PythonVersion> PYTHON_VERSION =
      perModule("python-version", Setting::version);
  public static final Setting<Boolean> DOCSTRINGS = perModule("docstrings", Setting::truth);
  public static final Setting<Boolean> UPDATE = perModule("update", Setting::truth);
  public static final Setting<Boolean> PUBLIC_ONLY = perModule("public-only", Setting::truth);

  public static final Setting<Boolean> STRUCTURAL_TYPES =
      perModule("structural-types", Setting::truth);
  public static final Setting<List<String>> HARMLESS_DECORATORS =
      projectWide("harmless-decorators", Setting::names);

  static final List<Setting<?>> ALL =
      List.of(
          TRACES,
          PYTHON,
          JYTHON,
          INCLUDE,
          EXCLUDE,
          EXHAUSTIVE,
          CLASSPATH,
          DEFINE,
          OUT,
          IN_PLACE,
          PACKAGE,
          FAIL_UNDER,
          PYTHON_VERSION,
          DOCSTRINGS,
          UPDATE,
          PUBLIC_ONLY,
          STRUCTURAL_TYPES,
          HARMLESS_DECORATORS);

  /** Converts a TOML value, or says in an {@link InputException} what was expected. */
  private interface Reader<T> {
    T read(Object value, Path root);
  }

  private final String key;
  private final boolean perModule;
  private final Reader<T> reader;

  private Setting(String key, boolean perModule, Reader<T> reader) {
    this.key = key;
    this.perModule = perModule;
    this.reader = reader;
  }

  private static <T> Setting<T> projectWide(String key, Reader<T> reader) {
    return new Setting<>(key, false, reader);
  }

  private static <T> Setting<T> perModule(String key, Reader<T> reader) {
    return new Setting<>(key, true, reader);
  }

  String key() {
    return key;
  }

  boolean isPerModule() {
    return perModule;
  }

  T read(Object value, Path root) {
    return reader.read(value, root);
  }

  /** Reads a version that stubs can be written for. */
  public static PythonVersion targetVersion(String text) {
    PythonVersion version = PythonVersion.parse(text);
    if (version.compareTo(PythonVersion.OLDEST_TARGET) < 0
        || version.compareTo(PythonVersion.NEWEST) > 0) {
      throw new InputException(
          "Python %s is not supported; choose from %s to %s"
              .formatted(version, PythonVersion.OLDEST_TARGET, PythonVersion.NEWEST));
    }
    return version;
  }

  /** Reads a module's name. It covers its submodules anyway, so mypy's {@code .*} is dropped. */
  public static String moduleName(String text) {
    String name = text.strip().replaceFirst("\\.\\*$", "");
    if (!name.matches("(?U)[\\w-]+(\\.[\\w-]+)*")) {
      throw new InputException(
          "'" + text + "' is not a module name; write it as it is imported, as in shop.cart");
    }
    return name;
  }

  private static String text(Object value, Path root) {
    if (value instanceof String text && !text.isEmpty()) {
      return text;
    }
    throw new InputException("write a text in quotes");
  }

  private static Path path(Object value, Path root) {
    return root.resolve(text(value, root)).normalize();
  }

  private static List<Path> paths(Object value, Path root) {
    return items(value).stream().map(item -> path(item, root)).toList();
  }

  private static List<String> properties(Object value, Path root) {
    return items(value).stream().map(item -> text(item, root)).toList();
  }

  private static List<Object> items(Object value) {
    return value instanceof TomlArray array ? array.toList() : List.of(value);
  }

  private static Boolean truth(Object value, Path root) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw new InputException("write true or false, without quotes");
  }

  private static Double percentage(Object value, Path root) {
    if (value instanceof Number number
        && number.doubleValue() >= 0
        && number.doubleValue() <= 100) {
      return number.doubleValue();
    }
    throw new InputException("write a number from 0 to 100, without quotes");
  }

  private static PythonVersion version(Object value, Path root) {
    if (value instanceof String text) {
      return targetVersion(text);
    }
    throw new InputException("write the version in quotes, as in \"3.10\"");
  }

  static List<String> names(Object value, Path root) {
    List<Object> items = items(value);
    if (items.stream().allMatch(item -> item instanceof String name && !name.isBlank())) {
      return items.stream().map(item -> moduleName((String) item)).toList();
    }
    throw new InputException("write module names in quotes, as in [\"shop\", \"shop.cart\"]");
  }
}
