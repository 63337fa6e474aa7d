package dev.stubtrace.analysis.repair;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Stub;
import dev.stubtrace.stubgen.stub.Visibility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The stubs of an analysis, repaired until the checker accepts them. A definition that fails falls
 * back to plainer types, as {@link FallbackSearch} tells. What is left then is the source's fault,
 * and gets a {@code type: ignore}.
 */
public final class CheckedStubs {
  /** How often {@link #of} tells of its progress. */
  public static final int STEPS = 2;

  private final StubStyle style;
  private final StubCheck fullCheck;
  private final SortedMap<String, ModuleInterface> modules = new TreeMap<>();
  private final Map<String, Stub> stubs = new ConcurrentHashMap<>();
  private final SortedMap<QualifiedName, FallbackSearch> searches = new TreeMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<QualifiedName> ignores = new ArrayList<>();
  private final Visibility visibility;

  private CheckedStubs(StubStyle style) {
    this.style = style;
    this.fullCheck = StubCheck.withTheRun(style);
    WorkQueue.map(style.analysis().allModules(), style.analysis()::atRunTime)
        .forEach(module -> modules.put(module.name(), module));
    this.visibility = Visibility.of(modules.values());
  }

  /** Runs {@code onStep} as each step begins. */
  public static CheckedStubs of(StubStyle style, Runnable onStep) {
    CheckedStubs checked = new CheckedStubs(style);
    onStep.run();
    checked.check(checked.fullCheck, checked.write(checked.modules.keySet()));
    onStep.run();
    checked.repair();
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
    return Optional.ofNullable(searches.get(definition)).flatMap(FallbackSearch::repair);
  }

  /**
   * How much of a definition's types may be written into its source, where no {@code type: ignore}
   * excuses them.
   */
  public Fallback fallbackInSource(QualifiedName definition) {
    return ignores.contains(definition)
        ? new Fallback(Fallback.Level.NOTHING, Set.of())
        : repairOf(definition).map(Repair::fallback).orElse(Fallback.NONE);
  }

  /** The definitions of a module that the check made plainer. */
  public List<QualifiedName> fallbacksIn(String module) {
    return fallbacks().keySet().stream().filter(name -> name.module().equals(module)).toList();
  }

  /** The definition of each {@code type: ignore} in a stub. That of an import is the module. */
  public List<QualifiedName> ignoresIn(String module) {
    return ignores.stream().filter(name -> name.module().equals(module)).toList();
  }

  /** Trials check only their own modules. But a repair can break what derives from it, anywhere. */
  private void repair() {
    for (Set<String> touched = advance(); !touched.isEmpty(); touched = advance()) {
      Map<String, Stub> stubsBefore = Map.copyOf(stubs);
      List<Fault> faultsBefore = List.copyOf(faults);
      for (; !touched.isEmpty(); touched = advance()) {
        rebuild(touched);
        check(fullCheck, write(touched));
      }
      if (stubs.equals(stubsBefore)) {
        faults.clear();
        faults.addAll(faultsBefore);
      } else {
        check(StubCheck.ofTheText(style), modules.keySet());
      }
    }
  }

  private void rebuild(Set<String> names) {
    Map<QualifiedName, Fallback> fallbacks = fallbacks();
    WorkQueue.map(names, module -> style.analysis().rebuild(module, fallbacks))
        .forEach(module -> modules.put(module.name(), module));
  }

  private SortedMap<QualifiedName, Fallback> fallbacks() {
    SortedMap<QualifiedName, Fallback> fallbacks = new TreeMap<>();
    searches.forEach((name, search) -> fallbacks.put(name, search.fallback()));
    fallbacks.values().removeIf(Fallback.NONE::equals);
    return fallbacks;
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
    check.run(names, stubs, this::interfaceOf).stream()
        .filter(fault -> !contradictsAuthor(fault))
        .forEach(faults::add);
  }

  /** Takes each search to its next trial, and returns the modules that this touched. */
  private Set<String> advance() {
    Map<QualifiedName, List<Fault>> failing = new HashMap<>();
    for (Fault fault : faults) {
      fault
          .owner()
          .ifPresent(
              owner -> {
                failing.computeIfAbsent(owner, unused -> new ArrayList<>()).add(fault);
                searches.computeIfAbsent(
                    owner, unused -> new FallbackSearch(fault, suspectsOf(owner)));
              });
    }
    Set<String> touched = new HashSet<>();
    searches.forEach(
        (name, search) -> {
          if (search.advance(failing.getOrDefault(name, List.of()))) {
            touched.add(name.module());
          }
        });
    return touched;
  }

  private Suspects suspectsOf(QualifiedName name) {
    return new Suspects(
        name, requireNonNull(modules.get(name.module())).find(name), style.analysis().program());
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
        .forEach(this::ignore);
  }

  private void ignore(String module, List<Diagnostic> findings) {
    Stub stub = stubOf(module);
    Map<Integer, SortedSet<String>> codes = IgnoreComments.byLine(stub, findings);
    codes
        .keySet()
        .forEach(line -> ignores.add(stub.ownerOf(line).orElse(new QualifiedName(module, ""))));
    stubs.put(module, stub.ignoring(codes));
  }
}
