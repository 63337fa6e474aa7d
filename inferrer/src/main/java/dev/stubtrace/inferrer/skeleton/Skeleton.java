package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Builds typed interfaces. Any thread may use it. */
public final class Skeleton {
  private final Program program;
  private final Trace trace;
  private final InferredTypes inferredTypes;
  private final Map<ModuleScope, DynamicBindings> dynamic = new ConcurrentHashMap<>();

  public Skeleton(Program program, Trace trace, InferredTypes inferredTypes) {
    this.program = program;
    this.trace = trace;
    this.inferredTypes = inferredTypes;
  }

  /** The interface of a module, in which the given definitions use less than was inferred. */
  public ModuleInterface of(ModuleScope module, Map<QualifiedName, Fallback> fallbacks) {
    Namespace place = namespaceOf(module, fallbacks);
    Reexports exported = new Reexports(place);
    StarImports stars = new StarImports(place);
    List<NameBinding> bindings =
        NameBindings.of(place).stream().filter(one -> !stars.replaces(one)).toList();
    List<Definition> definitions = new ArrayList<>(stars.beside(bindings));
    for (NameBinding binding : bindings) {
      definitions.addAll(
          binding.declaration() instanceof Declaration.OfImport from
              ? exported.of(binding.symbol(), from)
              : binding.definitions(place));
    }
    Set<String> starNames = stars.names();
    definitions.addAll(new UndeclaredNames(place).ofModule(starNames));
    return new ModuleInterface(
        module.file().name(),
        module.file().isPackage(),
        module.parsed(),
        exported.all().orElse(null),
        starNames,
        definitions);
  }

  public Namespace namespaceOf(ModuleScope module, Map<QualifiedName, Fallback> fallbacks) {
    RecordedRun run = new RecordedRun(program, trace);
    return new Namespace(inferredTypes, run, dynamic, fallbacks, program.site(module));
  }
}
