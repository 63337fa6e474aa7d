package dev.stubtrace.analysis;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.inferrer.Inference;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.privacy.PrivateStrings;
import dev.stubtrace.inferrer.runtime.RuntimeView;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.skeleton.Skeleton;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Trace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What is known about a project's modules once its traces and its sources have been joined. */
public final class Analysis {
  private final ProjectTraces evidence;
  private final ModuleSelection selection;
  private final SortedMap<String, SourceFile> javaPackages;
  private final Program program;
  private final SortedMap<String, ModuleScope> scopes = new TreeMap<>();
  private final SortedMap<String, InputException> failures = new TreeMap<>();
  private final PrivateStrings secrets;
  private final Inference inference;
  private final InferredTypes inferredTypes;
  private final RuntimeView runtimeView;
  private final List<ModuleInterface> interfaces;

  private Analysis(
      ProjectTraces evidence,
      ModuleSelection selection,
      SortedMap<String, SourceFile> javaPackages,
      Map<String, SourceFile> texts) {
    this.javaPackages = javaPackages;
    this.evidence = evidence;
    ModuleFinder finder = evidence.finder();
    this.program =
        new Program(
            finder
                .withOverlays(javaPackages)
                .withOverlays(outsideProject(selection, finder))
                .withOverlays(texts),
            evidence.target());
    this.selection = selection.withImportedTests(program);
    this.selection.analysed().keySet().parallelStream()
        .filter(name -> !failures.containsKey(name))
        .flatMap(name -> program.module(name).stream())
        .toList()
        .forEach(this::register);
    this.secrets =
        new PrivateStrings(
            program,
            scopes.values().stream()
                .filter(module -> evidence.ignoredFiles().contains(module.file().path()))
                .map(module -> module.name().module())
                .collect(Collectors.toSet()));
    this.inference =
        new Inference(
            program,
            trace(),
            scopes.keySet(),
            ClientModules.of(evidence, this.selection.analysed().values()),
            secrets);
    this.inferredTypes = inference.inferredTypes();
    this.runtimeView = new RuntimeView(program, trace(), inferredTypes);
    this.interfaces = WorkQueue.map(scopes.keySet(), name -> skeletonOf(name, Map.of()));
  }

  /**
   * Analyses the named modules and packages, or with no names all that was traced. A source that
   * does not parse is left out, and is among the {@link #failures}.
   */
  public static Analysis of(
      ProjectTraces evidence, List<String> names, List<String> excluded, JavaClasses java) {
    ModuleSelection selection = ModuleSelection.of(evidence, names, excluded);
    var javaPackages = JavaPackages.usedBy(selection.analysed().values(), evidence, java);
    if (evidence.trace().ranPython2()) {
      HostGlobals.stubOf(
              evidence.trace(),
              new Program(evidence.finder().withOverlays(javaPackages), evidence.target()))
          .ifPresent(stub -> javaPackages.put(Names.HOST_GLOBALS, stub));
    }
    return new Analysis(evidence, selection, javaPackages, Map.of());
  }

  /** The same analysis of the same traces, with other texts for some modules. */
  public Analysis withTexts(Map<String, SourceFile> texts) {
    return new Analysis(evidence, selection, javaPackages, texts);
  }

  public ProjectTraces evidence() {
    return evidence;
  }

  public Trace trace() {
    return evidence.trace();
  }

  /** The sources, read for the Python that ran them. */
  public Program program() {
    return program;
  }

  /**
   * The stubs of the Java packages that Jython code uses, and that of its host's globals, by name.
   */
  public SortedMap<String, SourceFile> javaPackages() {
    return javaPackages;
  }

  public InferredTypes inferredTypes() {
    return inferredTypes;
  }

  /**
   * The types that can be written into the sources, where some definitions use less than was
   * inferred.
   */
  public SourceAnnotations forBodies(Function<QualifiedName, Fallback> fallbacks) {
    return inference.forBodies(fallbacks);
  }

  /** Makes every choice of a type again, for training the confidence. */
  public void replayChoices(Consumer<Example> onChoice) {
    inference.replayChoices(onChoice);
  }

  /** The modules that were asked for, sorted by name. */
  public List<ModuleInterface> modules() {
    return interfaces.stream()
        .filter(module -> selection.chosen().containsKey(module.name()))
        .toList();
  }

  /** Those that were asked for, and the other traced ones. */
  public List<ModuleInterface> allModules() {
    return interfaces;
  }

  /** Why some of the modules that were asked for could not be read. */
  public List<InputException> failures() {
    return failures.entrySet().stream()
        .filter(failure -> selection.chosen().containsKey(failure.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  public boolean isPython2(String module) {
    return requireNonNull(scopes.get(module)).isPython2();
  }

  /** Whether the module belongs to an installed package, and not to the project. */
  public boolean isInstalled(String module) {
    Path file = requireNonNull(selection.analysed().get(module)).path();
    return evidence.projectRoots().stream()
        .noneMatch(
            root ->
                file.startsWith(root)
                    && ModuleNames.of(root.relativize(file)).equals(Optional.of(module)));
  }

  /** What the stub of one of the modules shows: its names as they were at run time. */
  public ModuleInterface atRunTime(ModuleInterface module) {
    return secrets.without(runtimeView.of(module, Map.of()));
  }

  /** The same, where some definitions use less than was inferred. */
  public ModuleInterface rebuild(String module, Map<QualifiedName, Fallback> fallbacks) {
    return secrets.without(runtimeView.of(skeletonOf(module, fallbacks), fallbacks));
  }

  private ModuleInterface skeletonOf(String module, Map<QualifiedName, Fallback> fallbacks) {
    return new Skeleton(program, trace(), inferredTypes)
        .of(requireNonNull(scopes.get(module)), fallbacks);
  }

  private void register(ModuleScope scope) {
    String name = scope.file().name();
    scope
        .failure()
        .ifPresentOrElse(failure -> failures.put(name, failure), () -> scopes.put(name, scope));
  }

  /** An installed package that is analysed must be read from its sources, not from any stubs. */
  private Map<String, SourceFile> outsideProject(ModuleSelection selected, ModuleFinder finder) {
    Map<String, SourceFile> texts = new HashMap<>();
    for (ModuleFile file : selected.analysed().values()) {
      if (!finder.find(file.name(), evidence.target().version()).equals(Optional.of(file))) {
        try {
          texts.put(file.name(), file.read());
        } catch (InputException failure) {
          failures.put(file.name(), failure);
        }
      }
    }
    return texts;
  }
}
