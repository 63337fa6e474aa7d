package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.inferred.InferredDescriptor;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Accessors;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives the model of an ORM a constructor that takes its fields. Its library has one that takes any
 * keyword, and sets the attribute of that name.
 */
final class FieldConstructors implements ClassRule {
  private static final Annotation ANYTHING = Annotation.defined(Types.ANY);

  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    if (type.member("__init__").isPresent() || fieldsOf(body).findAny().isEmpty()) {
      return type;
    }
    List<Kind> kinds = libraryConstructor(body);
    if (!kinds.contains(Kind.VAR_KEYWORD)
        || !Set.of(Kind.VAR_POSITIONAL, Kind.VAR_KEYWORD).containsAll(kinds)) {
      return type;
    }
    List<Namespace> ancestry =
        body.owner().orElseThrow().mro().stream()
            .flatMap(one -> one.body().stream())
            .filter(one -> !one.name().isBuiltin("object"))
            .map(body::in)
            .toList();
    Map<String, Annotation> keywords = new LinkedHashMap<>();
    ancestry.stream()
        .flatMap(FieldConstructors::fieldsOf)
        .forEach(name -> keywords.putIfAbsent(name, takenFor(name, body)));
    ancestry.stream()
        .flatMap(one -> one.scope().symbols().stream())
        .filter(symbol -> isSettable(symbol, body.program()))
        .forEach(symbol -> keywords.putIfAbsent(symbol.name().simpleName(), ANYTHING));
    List<Header.Slot> slots = new ArrayList<>();
    if (kinds.contains(Kind.VAR_POSITIONAL)) {
      slots.add(new Header.Slot(unused("args", keywords), Kind.VAR_POSITIONAL, ANYTHING, null));
    }
    keywords.remove("self");
    keywords.forEach(
        (name, annotation) ->
            slots.add(new Header.Slot(name, Kind.KEYWORD_ONLY, annotation, Term.ellipsis())));
    if (ancestry.stream()
        .anyMatch(one -> one.recorded().withholdsNames(one.scope().name().qualname()))) {
      slots.add(new Header.Slot(unused("kwargs", keywords), Kind.VAR_KEYWORD, ANYTHING, null));
    }
    return type.with(List.of(Accessors.method("__init__", slots, Accessors.NOTHING)));
  }

  /** The kinds of its parameters. None where the project has written a constructor. */
  private static List<Kind> libraryConstructor(Namespace body) {
    Symbol inherited = body.owner().orElseThrow().lookUp("__init__").orElseThrow();
    if (inherited.scope().module().file().origin() == ModuleFile.Origin.PROJECT) {
      return List.of();
    }
    List<Kind> generated =
        GeneratedMethods.constructorOf(body.held("__init__")).stream()
            .map(Shape.Parameter::kind)
            .toList();
    return generated.isEmpty() && inherited.declaration() instanceof Declaration.OfFunction function
        ? function.node().parameters().stream().skip(1).map(ParameterNode::kind).toList()
        : generated;
  }

  /** In the order of the source, and then those that the library added. */
  private static Stream<String> fieldsOf(Namespace body) {
    Set<String> recorded = body.recorded().everNamesIn(body.scope().name().qualname());
    Stream<String> written = body.scope().symbols().stream().map(one -> one.name().simpleName());
    return Stream.concat(written.filter(recorded::contains), recorded.stream())
        .distinct()
        .filter(name -> Identifiers.isName(name) && !name.startsWith("__"))
        .filter(name -> body.descriptor(name).filter(InferredDescriptor::isField).isPresent());
  }

  private static Annotation takenFor(String name, Namespace body) {
    InferredDescriptor field = body.descriptor(name).orElseThrow();
    return Annotation.defined(
        DescriptorAttributes.assignable(field.onInstance(), field.assigned(), body.program()));
  }

  /** A property with a setter, or what may be a field of a library's own model. */
  private static boolean isSettable(Symbol symbol, Program program) {
    if (symbol.name().simpleName().startsWith("_")) {
      return false;
    } else if (symbol.declaration() instanceof Declaration.OfVariable variable) {
      return variable.method() == null
          && variable.value() instanceof Expr.Call call
          && (symbol.scope().module().file().isInstalled()
              || Decorator.of(program.site(symbol.scope()), call).contains(Decorator.PROPERTY));
    }
    return program.definition(symbol).kind() == SymbolType.Kind.PROPERTY
        && program.definition(symbol).assignedType() != null
        && symbol.declarations().size() > 1;
  }

  private static String unused(String name, Map<String, Annotation> keywords) {
    return keywords.containsKey(name) ? unused(name + "_", keywords) : name;
  }
}
