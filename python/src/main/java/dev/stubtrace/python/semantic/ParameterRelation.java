package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether one list of parameters accepts all the calls that another does. */
final class ParameterRelation {
  private final Relation relation;
  private final Signature source;
  private final Signature target;
  private final @Nullable Parameter sourceStar;
  private final @Nullable Parameter sourceStars;

  /** The source's parameters that nothing of the target has reached yet. */
  private final List<Parameter> unmatched;

  ParameterRelation(Relation relation, Signature source, Signature target) {
    this.relation = relation;
    this.source = source;
    this.target = target;
    this.sourceStar = source.parameter(Kind.VAR_POSITIONAL).orElse(null);
    this.sourceStars = source.parameter(Kind.VAR_KEYWORD).orElse(null);
    this.unmatched = new ArrayList<>(source.fixedParameters());
  }

  boolean holds() {
    List<Parameter> wanted = target.fixedParameters();
    for (int i = 0; i < wanted.size(); i++) {
      if (!hasPositionLeft() && capturesRest(sourceStar)) {
        return capture(
            Objects.requireNonNull(sourceStar),
            target.parameters().subList(i, target.parameters().size()));
      } else if (!(wanted.get(i).isPositional()
          ? positional(wanted.get(i))
          : keyword(wanted.get(i)))) {
        return false;
      }
    }
    return rest();
  }

  private boolean hasPositionLeft() {
    return !unmatched.isEmpty() && unmatched.get(0).isPositional();
  }

  private boolean positional(Parameter wanted) {
    boolean byName = wanted.kind() == Kind.POSITIONAL_OR_KEYWORD && !wanted.name().startsWith("_");
    if (hasPositionLeft()) {
      Parameter given = unmatched.remove(0);
      boolean sameName =
          given.isKeyword() && (given.name().equals(wanted.name()) || given.name().startsWith("_"));
      return (!byName || sameName) && accepts(given, wanted);
    }
    return sourceStar != null
        && acceptsType(sourceStar, wanted.type())
        && (!byName || keyword(wanted));
  }

  private boolean keyword(Parameter wanted) {
    for (Parameter given : unmatched) {
      if (given.isKeyword() && given.name().equals(wanted.name())) {
        unmatched.remove(given);
        return accepts(given, wanted);
      }
    }
    return sourceStars != null && acceptsType(sourceStars, wanted.type());
  }

  private boolean rest() {
    Parameter star = target.parameter(Kind.VAR_POSITIONAL).orElse(null);
    Parameter stars = target.parameter(Kind.VAR_KEYWORD).orElse(null);
    if (star != null && capturesRest(star)) {
      List<Parameter> remaining = new ArrayList<>(unmatched);
      source.parameters().stream().filter(Parameter::isVariadic).forEach(remaining::add);
      remaining.sort(Comparator.comparing(Parameter::kind));
      return capture(star, remaining);
    } else if (sourceStar != null && capturesRest(sourceStar) && unmatched.isEmpty()) {
      return capture(
          sourceStar, target.parameters().stream().filter(Parameter::isVariadic).toList());
    } else if (target.isGradual() && relation.strictness == Strictness.GRADUAL) {
      return true;
    }
    for (Parameter given : unmatched) {
      Parameter filler =
          given.isPositional() && star != null ? star : given.isKeyword() ? stars : null;
      if (!given.hasDefault() || (filler != null && !acceptsType(given, filler.type()))) {
        return false;
      }
    }
    return variadic(sourceStar, star) && variadic(sourceStars, stars);
  }

  private boolean variadic(@Nullable Parameter given, @Nullable Parameter wanted) {
    if (wanted == null) {
      return given == null || source.paramSpec().isEmpty();
    }
    return given != null && acceptsType(given, wanted.type());
  }

  /** Whether it is an unsolved ParamSpec or TypeVarTuple. */
  private boolean capturesRest(@Nullable Parameter star) {
    return star != null
        && packed(star) instanceof Type.Variable variable
        && variable.kind() != Type.Variable.Kind.TYPE_VAR
        && relation.solver.isOpen(variable);
  }

  private boolean capture(Parameter star, List<Parameter> parameters) {
    if (!(star.type() instanceof Type.Unpacked)) {
      return relation.assign(new Type.Parameters(parameters), star.type());
    }
    List<Type> items = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (parameter.kind() == Kind.VAR_POSITIONAL) {
        items.add(
            parameter.type() instanceof Type.Unpacked
                ? parameter.type()
                : new Type.Unpacked(Types.variadicTuple(parameter.type())));
      } else if (parameter.isPositional() && parameter.isRequired()) {
        items.add(parameter.type());
      }
    }
    return relation.assign(Types.tuple(items), packed(star));
  }

  private static Type packed(Parameter star) {
    return star.type() instanceof Type.Unpacked unpacked ? unpacked.packed() : star.type();
  }

  private boolean accepts(Parameter given, Parameter wanted) {
    if (given.hasDefault()
        && wanted.hasDefault()
        && relation.strictness == Strictness.OVERLAPPING) {
      // A call that leaves the argument out suits both.
      return true;
    }
    return (given.hasDefault() || !wanted.hasDefault()) && acceptsType(given, wanted.type());
  }

  private boolean acceptsType(Parameter given, Type argument) {
    boolean bothUnpacked =
        argument instanceof Type.Unpacked && given.type() instanceof Type.Unpacked;
    return bothUnpacked
        ? relation.assign(argument, given.type())
        : relation.assign(Types.itemOf(argument), Types.itemOf(given.type()));
  }
}
