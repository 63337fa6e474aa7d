package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Names type variables, and declares those that do not go in brackets. */
final class TypeVariables {
  private record Declaration(TypeParameter parameter, Variance variance) {}

  private final String module;
  private final HelperNames names;
  private final SortedMap<String, Declaration> declared = new TreeMap<>();

  TypeVariables(String module, HelperNames names) {
    this.module = module;
    this.names = names;
  }

  /** Binds a variable in brackets, under a name that hides nothing. */
  TypeScope inBrackets(TypeScope scope, Type.Variable variable, TypeParameter wanted) {
    String name =
        HelperNames.candidates(HelperNames.stem(wanted.name()), "")
            .filter(names::isFree)
            .filter(candidate -> !scope.variables().containsValue(new Term.Local(candidate)))
            .findFirst()
            .orElseThrow();
    var parameter = new TypeParameter(name, wanted.kind(), wanted.bound(), wanted.defaultValue());
    return scope.binding(variable, new Term.Local(name), parameter);
  }

  /** Binds a variable to a declaration of the module, which it shares with its likes elsewhere. */
  TypeScope inModule(
      TypeScope scope, Type.Variable variable, TypeParameter wanted, Variance variance) {
    var declaration = new Declaration(wanted, variance);
    String name =
        HelperNames.candidates("_" + HelperNames.stem(wanted.name()), suffix(variance))
            .filter(one -> names.isFree(one) || declaration.equals(declared.get(one)))
            .filter(one -> !scope.variables().containsValue(Term.reference(module, one)))
            .findFirst()
            .orElseThrow();
    names.reserve(name);
    declared.put(name, declaration);
    return scope.binding(variable, Term.reference(module, name), null);
  }

  List<Definition> declarations() {
    List<Definition> all = new ArrayList<>();
    declared.forEach((name, what) -> all.add(Definition.Assignment.plain(name, call(name, what))));
    return all;
  }

  private static Term call(String name, Declaration declaration) {
    TypeParameter parameter = declaration.parameter();
    List<Term> arguments = new ArrayList<>(List.of(Term.text(name)));
    if (parameter.bound() instanceof Term.Display constraints) {
      arguments.addAll(constraints.items());
    } else if (parameter.bound() != null) {
      arguments.add(new Term.Keyword("bound", parameter.bound()));
    }
    switch (declaration.variance()) {
      case COVARIANT -> arguments.add(new Term.Keyword("covariant", Term.flag(true)));
      case CONTRAVARIANT -> arguments.add(new Term.Keyword("contravariant", Term.flag(true)));
      case INVARIANT, INFERRED -> {}
    }
    if (parameter.defaultValue() != null) {
      arguments.add(new Term.Keyword("default", parameter.defaultValue()));
    }
    String factory =
        switch (parameter.kind()) {
          case TYPE_VAR -> "TypeVar";
          case PARAM_SPEC -> "ParamSpec";
          case TYPE_VAR_TUPLE -> "TypeVarTuple";
        };
    String home = parameter.defaultValue() == null ? "typing" : "typing_extensions";
    return new Term.Call(Term.reference(home, factory), arguments);
  }

  private static String suffix(Variance variance) {
    return switch (variance) {
      case COVARIANT -> "_co";
      case CONTRAVARIANT -> "_contra";
      case INVARIANT, INFERRED -> "";
    };
  }
}
