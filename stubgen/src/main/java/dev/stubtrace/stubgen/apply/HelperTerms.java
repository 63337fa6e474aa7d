package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.ParameterNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** The terms inside the declaration of a type variable, a protocol, a TypedDict or an alias. */
final class HelperTerms {
  private HelperTerms() {}

  static List<Term> terms(Definition helper) {
    List<Term> terms = new ArrayList<>();
    mapTypes(
        helper,
        term -> {
          terms.add(term);
          return term;
        });
    if (helper instanceof Definition.ClassDef type) {
      type.bases().forEach(base -> terms.add(Objects.requireNonNull(base.written())));
    }
    return terms;
  }

  /** Rewrites each term that stands for a type and may be put in quotes; bases may not. */
  static Definition mapTypes(Definition helper, UnaryOperator<Term> function) {
    UnaryOperator<Annotation> each =
        one -> Annotation.written(function.apply(Objects.requireNonNull(one.written())));
    if (helper instanceof Definition.ClassDef type) {
      return type.withMembers(
          type.members().stream().map(member -> mapTypes(member, function)).toList());
    } else if (helper instanceof Definition.Function method) {
      return method.withHeaders(method.headers().stream().map(header -> header.map(each)).toList());
    } else if (helper instanceof Definition.Variable field) {
      return new Definition.Variable(
          field.name(), null, each.apply(field.annotation()), field.qualifier(), null);
    }
    Definition.Assignment assignment = (Definition.Assignment) helper;
    return new Definition.Assignment(
        assignment.name(),
        assignment.form(),
        assignment.typeParameters(),
        inValue(assignment.value(), function));
  }

  private static Term inValue(Term value, UnaryOperator<Term> function) {
    if (value instanceof Term.Call call) {
      return new Term.Call(
          call.callee(), call.arguments().stream().map(one -> inValue(one, function)).toList());
    } else if (value instanceof Term.Keyword || value instanceof Term.Display) {
      return value.map(part -> inValue(part, function));
    }
    return value instanceof Term.Constant ? value : function.apply(value);
  }

  /** Before 3.8, two leading underscores are how a parameter is marked as positional-only. */
  static Definition withoutSlashes(Definition helper) {
    if (helper instanceof Definition.ClassDef type) {
      return type.withMembers(type.members().stream().map(HelperTerms::withoutSlashes).toList());
    }
    return helper instanceof Definition.Function method
        ? method.withHeaders(
            method.headers().stream()
                .map(
                    header ->
                        new Header(
                            header.parameters().stream().map(HelperTerms::withoutSlash).toList(),
                            header.result()))
                .toList())
        : helper;
  }

  private static Header.Slot withoutSlash(Header.Slot slot) {
    return slot.kind() == ParameterNode.Kind.POSITIONAL_ONLY
        ? new Header.Slot(
            (slot.annotation() == null ? "" : "__") + slot.name(),
            ParameterNode.Kind.POSITIONAL_OR_KEYWORD,
            slot.annotation(),
            slot.defaultValue())
        : slot;
  }
}
