package dev.stubtrace.inferrer.privacy;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the strings of files that git ignores, such as local settings, out of what is written.
 * Another module may show one only if its own text has it.
 */
public final class PrivateStrings {
  private final Program program;
  private final Set<String> modules;
  private final Set<String> strings = new HashSet<>();

  /** {@code modules} are those whose files are ignored. */
  public PrivateStrings(Program program, Set<String> modules) {
    this.program = program;
    this.modules = modules;
    modules.forEach(
        name -> program.module(name).ifPresent(module -> strings.addAll(stringsIn(module))));
  }

  public InferredFunction without(String module, InferredFunction function) {
    UnaryOperator<InferredSignature> clean =
        one ->
            new InferredSignature(
                one.parameters().stream().map(parameter -> without(module, parameter)).toList(),
                without(module, one.result()),
                one.withoutDefault());
    if (strings.isEmpty()) {
      return function;
    }
    List<InferredSignature> signatures = function.signatures().stream().map(clean).toList();
    InferredSignature single = clean.apply(function.single());
    return new InferredFunction(
        signatures.equals(function.signatures()) ? signatures : List.of(single),
        single,
        clean.apply(function.plain()),
        function.decorated().map(clean));
  }

  public Inferred without(String module, Inferred inferred) {
    return strings.isEmpty() || inferred.isWritten()
        ? inferred
        : inferred.mapTypes(type -> type.transform(part -> without(module, part)));
  }

  private Type without(String module, Type type) {
    if (type instanceof Type.Literal literal
        && isText(literal.fallback())
        && isPrivate(module, literal.value())) {
      return literal.fallback();
    } else if (type instanceof Type.Keyed dict
        && dict.fields().stream().anyMatch(field -> isPrivate(module, field.name()))) {
      return Types.dict(Types.STR, Types.ANY);
    }
    return type instanceof Type.Unpacked keywords
            && ClassHierarchy.isBuiltin(keywords.packed(), "dict")
        ? Types.ANY
        : type;
  }

  private boolean isPrivate(String module, String text) {
    return strings.contains(text)
        && (modules.contains(module)
            || program.module(module).filter(own -> stringsIn(own).contains(text)).isEmpty());
  }

  /** Without the values of its constants, defaults and enum members that are strings. */
  public ModuleInterface without(ModuleInterface module) {
    return modules.contains(module.name())
        ? module.withDefinitions(
            module.definitions().stream().map(PrivateStrings::withoutValues).toList())
        : module;
  }

  private static Definition withoutValues(Definition definition) {
    if (definition instanceof Definition.ClassDef type) {
      return type.mapMembers(
          member ->
              member instanceof Definition.Assignment value && hasText(value.value())
                  ? Definition.Assignment.plain(value.name(), Term.ellipsis())
                  : withoutValues(member));
    } else if (definition instanceof Definition.Function function) {
      return function.mapHeaders(header -> header.mapParameters(PrivateStrings::withoutDefault));
    } else if (definition instanceof Definition.Variable variable && hasText(variable.value())) {
      boolean isConstant = variable.qualifier() == InferredVariable.Qualifier.FINAL;
      return variable.with(variable.qualifier(), isConstant ? null : Term.ellipsis());
    }
    return definition;
  }

  private static Header.Slot withoutDefault(Header.Slot slot) {
    return hasText(slot.defaultValue()) ? slot.withDefault(Term.ellipsis()) : slot;
  }

  private static boolean hasText(@Nullable Term value) {
    return value != null
        && value.parts().stream()
            .anyMatch(part -> part instanceof Term.Constant one && textOf(one.value()).isPresent());
  }

  private static boolean isText(Type type) {
    return type.equals(Types.STR) || type.equals(Types.BYTES);
  }

  private static Set<String> stringsIn(ModuleScope module) {
    Set<String> found = new HashSet<>();
    module
        .parsed()
        .walk(
            node -> {
              if (node instanceof Expr.Constant constant) {
                textOf(constant.value()).ifPresent(found::add);
              }
            });
    return found;
  }

  private static Optional<String> textOf(Literal literal) {
    return literal instanceof Literal.Str text
        ? Optional.of(text.value())
        : literal instanceof Literal.Bytes bytes ? Optional.of(bytes.value()) : Optional.empty();
  }
}
