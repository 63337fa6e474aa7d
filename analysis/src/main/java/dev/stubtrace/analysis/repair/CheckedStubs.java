package dev.stubtrace.analysis.repair;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Stub;
import dev.stubtrace.stubgen.stub.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The stubs of an analysis, repaired until the checker accepts them. A definition that fails falls
 * back to plainer types. Where that does not help, the fault is the source's: the definition gets
 * its types back, and a {@code type: ignore}.
 */
public final class CheckedStubs {
  /** How often {@link #of} tells of its progress. */
  public static final int STEPS = 2;

  private final StubStyle style;
  private final StubCheck fullCheck;
  private final SortedMap<String, ModuleInterface> modules = new TreeMap<>();
  private final Map<String, Stub> stubs = new ConcurrentHashMap<>();
  private final Map<QualifiedName, Repair> repairs = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  private final Visibility visibility;

  private CheckedStubs(StubStyle style) {
    this.style = style;
    this.fullCheck = StubCheck.withTheRun(style);
    this.visibility = Visibility.of(style.analysis().allModules());
    style.analysis().allModules().forEach(module -> modules.put(module.name(), module));
  }

  /** Runs {@code onStep} as each step begins. */
  public static CheckedStubs of(StubStyle style, Runnable onStep) {
    CheckedStubs checked = new CheckedStubs(style);
    onStep.run();
    checked.check(checked.fullCheck, checked.write(checked.modules.keySet()));
    onStep.run();
    while (checked.repair()) {
      // A repair can break what derives from it, in any module.
      checked.check(StubCheck.ofTheText(style), checked.modules.keySet());
    }
    checked.ignoreTheRest();
    return checked;
  }

  public Stub stubOf(String module) {
    return requireNonNull(stubs.get(module));
  }

  /** The definitions that a module's stub holds. */
  public ModuleInterface interfaceOf(String module) {
    return visibility.trim(requireNonNull(modules.get(module)));
  }

  public Optional<Repair> repairOf(QualifiedName definition) {
    return Optional.ofNullable(repairs.get(definition));
  }

  /** Repairs the failing modules until none can be helped, and tells whether any text changed. */
  private boolean repair() {
    Map<String, Stub> before = Map.copyOf(stubs);
    for (Set<String> touched = fallBack(); !touched.isEmpty(); touched = fallBack()) {
      Map<QualifiedName, Fallback> fallbacks = new HashMap<>();
      repairs.forEach((name, repair) -> fallbacks.put(name, repair.fallback()));
      touched.parallelStream()
          .map(module -> style.analysis().rebuild(module, fallbacks))
          .toList()
          .forEach(module -> modules.put(module.name(), module));
      check(fullCheck, write(touched));
    }
    return !before.equals(stubs);
  }

  /** Writes the stubs of some modules, and returns those whose text is new. */
  private Set<String> write(Set<String> names) {
    return names.parallelStream()
        .filter(
            name -> {
              Stub stub = style.writerOf(name).write(interfaceOf(name));
              return !stub.equals(stubs.put(name, stub));
            })
        .collect(toSet());
  }

  private void check(StubCheck check, Set<String> names) {
    faults.removeIf(fault -> names.contains(fault.diagnostic().module()));
    check.run(names, stubs).stream()
        .filter(fault -> !contradictsAuthor(fault))
        .forEach(faults::add);
  }

  /** Takes each failing definition one step further, and returns the modules that this touched. */
  private Set<String> fallBack() {
    Map<QualifiedName, Fault> failing = new HashMap<>();
    faults.forEach(fault -> fault.owner().ifPresent(owner -> failing.putIfAbsent(owner, fault)));
    failing.keySet().removeIf(name -> repairOf(name).filter(Repair::isSettled).isPresent());
    failing.forEach(
        (name, fault) ->
            repairs.merge(name, Repair.first(fault), (last, unused) -> last.after(fault)));
    return failing.keySet().stream().map(QualifiedName::module).collect(toSet());
  }

  /** Where the run contradicts a written annotation, only its author can say which is right. */
  private boolean contradictsAuthor(Fault fault) {
    if (!fault.isAgainstTheRun() || fault.owner().isEmpty() || fault.slot().isEmpty()) {
      return false;
    }
    return requireNonNull(modules.get(fault.diagnostic().module()))
        .find(fault.owner().get())
        .stream()
        .flatMap(
            one ->
                one instanceof Definition.Function function
                    ? function.headers().stream()
                    : Stream.empty())
        .flatMap(header -> header.annotationOf(fault.slot().get()).stream())
        .anyMatch(annotation -> annotation.written() != null);
  }

  private void ignoreTheRest() {
    faults.stream()
        .filter(fault -> !fault.isAgainstTheRun())
        .map(Fault::diagnostic)
        .collect(Collectors.groupingBy(Diagnostic::module))
        .forEach((module, own) -> stubs.put(module, IgnoreComments.add(stubOf(module), own)));
  }
}
