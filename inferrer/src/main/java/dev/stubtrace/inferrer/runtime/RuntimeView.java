package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.inferrer.skeleton.Skeleton;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Gives a module the interface that a stub should show. That of the {@link Skeleton} follows the
 * statements of the source, as annotations must. But a decorator or a metaclass may have left
 * something else under a name, and a stub describes that. Any thread may use it.
 */
public final class RuntimeView {
  private static final List<ClassRule> CLASS_RULES =
      List.of(
          new ConsumedVariables(),
          new PydanticFields(),
          new GeneratedMethods(),
          new FieldConstructors(),
          new DescriptorAttributes(),
          new NamelessBases());
  private final Program program;
  private final Skeleton skeleton;
  private final ReplacedClasses replaced;

  public RuntimeView(Program program, Trace trace, InferredTypes inferredTypes) {
    this.program = program;
    this.skeleton = new Skeleton(program, trace, inferredTypes);
    this.replaced = ReplacedClasses.of(program, trace);
  }

  /** Takes what the skeleton built with the same fallbacks. */
  public ModuleInterface of(ModuleInterface source, Map<QualifiedName, Fallback> fallbacks) {
    Namespace module = skeleton.namespaceOf(program.module(source.name()).orElseThrow(), fallbacks);
    HelperClasses helpers = new HelperClasses(source);
    List<Definition> own =
        module.recorded().isComplete()
            ? source.definitions().stream().map(one -> define(one, module, helpers)).toList()
            : source.definitions();
    List<Definition> all = Stream.concat(helpers.definitions().stream(), own.stream()).toList();
    return source.withDefinitions(replaced.in(source.name(), all));
  }

  private static Definition define(Definition definition, Namespace place, HelperClasses helpers) {
    if (definition instanceof Definition.Function function) {
      return new DecoratedFunctions(place, helpers).define(function);
    } else if (definition instanceof Definition.Variable variable && !place.isClass()) {
      return new RecordedClassBodies(place, helpers).insteadOf(variable).orElse(variable);
    }
    return definition instanceof Definition.ClassDef type
        ? bodyOf(type, place).<Definition>map(body -> revise(type, body, helpers)).orElse(type)
        : definition;
  }

  private static Definition.ClassDef revise(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    Definition.ClassDef revised = type.mapMembers(member -> define(member, body, helpers));
    for (ClassRule rule : CLASS_RULES) {
      revised = rule.apply(revised, body, helpers);
    }
    return revised;
  }

  private static Optional<Namespace> bodyOf(Definition.ClassDef type, Namespace outer) {
    for (Declaration one :
        outer.scope().symbol(type.name()).map(Symbol::declarations).orElse(List.of())) {
      if (one instanceof Declaration.OfClass declared
          && type.node() != null
          && declared.node().span().equals(type.node().span())) {
        return Optional.of(outer.in(declared.body()));
      }
    }
    return Optional.empty();
  }
}
