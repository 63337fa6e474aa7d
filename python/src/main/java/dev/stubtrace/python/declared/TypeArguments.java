package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.TypeExpressionListener.Fault;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Type.Variable.Kind;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads what stands between the brackets of a generic class or alias. */
final class TypeArguments {
  private final Site site;

  TypeArguments(Site site) {
    this.site = site;
  }

  static List<Expr> written(Expr.Subscript subscript) {
    return subscript.slice() instanceof Expr.Tuple tuple
        ? tuple.elts()
        : List.of(subscript.slice());
  }

  /** The argument of a form that takes exactly one. */
  Type only(Expr.Subscript subscript) {
    List<Expr> written = written(subscript);
    return written.size() == 1 ? site.type(written.get(0)) : wrongCount(subscript, "1");
  }

  Type tuple(Expr.Subscript subscript) {
    List<Expr> written = written(subscript);
    if (written.size() == 2 && Constants.isEllipsis(written.get(1))) {
      return Types.variadicTuple(site.type(written.get(0)));
    }
    List<Type> items = Types.spread(items(written));
    if (items.stream().filter(Type.Unpacked.class::isInstance).count() > 1) {
      return site.fault(
          subscript, Fault.ARGUMENTS, "a tuple can hold only one unpacked part of unknown length");
    }
    return Types.tuple(items);
  }

  /** Types of which any may be unpacked. */
  List<Type> items(List<Expr> written) {
    return written.stream().map(this::item).toList();
  }

  Type item(Expr expression) {
    Optional<Expr> packed = packedIn(expression);
    if (packed.isPresent()) {
      if (expression instanceof Expr.Subscript subscript) {
        site.observer().reference(site, subscript.value());
      }
      return unpacked(packed.get());
    }
    return TypeExpressions.unquote(expression)
        .map(inner -> new TypeArguments(site.quoting(expression)).item(inner))
        .orElseGet(() -> site.type(expression));
  }

  Type valueFor(Kind kind, Expr expression) {
    return switch (kind) {
      case TYPE_VAR -> site.type(expression);
      case PARAM_SPEC -> new ParamSpecs(site).value(expression);
      case TYPE_VAR_TUPLE -> item(expression);
    };
  }

  /** One argument for each parameter, but for those at the end that are left to their defaults. */
  List<Type> match(Expr.Subscript subscript, TypeParameters parameters) {
    List<TypeVariableInfo> own = parameters.own();
    List<Expr> written = stretched(written(subscript), own);
    ParamSpecs paramSpecs = new ParamSpecs(site);
    if (own.size() == 1
        && own.get(0).kind() == Kind.PARAM_SPEC
        && !(written.size() == 1 && paramSpecs.isValue(written.get(0)))) {
      return List.of(paramSpecs.positional(written));
    }
    boolean isVariadic = own.stream().anyMatch(one -> one.kind() == Kind.TYPE_VAR_TUPLE);
    long least =
        own.stream().filter(one -> !one.hasDefault() && one.kind() != Kind.TYPE_VAR_TUPLE).count();
    if (written.size() < least || (written.size() > own.size() && !isVariadic)) {
      wrongCount(subscript, isVariadic ? "at least " + least : range(least, own.size()));
      return List.of();
    }
    List<Type> arguments = new ArrayList<>();
    int next = 0;
    for (TypeVariableInfo parameter : own) {
      if (parameter.kind() == Kind.TYPE_VAR_TUPLE) {
        TypeVariableInfo last = own.get(own.size() - 1);
        boolean omitsLast =
            last.kind() == Kind.PARAM_SPEC
                && last.hasDefault()
                && (written.isEmpty() || !paramSpecs.isValue(written.get(written.size() - 1)));
        int following = own.size() - arguments.size() - (omitsLast ? 2 : 1);
        int end = Math.max(next, written.size() - following);
        arguments.add(pack(items(written.subList(next, end))));
        next = end;
      } else if (next < written.size()) {
        Expr given = written.get(next++);
        arguments.add(argument(parameter, isVariadic ? repeatedItem(given).orElse(given) : given));
      }
    }
    return arguments;
  }

  /** Repeats an unpacked {@code tuple[X, ...]} for the parameters beside a TypeVarTuple. */
  private List<Expr> stretched(List<Expr> written, List<TypeVariableInfo> own) {
    int before = own.stream().map(TypeVariableInfo::kind).toList().indexOf(Kind.TYPE_VAR_TUPLE);
    int after = own.size() - before - 1;
    for (int i = 0; before >= 0 && i < written.size(); i++) {
      if (repeatedItem(written.get(i)).isPresent()) {
        int lacking = Math.max(0, before - i) + Math.max(0, after - (written.size() - i - 1));
        List<Expr> stretched = new ArrayList<>(written);
        stretched.addAll(i, Collections.nCopies(lacking, written.get(i)));
        return stretched;
      }
    }
    return written;
  }

  /** The {@code X} of an unpacked {@code tuple[X, ...]}. */
  private Optional<Expr> repeatedItem(Expr argument) {
    return packedIn(argument).orElse(null) instanceof Expr.Subscript tuple
            && written(tuple).size() == 2
            && Constants.isEllipsis(written(tuple).get(1))
        ? Optional.of(written(tuple).get(0))
        : Optional.empty();
  }

  private Optional<Expr> packedIn(Expr argument) {
    if (argument instanceof Expr.Subscript subscript
        && site.form(subscript).orElse(null) == SpecialForm.UNPACK) {
      return Optional.of(subscript.slice());
    }
    return argument instanceof Expr.Starred starred
        ? Optional.of(starred.value())
        : Optional.empty();
  }

  private Type argument(TypeVariableInfo parameter, Expr expression) {
    Type argument = valueFor(parameter.kind(), expression);
    site.observer().argument(site.placeOf(expression), parameter, argument);
    return argument;
  }

  private static Type pack(List<Type> items) {
    return items.size() == 1 && items.get(0) instanceof Type.Unpacked
        ? items.get(0)
        : new Type.Unpacked(Types.tuple(items));
  }

  private Type unpacked(Expr packed) {
    if (site.meaning(packed) instanceof Meaning.OfTypeVariable variable
        && variable.info().kind() == Kind.TYPE_VAR_TUPLE) {
      site.observer().reference(site, packed);
      return new Type.Unpacked(new TypeExpressions(site).variable(packed, variable.info()));
    }
    Type type = site.declarations().expand(site.type(packed));
    boolean isTuple =
        type instanceof Type.Tuple
            || (type instanceof Type.Instance instance && instance.name().isBuiltin("tuple"));
    return isTuple || type.isDynamic()
        ? new Type.Unpacked(type)
        : site.fault(
            packed, Fault.NOT_A_TYPE, "only a tuple or a TypeVarTuple can be unpacked here");
  }

  private static String range(long least, long most) {
    if (most == 0) {
      return "no";
    }
    return least == most ? String.valueOf(most) : least + " to " + most;
  }

  private Type wrongCount(Expr.Subscript subscript, String expected) {
    return site.fault(
        subscript,
        Fault.ARGUMENTS,
        "%s takes %s type argument%s, but has %d"
            .formatted(
                Unparser.unparse(subscript.value()),
                expected,
                expected.equals("1") ? "" : "s",
                written(subscript).size()));
  }
}
