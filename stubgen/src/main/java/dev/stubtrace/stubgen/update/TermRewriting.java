package dev.stubtrace.stubgen.update;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import java.util.function.UnaryOperator;

/** Rewrites the annotations of declared definitions. */
final class TermRewriting {
  private TermRewriting() {}

  /** Applies a function to every part of every annotation, in the members of a class too. */
  static Definition in(Definition definition, UnaryOperator<Term> rewrite) {
    UnaryOperator<Annotation> each =
        old -> Annotation.written(requireNonNull(old.written()).transform(rewrite));
    if (definition instanceof Definition.Function function) {
      return function.withHeaders(
          function.headers().stream().map(header -> header.map(each)).toList());
    } else if (definition instanceof Definition.ClassDef type) {
      return type.withBases(type.inferredParameters(), type.bases().stream().map(each).toList())
          .withMembers(type.members().stream().map(member -> in(member, rewrite)).toList());
    }
    return definition instanceof Definition.Variable variable
        ? new Definition.Variable(
            variable.name(),
            variable.node(),
            each.apply(variable.annotation()),
            variable.qualifier(),
            variable.value())
        : definition;
  }
}
