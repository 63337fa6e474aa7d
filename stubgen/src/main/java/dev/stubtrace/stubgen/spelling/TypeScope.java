package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of a type mean at one place in a module.
 *
 * @param variables the spelling of each variable that is bound here
 * @param aliases the recursive aliases that are being spelled, by their name hints
 * @param self the class that {@code Self} stands for, where {@code Self} may be written
 * @param own the type parameters that the innermost definition binds
 * @param brackets the same, where they go in brackets after its name
 */
public record TypeScope(
    Map<Type.Variable, Term> variables,
    Map<String, Helper> aliases,
    @Nullable QualifiedName self,
    List<Term> own,
    List<TypeParameter> brackets) {
  public static final TypeScope MODULE =
      new TypeScope(Map.of(), Map.of(), null, List.of(), List.of());

  /** A declared helper, and the variables that it takes as arguments. */
  record Helper(Term name, List<Type.Variable> arguments) {}

  /** The scope of a definition inside this one. */
  TypeScope inner() {
    return new TypeScope(variables, aliases, self, List.of(), List.of());
  }

  /** The scope of a helper, which is declared at the top of the module. */
  TypeScope hoisted() {
    return new TypeScope(Map.of(), aliases, null, List.of(), List.of());
  }

  TypeScope withSelf(@Nullable QualifiedName owner) {
    return new TypeScope(variables, aliases, owner, own, brackets);
  }

  TypeScope withAlias(String hint, Helper alias) {
    return new TypeScope(variables, with(aliases, hint, alias), self, own, brackets);
  }

  /** With a variable that is declared elsewhere. */
  TypeScope knowing(Type.Variable variable, Term spelling) {
    return new TypeScope(with(variables, variable, spelling), aliases, self, own, brackets);
  }

  /** With a type parameter of the innermost definition. */
  TypeScope binding(Type.Variable variable, Term spelling, @Nullable TypeParameter bracket) {
    boolean variadic = variable.kind() == Type.Variable.Kind.TYPE_VAR_TUPLE;
    Term argument = variadic ? Term.typing("Unpack").of(spelling) : spelling;
    return new TypeScope(
        with(variables, variable, spelling),
        aliases,
        self,
        Stream.concat(own.stream(), Stream.of(argument)).toList(),
        Stream.concat(brackets.stream(), Stream.ofNullable(bracket)).toList());
  }

  /** The base {@code Generic} or {@code Protocol}, with the type parameters that it must list. */
  public Term listingOwn(String base) {
    return own.isEmpty() || !brackets.isEmpty()
        ? Term.typing(base)
        : new Term.Subscript(Term.typing(base), own);
  }

  /** A written term, in which bracketed type parameters may have been given other names. */
  Term respell(Term written) {
    return written.transform(part -> part instanceof Term.Local local ? respell(local) : part);
  }

  private Term respell(Term.Local local) {
    String[] path = local.name().split("\\.", 2);
    for (Map.Entry<Type.Variable, Term> entry : variables.entrySet()) {
      if (entry.getKey().equals(bracketed(path[0]))) {
        return path.length == 1 ? entry.getValue() : member(entry.getValue(), path[1]);
      }
    }
    return local;
  }

  /** The key of a written type parameter, which is known by its name alone. */
  static Type.Variable bracketed(String name) {
    return new Type.Variable(name, "", Type.Variable.Kind.TYPE_VAR);
  }

  /** {@code owner.name}. */
  static Term member(Term owner, String name) {
    if (owner instanceof Term.Local local) {
      return new Term.Local(local.name() + "." + name);
    }
    return owner instanceof Term.Reference reference && !owner.equals(Term.incomplete())
        ? new Term.Reference(reference.name().member(name))
        : Term.incomplete();
  }

  private static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
    Map<K, V> extended = new HashMap<>(map);
    extended.put(key, value);
    return extended;
  }
}
