package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.semantic.SymbolType.Kind;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Joins the {@code def}s of one name into a function, a set of overloads or a property. */
final class FunctionDefinition {
  private final Program program;
  private final Symbol symbol;
  private final Site site;
  private final List<FunctionInfo> functions = new ArrayList<>();

  FunctionDefinition(Program program, Symbol symbol) {
    this.program = program;
    this.symbol = symbol;
    this.site = program.site(symbol.scope());
    for (Declaration declaration : symbol.declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        functions.add(program.declarations().function(symbol.scope(), function.node()));
      }
    }
  }

  SymbolType read() {
    FunctionInfo last = functions.get(functions.size() - 1);
    if (symbol.scope() instanceof ClassScope
        && (last.isProperty() || last.is(Decorator.SETTER) || last.is(Decorator.DELETER))) {
      return property();
    }
    List<FunctionInfo> overloads =
        functions.stream().filter(one -> one.is(Decorator.OVERLOAD)).toList();
    if (overloads.isEmpty()) {
      Type type = decorated(last);
      return type.signatures().isEmpty()
          ? SymbolType.variable(type)
          : SymbolType.readOnly(kindOf(last), type);
    }
    List<Signature> signatures =
        overloads.stream()
            .flatMap(one -> program.signaturesOf(decorated(one)).stream().limit(1))
            .toList();
    return signatures.isEmpty()
        ? SymbolType.variable(Types.UNKNOWN)
        : SymbolType.readOnly(kindOf(overloads.get(0)), Types.callable(signatures));
  }

  private SymbolType property() {
    Type getter = Types.UNKNOWN;
    Type assigned = null;
    for (FunctionInfo function : functions) {
      List<Parameter> parameters = function.signature().parameters();
      if (function.isProperty()) {
        getter = new Type.Callable(function.signature());
        assigned =
            function.is(Decorator.CACHED_PROPERTY) ? function.signature().result() : assigned;
      } else if (function.is(Decorator.SETTER)) {
        assigned = parameters.size() > 1 ? parameters.get(1).type() : Types.UNKNOWN;
      }
    }
    return new SymbolType(Kind.PROPERTY, getter.isDynamic() ? inheritedGetter() : getter, assigned);
  }

  /** For {@code @Base.name.setter}, which keeps the getter of the base. */
  private Type inheritedGetter() {
    for (Expr decorator : functions.get(0).node().decorators()) {
      if (decorator instanceof Expr.Attribute accessor
          && accessor.value() instanceof Expr.Attribute) {
        return site.resolve(accessor.value()).map(program::typeOf).orElse(Types.UNKNOWN);
      }
    }
    return Types.UNKNOWN;
  }

  private Kind kindOf(FunctionInfo function) {
    String name = function.node().name();
    if (!(symbol.scope() instanceof ClassScope)) {
      return Kind.FUNCTION;
    } else if (function.is(Decorator.STATIC_METHOD) || name.equals("__new__")) {
      return Kind.STATIC_METHOD;
    }
    return function.is(Decorator.CLASS_METHOD) || Declarations.takesClassImplicitly(name)
        ? Kind.CLASS_METHOD
        : Kind.FUNCTION;
  }

  /** A decorator whose result is not known is taken to leave the function as it is. */
  private Type decorated(FunctionInfo function) {
    Type type = new Type.Callable(function.signature());
    List<Expr> decorators = function.node().decorators();
    for (int i = decorators.size() - 1; i >= 0; i--) {
      if (Decorator.of(site, decorators.get(i)).isEmpty()) {
        Type decorator = program.typeOf(site, decorators.get(i));
        Type result =
            program.expand(
                program.call(decorator, List.of(Argument.positional(type))).resultOrUnknown());
        type = result instanceof Type.Unknown ? type : result;
      }
    }
    return type;
  }
}
