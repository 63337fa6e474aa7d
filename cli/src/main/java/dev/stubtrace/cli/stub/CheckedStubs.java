package dev.stubtrace.cli.stub;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Progress;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Stub;
import dev.stubtrace.stubgen.stub.Visibility;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The stubs of an analysis, repaired until the checker accepts them. A definition that fails falls
 * back to plainer types. Where that does not help, the fault is the source's: the definition gets
 * its types back, and a {@code type: ignore}.
 */
public final class CheckedStubs {
  /**
   * What became of a definition that failed the check, and the finding that it first failed with.
   */
  public record Repair(Fallback fallback, Diagnostic cause, boolean isSettled) {}

  private final StubStyle style;
  private final StubCheck check;
  private final SortedMap<String, ModuleInterface> modules = new TreeMap<>();
  private final Map<String, ModuleInterface> trimmed = new ConcurrentHashMap<>();
  private final Map<String, Stub> stubs = new ConcurrentHashMap<>();
  private final Map<QualifiedName, Repair> repairs = new HashMap<>();

  private CheckedStubs(StubStyle style, StubCheck check) {
    this.style = style;
    this.check = check;
    style.analysis().allModules().forEach(module -> modules.put(module.name(), module));
  }

  public static CheckedStubs of(StubStyle style, Project project, Invocation invocation)
      throws IOException {
    CheckedStubs checked = new CheckedStubs(style, new StubCheck(style, project, invocation));
    try (Progress progress = invocation.console().progress("checking", 1)) {
      progress.step();
      checked.repair();
    }
    return checked;
  }

  public Stub stubOf(String module) {
    return requireNonNull(stubs.get(module));
  }

  /** The definitions that a module's stub holds. */
  public ModuleInterface interfaceOf(String module) {
    return requireNonNull(trimmed.get(module));
  }

  public Optional<Repair> repairOf(QualifiedName definition) {
    return Optional.ofNullable(repairs.get(definition));
  }

  /** The stubs of the Java packages that the modules use, by package. */
  SortedMap<String, String> javaPackages() {
    return check.javaPackages();
  }

  private void repair() {
    write();
    List<Diagnostic> faults = check.run(modules.values(), stubs);
    for (Set<String> changed = fallBack(faults); !changed.isEmpty(); changed = fallBack(faults)) {
      Map<QualifiedName, Fallback> fallbacks = new HashMap<>();
      repairs.forEach((name, repair) -> fallbacks.put(name, repair.fallback()));
      changed.parallelStream()
          .map(module -> style.analysis().rebuild(module, fallbacks))
          .toList()
          .forEach(module -> modules.put(module.name(), module));
      if (write()) {
        faults = check.run(modules.values(), stubs);
      }
    }
    faults.stream()
        .collect(Collectors.groupingBy(Diagnostic::module))
        .forEach((module, own) -> stubs.put(module, IgnoreComments.add(stubOf(module), own)));
  }

  /** Writes the stubs of the modules that have changed, and tells whether any text has. */
  private boolean write() {
    Map<String, Stub> before = Map.copyOf(stubs);
    Visibility visibility = Visibility.of(modules.values());
    modules.values().parallelStream()
        .map(visibility::trim)
        .filter(module -> !isWritten(module))
        .forEach(
            module -> {
              trimmed.put(module.name(), module);
              stubs.put(module.name(), style.writerOf(module.name()).write(module));
            });
    return !before.equals(stubs);
  }

  private boolean isWritten(ModuleInterface module) {
    ModuleInterface earlier = trimmed.get(module.name());
    return earlier != null && earlier.definitions().equals(module.definitions());
  }

  /** Takes each failing definition one step further, and returns the modules that this touched. */
  private Set<String> fallBack(List<Diagnostic> faults) {
    Map<QualifiedName, Diagnostic> failing = new HashMap<>();
    for (Diagnostic fault : faults) {
      stubOf(fault.module())
          .ownerOf(fault.position().line())
          .ifPresent(owner -> failing.putIfAbsent(owner, fault));
    }
    failing.keySet().removeIf(name -> repairOf(name).filter(Repair::isSettled).isPresent());
    failing.forEach((name, fault) -> repairs.put(name, next(repairs.get(name), fault)));
    return failing.keySet().stream().map(QualifiedName::module).collect(toSet());
  }

  private static Repair next(@Nullable Repair last, Diagnostic fault) {
    if (last == null) {
      return new Repair(Fallback.PLAIN, fault, false);
    }
    // True types that break a base's contract serve a reader better than none.
    boolean isLastTry =
        last.fallback() == Fallback.INCOMPLETE || fault.code() == Code.INCOMPATIBLE_OVERRIDE;
    return isLastTry
        ? new Repair(Fallback.NONE, last.cause(), true)
        : new Repair(Fallback.INCOMPLETE, last.cause(), false);
  }
}
