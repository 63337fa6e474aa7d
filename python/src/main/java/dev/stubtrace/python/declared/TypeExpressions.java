package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.TypeExpressionListener.Fault;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the expressions that spell types. */
final class TypeExpressions {
  private static final int MAX_RENAMINGS = 20;

  private final Site site;

  TypeExpressions(Site site) {
    this.site = site;
  }

  /** The expression inside a string, if it is a string and holds one. */
  static Optional<Expr> unquote(Expr expression) {
    try {
      return Constants.text(expression).map(text -> Parser.parseExpression("(" + text + "\n)"));
    } catch (SyntaxException e) {
      return Optional.empty();
    }
  }

  QualifiedType annotation(Expr expression) {
    Optional<Expr> quoted = unquote(expression);
    if (quoted.isPresent()) {
      return site.quoting(expression).annotation(quoted.get());
    }
    SpecialForm form = site.form(expression).orElse(null);
    if (form != null && form.isQualifier()) {
      return qualified(expression, form);
    } else if (form == SpecialForm.ANNOTATED
        && expression instanceof Expr.Subscript subscript
        && TypeArguments.written(subscript).size() > 1) {
      site.observer().reference(site, subscript.value());
      return annotation(TypeArguments.written(subscript).get(0));
    }
    return new QualifiedType(type(expression), Set.of());
  }

  Type type(Expr expression) {
    if (expression instanceof Expr.Name || expression instanceof Expr.Attribute) {
      return named(expression, reference(expression));
    } else if (expression instanceof Expr.Subscript subscript) {
      return applied(subscript);
    } else if (expression instanceof Expr.BinOp union && union.op() == BinaryOperator.BIT_OR) {
      return Types.union(operands(union).stream().map(this::type).toList());
    } else if (Constants.isNone(expression)) {
      return Types.NONE;
    }
    return unquote(expression)
        .map(inner -> site.quoting(expression).type(inner))
        .orElseGet(() -> notAType(expression, "is not a type"));
  }

  /** What a name stands for, with the observer told of it. */
  Meaning reference(Expr name) {
    site.observer().reference(site, name);
    Meaning meaning = site.meaning(name);
    if (name instanceof Expr.Name plain
        && meaning instanceof Meaning.OfValue value
        && value.symbol().scope() instanceof ClassScope
        && value.symbol().declaration() instanceof Declaration.OfFunction) {
      Meaning outer = site.inside(site.scope().module()).meaning(name);
      if (!(outer instanceof Meaning.Unresolved)) {
        boolean isEvaluatedAfter =
            site.quote() == null
                && value.symbol().declaration() instanceof Declaration.OfFunction method
                && method.node().span().end() <= name.span().start();
        site.fault(
            name,
            isEvaluatedAfter ? Fault.NOT_A_TYPE : Fault.SHADOWED,
            "a method of this class hides the type %s; qualify it with its module"
                .formatted(plain.id()));
        return outer;
      }
    }
    return meaning;
  }

  /** A type variable of any kind, as the enclosing definition binds it. */
  Type variable(Expr name, TypeVariableInfo info) {
    Optional<TypeVariableInfo> binding = site.bindingOf(info);
    if (binding.isEmpty()) {
      site.fault(
          name,
          Fault.UNBOUND_VARIABLE,
          "no enclosing class, function or alias binds the type variable " + info.name());
    }
    return binding.orElse(info).variable();
  }

  /** Not by recursion: a union of thousands of members is one deep chain of operators. */
  private static Deque<Expr> operands(Expr union) {
    Deque<Expr> operands = new ArrayDeque<>();
    Expr rest = union;
    while (rest instanceof Expr.BinOp operation && operation.op() == BinaryOperator.BIT_OR) {
      operands.addFirst(operation.right());
      rest = operation.left();
    }
    operands.addFirst(rest);
    return operands;
  }

  private QualifiedType qualified(Expr expression, SpecialForm qualifier) {
    if (!(expression instanceof Expr.Subscript subscript)) {
      site.observer().reference(site, expression);
      if (EnumSet.of(SpecialForm.REQUIRED, SpecialForm.NOT_REQUIRED, SpecialForm.READ_ONLY)
          .contains(qualifier)) {
        site.fault(expression, Fault.ARGUMENTS, qualifier + " takes one type argument");
      }
      return QualifiedType.ABSENT.with(qualifier);
    }
    site.observer().reference(site, subscript.value());
    if (subscript.slice() instanceof Expr.Tuple) {
      site.fault(subscript, Fault.ARGUMENTS, qualifier + " takes one type argument");
      return QualifiedType.ABSENT.with(qualifier);
    }
    QualifiedType inner = annotation(subscript.slice());
    if (inner.has(qualifier)) {
      site.fault(subscript, Fault.QUALIFIER, qualifier + " cannot be nested in itself");
    }
    return inner.with(qualifier);
  }

