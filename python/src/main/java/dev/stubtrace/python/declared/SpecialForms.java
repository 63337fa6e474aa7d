package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.TypeExpressionListener.Fault;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Reads the special forms inside a type expression. */
final class SpecialForms {
  private final Site site;
  private final TypeArguments arguments;

  SpecialForms(Site site) {
    this.site = site;
    this.arguments = new TypeArguments(site);
  }

  Type bare(Expr name, SpecialForm form) {
    return switch (form) {
      case ANY, TYPE_FORM -> Types.ANY;
      case INCOMPLETE -> Types.UNKNOWN;
      case NEVER -> Types.NEVER;
      case LITERAL_STRING -> Types.LITERAL_STRING;
      case SELF -> self(name);
      case CALLABLE -> new Type.Callable(Signature.gradual(Types.UNKNOWN));
      case UNION, OPTIONAL, LITERAL, ANNOTATED, TYPE_GUARD, TYPE_IS ->
          site.fault(name, Fault.ARGUMENTS, form + " needs arguments in brackets");
      default -> misplaced(name, form);
    };
  }

  Type applied(Expr.Subscript subscript, SpecialForm form) {
    List<Expr> written = TypeArguments.written(subscript);
    return switch (form) {
      case UNION -> Types.union(written.stream().map(site::type).toList());
      case OPTIONAL -> Types.optional(arguments.only(subscript));
      case TYPE_GUARD, TYPE_IS ->
          new Type.Guard(arguments.only(subscript), form == SpecialForm.TYPE_IS);
      case TYPE_FORM -> Types.ANY;
      case LITERAL ->
          written.isEmpty() || hasOwnParentheses(subscript.slice())
              ? literal(subscript.slice())
              : Types.union(written.stream().map(this::literal).toList());
      case CALLABLE -> callable(subscript, written);
      case ANNOTATED ->
          written.size() < 2
              ? site.fault(
                  subscript,
                  Fault.ARGUMENTS,
                  "Annotated takes a type and at least one more argument")
              : site.type(written.get(0));
      case ANY, INCOMPLETE, NEVER, LITERAL_STRING, SELF ->
          site.fault(subscript, Fault.ARGUMENTS, form + " takes no type arguments");
      default -> misplaced(subscript, form);
    };
  }

  private Type misplaced(Expr expression, SpecialForm form) {
    Fault fault = form == SpecialForm.CONCATENATE ? Fault.PARAM_SPEC : Fault.NOT_A_TYPE;
    return site.fault(
        expression, form.isQualifier() ? Fault.QUALIFIER : fault, form + " is not allowed here");
  }

  private Type self(Expr name) {
    return site.scope() instanceof ClassScope body
        ? new Type.Self(site.declarations().classInfo(body).selfType())
        : site.fault(name, Fault.NOT_A_TYPE, "Self is allowed only inside a class");
  }

  private Type callable(Expr.Subscript subscript, List<Expr> written) {
    if (written.size() != 2) {
      return site.fault(
          subscript, Fault.ARGUMENTS, "Callable takes a list of parameter types and a result type");
    }
    Type parameters = new ParamSpecs(site).value(written.get(0));
    return new Type.Callable(
        Signature.concatenate(List.of(), parameters, site.type(written.get(1))));
  }

  /** Tells {@code (1, 2)} from {@code 1, 2} and from {@code (1), (2)}. */
  private boolean hasOwnParentheses(Expr slice) {
    if (!(slice instanceof Expr.Tuple tuple) || site.quote() != null) {
      return false;
    }
    Span first = tuple.elts().get(0).span();
    String text = site.scope().module().parsed().source().text();
    return tuple.span().start() < first.start()
        && text.indexOf(',', first.end()) < text.indexOf(')', first.end());
  }

  private Type literal(Expr value) {
    Optional<Type> constant = LiteralValues.of(value);
    if (constant.isPresent()) {
      return constant.get();
    } else if (site.form(value).orElse(null) == SpecialForm.LITERAL) {
      return site.type(value);
    } else if (value instanceof Expr.Name || value instanceof Expr.Attribute) {
      Meaning meaning = new TypeExpressions(site).reference(value);
      if (meaning instanceof Meaning.Unresolved) {
        return Types.UNKNOWN;
      }
      constant = namedLiteral(meaning);
    }
    return constant.orElseGet(
        () ->
            site.fault(
                value,
                Fault.LITERAL,
                "Literal takes None, bool, int, str, bytes and enum members, not "
                    + Unparser.unparse(value)));
  }

  private Optional<Type> namedLiteral(Meaning meaning) {
    if (meaning instanceof Meaning.OfAlias alias) {
      Type type = site.declarations().expand(alias.info().apply(List.of()));
      boolean allLiteral =
          type.alternatives().stream()
              .allMatch(one -> one instanceof Type.Literal || one instanceof Type.None);
      return allLiteral ? Optional.of(type) : Optional.empty();
    }
    return meaning instanceof Meaning.OfValue value
        ? site.declarations().enumMember(value.symbol()).map(Type.class::cast)
        : Optional.empty();
  }
}
