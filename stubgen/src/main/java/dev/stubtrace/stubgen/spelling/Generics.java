package dev.stubtrace.stubgen.spelling;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.syntax.TypeParam;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.python.type.Variance;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which type variables a class, a function or an alias binds, and how they are written. */
public final class Generics {
  private static final Term STATIC_METHOD = Term.reference("builtins", "staticmethod");

  private final TypeSpeller speller;
  private final TypeVariables variables;
  private final boolean inBrackets;

  Generics(TypeSpeller speller, TypeVariables variables, boolean inBrackets) {
    this.speller = speller;
    this.variables = variables;
    this.inBrackets = inBrackets;
  }

  public TypeScope ofClass(TypeScope outer, QualifiedName name, Definition.ClassDef type) {
    TypeScope scope = outer.inner().withSelf(type.isMetaclass() ? null : name);
    if (!type.inferredParameters().isEmpty()) {
      return bind(scope, type.inferredParameters(), inBrackets);
    }
    return knowing(bindWritten(scope, name, type.typeParameters()), name, type.bases());
  }

  public TypeScope ofFunction(
      TypeScope outer, QualifiedName name, Definition.Function function, Header header) {
    boolean hidesSelf = function.decorators().contains(STATIC_METHOD);
    TypeScope inner = outer.inner().withSelf(hidesSelf ? null : outer.self());
    TypeScope written = bindWritten(inner, name, function.typeParameters());
    TypeScope scope = knowing(written, name, header.annotations());
    List<Type.Variable> own =
        solvable(header).stream().filter(one -> !scope.variables().containsKey(one)).toList();
    // A written annotation may hold a declared TypeVar, and those do not mix with brackets.
    boolean mayMix =
        function.typeParameters().isEmpty()
            && header.annotations().stream().anyMatch(one -> one.written() != null);
    return bind(scope, own, inBrackets && !mayMix);
  }

  public TypeScope ofAlias(TypeScope outer, QualifiedName name, Definition.Assignment alias) {
    return bindWritten(outer.inner(), name, alias.typeParameters());
  }

  boolean inBrackets() {
    return inBrackets;
  }

  TypeScope bind(TypeScope outer, List<Type.Variable> own, boolean bracketed) {
    TypeScope scope = outer;
    for (Type.Variable variable : own) {
      TypeParameter wanted = parameter(variable);
      scope =
          bracketed
              ? variables.inBrackets(scope, variable, wanted)
              : variables.inModule(scope, variable, wanted, variable.variance());
    }
    return scope;
  }

  /** The variables that a call can give a value: not those that only the result mentions. */
  private static List<Type.Variable> solvable(Header header) {
    Set<Type.Variable> found = new LinkedHashSet<>();
    for (Header.Slot slot : header.parameters()) {
      Annotation annotation = slot.annotation();
      if (annotation != null && annotation.written() == null) {
        found.addAll(AnonymousTypes.freeVariables(annotation.type()));
      }
    }
    if (header.result().written() == null) {
      for (Type alternative : header.result().type().alternatives()) {
        if (alternative instanceof Type.Callable returned) {
          returned.signature().parameters().forEach(one -> found.addAll(one.type().variables()));
        }
      }
    }
    return List.copyOf(found);
  }

  private TypeScope bindWritten(
      TypeScope outer, QualifiedName owner, List<TypeParameter> parameters) {
    TypeScope scope = outer;
    for (TypeParameter parameter : parameters) {
      var kind = Type.Variable.Kind.valueOf(parameter.kind().name());
      var variable = new Type.Variable(parameter.name(), owner.toString(), kind);
      scope =
          inBrackets
              ? scope.binding(variable, new Term.Local(parameter.name()), parameter)
              : variables.inModule(scope, variable, parameter, Variance.INVARIANT);
      Term spelling = requireNonNull(scope.variables().get(variable));
      scope = scope.knowing(TypeScope.bracketed(parameter.name()), spelling);
    }
    return scope;
  }

  /** An inferred type may mention a declared TypeVar that a written annotation brings in. */
  private static TypeScope knowing(TypeScope outer, QualifiedName owner, List<Annotation> slots) {
    TypeScope scope = outer;
    for (Annotation slot : slots) {
      Term written = slot.written();
      for (QualifiedName name : written == null ? List.<QualifiedName>of() : written.references()) {
        String simple = name.qualname().split("\\.", 2)[0];
        var variable = new Type.Variable(simple, owner.toString(), Type.Variable.Kind.TYPE_VAR);
        scope = scope.knowing(variable, Term.reference(name.module(), simple));
      }
    }
    return scope;
  }

  private TypeParameter parameter(Type.Variable variable) {
    Term bound = variable.bound() == null ? null : closed(variable.bound());
    if (variable.constraints().size() > 1) {
      List<Term> constraints = variable.constraints().stream().map(this::closed).toList();
      bound = new Term.Display(Term.Brackets.TUPLE, constraints);
    }
    var kind = TypeParam.Kind.valueOf(variable.kind().name());
    return new TypeParameter(variable.name(), kind, bound, null);
  }

  /** A bound cannot be generic. */
  private Term closed(Type bound) {
    Map<Type.Variable, Type> erased = new HashMap<>();
    AnonymousTypes.freeVariables(bound).forEach(variable -> erased.put(variable, Types.ANY));
    return speller.spell(bound.substitute(erased), TypeScope.MODULE);
  }
}
