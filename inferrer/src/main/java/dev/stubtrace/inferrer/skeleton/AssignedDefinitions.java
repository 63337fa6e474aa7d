package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Definition.Assignment;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out what an assignment defines: a type, a function under another name, or a variable. */
record AssignedDefinitions(Namespace place) {
  List<Definition> define(Symbol symbol, Declaration.OfVariable declaration) {
    Expr value = declaration.value();
    Optional<List<Definition>> special = Optional.empty();
    if (value != null && declaration.method() == null) {
      special = type(symbol, declaration, value).map(List::of);
      if (declaration.annotation() == null) {
        special = special.or(() -> function(symbol, value)).or(() -> matchArguments(symbol, value));
      }
    }
    return special.orElseGet(() -> List.of(variable(symbol, declaration)));
  }

  private Optional<Definition> type(Symbol symbol, Declaration.OfVariable declaration, Expr value) {
    String name = symbol.name().simpleName();
    Meaning meaning = place.program().declarations().meaning(symbol);
    if (meaning instanceof Meaning.OfValue || meaning instanceof Meaning.Unresolved) {
      return Optional.empty();
    } else if (value instanceof Expr.Call call) {
      return meaning instanceof Meaning.OfClass made && MadeClasses.needsStatement(made.info())
          ? Optional.of(new MadeClasses(place).define(name, made.info(), call))
          : declaringCall(name, call).map(term -> Assignment.plain(name, term));
    }
    boolean isName = value instanceof Expr.Name || value instanceof Expr.Attribute;
    // Subclasses replace the class that an attribute holds, which they could not do to an alias.
    if (isName && place.isClass() && declaration.annotation() == null) {
      return Optional.empty();
    }
    Term type = place.terms().annotation(value);
    if (type.equals(new Term.Reference(symbol.name())) || type.equals(Term.incomplete())) {
      return Optional.empty();
    }
    boolean isPlain = isName && declaration.annotation() == null;
    return Optional.of(
        new Assignment(
            name, isPlain ? Assignment.Form.PLAIN : Assignment.Form.TYPE_ALIAS, List.of(), type));
  }

  /** A call of {@code TypeVar} or its like, whose first argument must be the variable's name. */
  private Optional<Term> declaringCall(String name, Expr.Call call) {
    Terms terms = place.terms();
    List<Term> arguments = new ArrayList<>(List.of(Term.text(name)));
    call.args().stream().skip(1).forEach(argument -> arguments.add(terms.argument(argument)));
    for (Keyword keyword : call.keywords()) {
      if (keyword.arg() != null) {
        arguments.add(new Term.Keyword(keyword.arg(), terms.argument(keyword.value())));
      }
    }
    return terms.references().of(call.func()).map(callee -> new Term.Call(callee, arguments));
  }

  private Optional<List<Definition>> function(Symbol symbol, Expr value) {
    String name = symbol.name().simpleName();
    if (value instanceof Expr.Call call) {
      return new WrappedFunctions(place).define(symbol, call);
    } else if (value instanceof Expr.Lambda && symbol.declarations().size() == 1) {
      return Optional.of(
          List.of(new FunctionDefinitions(place).define(name, value, List.of(), true)));
    }
    return new FunctionAliases(place).define(symbol, value).map(List::of);
  }

  /** A checker needs the names themselves, to match a class pattern by position. */
  private Optional<List<Definition>> matchArguments(Symbol symbol, Expr value) {
    String name = symbol.name().simpleName();
    return place.isClass() && name.equals("__match_args__") && value instanceof Expr.Tuple
        ? place.terms().value(value).map(names -> List.of(Assignment.plain(name, names)))
        : Optional.empty();
  }

  private Definition variable(Symbol symbol, Declaration.OfVariable declaration) {
    Definition.Variable variable = new VariableDefinitions(place).declared(symbol, declaration);
    return new HeldFunctions(place)
        .insteadOf(variable)
        .or(() -> module(symbol, declaration))
        .orElse(variable);
  }

  /** A module that a call imported. */
  private Optional<Definition> module(Symbol symbol, Declaration.OfVariable declaration) {
    String name = symbol.name().simpleName();
    boolean isFixed =
        !place.isClass()
            && symbol.declarations().size() == 1
            && declaration.annotation() == null
            && !place.isRebound(name);
    if (!isFixed
        || !(place.recorded().onlyValue("", name).orElse(null) instanceof Shape.Module held)) {
      return Optional.empty();
    }
    return place
        .program()
        .module(held.name())
        .filter(found -> found.file().origin() == ModuleFile.Origin.PROJECT)
        .map(found -> Reexports.passOn(name, found.name(), false));
  }
}
