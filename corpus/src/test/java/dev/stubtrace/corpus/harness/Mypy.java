package dev.stubtrace.corpus.harness;

import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.testkit.Finding;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The second outside judge. A test that needs it is skipped where it is not installed. */
public final class Mypy {
  /** A version that the mypy of Debian 12 reads. */
  public static final String PYTHON_VERSION = "3.11";

  private static final Pattern ERROR =
      Pattern.compile("(?m)^(.+?):(?:(\\d+):)? error: (.*?)(?: {2}\\[([a-z-]+)])?$");

  private static final Pattern MISSING_MODULE =
      Pattern.compile("library stub for module named \"(.+)\"");

  private Mypy() {}

  /** The errors in a folder that is the root of its imports. */
  public static List<Finding> errorsIn(Path folder) {
    CommandResult run =
        Workspace.in(folder)
            .execute(
                Pythons.with("mypy"),
                "-m",
                "mypy",
                "--python-version",
                PYTHON_VERSION,
                "--explicit-package-bases",
                "--no-site-packages",
                "--enable-incomplete-feature=Unpack",
                "--enable-incomplete-feature=TypeVarTuple",
                ".");
    List<Finding> errors =
        ERROR
            .matcher(run.out())
            .results()
            .map(
                error ->
                    new Finding(
                        error.group(1).replace('\\', '/'),
                        error.group(2) == null ? 1 : Integer.parseInt(error.group(2)),
                        error.group(3),
                        error.group(4) == null ? "" : error.group(4)))
            .toList();
    if (errors.isEmpty()) {
      run.succeeded();
    }
    return errors.stream().filter(error -> !missesNewerModule(error)).toList();
  }

  /** Mypy brings a typeshed of its own age, which lacks some modules that today's describes. */
  private static boolean missesNewerModule(Finding error) {
    Matcher missing = MISSING_MODULE.matcher(error.message());
    return missing.find() && Typeshed.modules().contains(missing.group(1));
  }
}