  private Type named(Expr name, Meaning meaning) {
    if (meaning instanceof Meaning.OfClass type) {
      return instance(type.info(), List.of());
    } else if (meaning instanceof Meaning.OfAlias alias) {
      return new Type.Alias(alias.info().name(), List.of());
    } else if (meaning instanceof Meaning.OfForm special) {
      return new SpecialForms(site).bare(name, special.form());
    } else if (meaning instanceof Meaning.OfTypeVariable variable) {
      return switch (variable.info().kind()) {
        case TYPE_VAR -> variable(name, variable.info());
        case PARAM_SPEC ->
            site.fault(name, Fault.PARAM_SPEC, "a ParamSpec stands for parameters, not for a type");
        case TYPE_VAR_TUPLE -> notAType(name, "is a TypeVarTuple, which must be unpacked");
      };
    } else if (meaning instanceof Meaning.OfValue value && holdsAnything(value.symbol())) {
      return Types.UNKNOWN;
    } else if (meaning instanceof Meaning.OfValue value
        && sentinelClass(value.symbol()).isPresent()) {
      return Types.instance(sentinelClass(value.symbol()).get());
    } else if (meaning instanceof Meaning.OfValue value) {
      boolean isFunction = value.symbol().declaration() instanceof Declaration.OfFunction;
      return notAType(name, "is a " + (isFunction ? "function" : "variable") + ", not a type");
    } else if (meaning instanceof Meaning.OfModule) {
      return notAType(name, "is a module, not a type");
    } else if (new ParamSpecs(site).isComponent(name)) {
      return site.fault(
          name, Fault.PARAM_SPEC, "P.args belongs on *args, and P.kwargs on **kwargs");
    }
    return Types.UNKNOWN;
  }

  /** A variable of which nothing is known may well hold a class. */
  private boolean holdsAnything(Symbol symbol) {
    return symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.annotation() != null
        && site.declarations()
            .site(symbol.scope())
            .form(variable.annotation())
            .filter(form -> form == SpecialForm.INCOMPLETE)
            .isPresent();
  }

  /** A sentinel is a type too. It stands for any sentinel here, which can only hide a fault. */
  private Optional<QualifiedName> sentinelClass(Symbol symbol) {
    return symbol.declaration() instanceof Declaration.OfVariable variable
            && variable.value() instanceof Expr.Call call
        ? site.declarations()
            .site(symbol.scope())
            .resolve(call.func())
            .map(Symbol::name)
            .filter(
                name ->
                    TypingNames.canonical(name).equals("typing.Sentinel")
                        || name.isBuiltin("sentinel"))
        : Optional.empty();
  }

  private Type applied(Expr.Subscript subscript) {
    Expr head = subscript.value();
    if (!(head instanceof Expr.Name || head instanceof Expr.Attribute)) {
      return notAType(subscript, "is not a type");
    }
    Meaning named = reference(head);
    Meaning meaning = behindRenamings(named);
    if (named instanceof Meaning.OfAlias && meaning instanceof Meaning.OfClass) {
      site.fault(
          subscript,
          Fault.ARGUMENTS,
          "%s leaves out the arguments of its class, so it takes none; give it type variables"
              .formatted(Unparser.unparse(head)));
    }
    TypeArguments arguments = new TypeArguments(site);
    if (meaning instanceof Meaning.OfForm special) {
      return new SpecialForms(site).applied(subscript, special.form());
    } else if (meaning instanceof Meaning.OfAlias alias) {
      return new Type.Alias(
          alias.info().name(), arguments.match(subscript, alias.info().parameters()));
    } else if (meaning instanceof Meaning.OfClass type) {
      return appliedClass(subscript, type.info());
    } else if (meaning instanceof Meaning.OfTypeVariable) {
      return site.fault(subscript, Fault.ARGUMENTS, "a type variable takes no type arguments");
    }
    return named(head, meaning);
  }

  private Type appliedClass(Expr.Subscript subscript, ClassInfo info) {
    TypeArguments arguments = new TypeArguments(site);
    if (info.name().isBuiltin("tuple")) {
      return arguments.tuple(subscript);
    } else if (info.name().isBuiltin("type")) {
      return Types.classObject(arguments.only(subscript));
    }
    return instance(info, arguments.match(subscript, info.parameters()));
  }

  private static Meaning behindRenamings(Meaning start) {
    Meaning meaning = start;
    for (int i = 0; i < MAX_RENAMINGS && meaning instanceof Meaning.OfAlias alias; i++) {
      Optional<Meaning> renamed = alias.info().renamed();
      if (renamed.isEmpty()) {
        break;
      }
      meaning = renamed.get();
    }
    return meaning;
  }

  private static Type instance(ClassInfo info, List<Type> arguments) {
    boolean isNone =
        info.name().qualname().equals("NoneType") && info.name().module().equals("types");
    return isNone ? Types.NONE : new Type.Instance(info.name(), arguments);
  }

  private Type notAType(Expr expression, String complaint) {
    return site.fault(expression, Fault.NOT_A_TYPE, Unparser.unparse(expression) + " " + complaint);
  }
}
