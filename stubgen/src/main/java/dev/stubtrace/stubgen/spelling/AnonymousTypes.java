package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Definition.Assignment.Form;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.python.type.Variance;
import dev.stubtrace.stubgen.spelling.TypeScope.Helper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Declares protocols, TypedDicts and recursive aliases: each one once, under a private name. */
final class AnonymousTypes {
  /** What makes two helpers the same, whatever their hints and the names of their variables. */
  private record Key(Object shape, List<Type> bounds, Map<String, Helper> aliases) {}

  private final String module;
  private final HelperNames names;
  private final TypeSpeller speller;
  private final Program program;
  private final Map<Key, String> known = new HashMap<>();
  private final List<Definition> declarations = new ArrayList<>();

  AnonymousTypes(String module, HelperNames names, TypeSpeller speller, Program program) {
    this.module = module;
    this.names = names;
    this.speller = speller;
    this.program = program;
  }

  List<Definition> declarations() {
    return declarations;
  }

  /** Empty for a type of any other kind. */
  Optional<Term> spell(Type type, TypeScope scope) {
    Optional<Helper> helper =
        type instanceof Type.BackReference reference
            ? Optional.ofNullable(scope.aliases().get(reference.nameHint()))
            : hint(type).map(hint -> declared(type, hint, scope));
    return helper.map(found -> speller.applied(found.name(), found.arguments(), scope));
  }

  /** The variables of a type, but for those that the methods of a protocol bind themselves. */
  static List<Type.Variable> freeVariables(Type type) {
    List<Type.Variable> free = type.variables();
    type.walk(
        part -> {
          if (part instanceof Type.Protocol protocol) {
            protocol.members().stream()
                .filter(member -> member.kind() == Type.Protocol.Kind.METHOD)
                .flatMap(member -> member.type().signatures().stream())
                .forEach(signature -> free.removeAll(signature.typeParameters()));
          }
        });
    return free;
  }

  private static Optional<String> hint(Type type) {
    if (type instanceof Type.Protocol protocol) {
      return Optional.of(protocol.nameHint());
    } else if (type instanceof Type.TypedDict dict) {
      return Optional.of(dict.nameHint());
    }
    return type instanceof Type.Recursive alias ? Optional.of(alias.nameHint()) : Optional.empty();
  }

  private Helper declared(Type type, String hint, TypeScope scope) {
    Type body = type instanceof Type.Recursive alias ? alias.body() : type;
    boolean canBeGeneric = !(body instanceof Type.TypedDict dict) || hasNamedFields(dict);
    List<Type.Variable> parameters = canBeGeneric ? freeVariables(type) : List.of();
    Key key = key(type, parameters, scope);
    String name = known.get(key);
    if (name != null) {
      return new Helper(Term.reference(module, name), parameters);
    }
    name = names.fresh(hint);
    known.put(key, name);
    Helper helper = new Helper(Term.reference(module, name), parameters);
    TypeScope outer = scope.hoisted();
    declarations.add(
        declare(name, body, parameters, body.equals(type) ? outer : outer.withAlias(hint, helper)));
    return helper;
  }

  private static Key key(Type type, List<Type.Variable> parameters, TypeScope scope) {
    Map<Type.Variable, Type> numbered = new HashMap<>();
    parameters.forEach(one -> numbered.put(one, one.withName("", "#" + numbered.size())));
    Type normal = type.substitute(numbered);
    Object shape = normal;
    if (normal instanceof Type.Protocol protocol) {
      shape = new HashSet<>(protocol.members());
    } else if (normal instanceof Type.TypedDict dict) {
      shape = new HashSet<>(dict.fields());
    }
    boolean refersBack = type.contains(Type.BackReference.class::isInstance);
    return new Key(
        shape,
        parameters.stream().map(Type.Variable::upperBound).toList(),
        refersBack ? scope.aliases() : Map.of());
  }

  private Definition declare(
      String name, Type body, List<Type.Variable> parameters, TypeScope outer) {
    Generics generics = speller.generics();
    List<Type.Variable> own =
        parameters.stream().map(one -> one.withVariance(variance(body, one))).toList();
    TypeScope scope = generics.bind(outer, own, generics.inBrackets());
    if (body instanceof Type.Protocol protocol) {
      TypeScope inside = scope.withSelf(Types.OBJECT.name());
      List<Definition> members = new ProtocolMembers(speller, inside).of(protocol);
      return helperClass(name, scope, List.of(scope.listingOwn("Protocol")), List.of(), members);
    } else if (body instanceof Type.TypedDict dict) {
      return hasNamedFields(dict) ? typedDict(name, dict, scope) : typedDictCall(name, dict, scope);
    }
    Form form = generics.inBrackets() ? Form.TYPE_STATEMENT : Form.TYPE_ALIAS;
    return new Definition.Assignment(name, form, scope.brackets(), speller.spell(body, scope));
  }

  /** Only a protocol must declare the variance that its members give it. */
  private Variance variance(Type body, Type.Variable variable) {
    return body instanceof Type.Protocol && variable.kind() == Type.Variable.Kind.TYPE_VAR
        ? program.varianceIn(body, variable).orElse(Variance.COVARIANT)
        : Variance.INVARIANT;
  }

  private Definition typedDict(String name, Type.TypedDict dict, TypeScope scope) {
    boolean isTotal = dict.fields().stream().anyMatch(Type.Keyed.Field::required);
    List<Definition> fields = new ArrayList<>();
    for (Type.Keyed.Field field : dict.fields()) {
      Term type = isTotal ? marked(field, scope) : speller.spell(field.type(), scope);
      fields.add(
          new Definition.Variable(
              field.name(), null, Annotation.written(type), Qualifier.NONE, null));
    }
    List<Term> bases = new ArrayList<>(List.of(Term.typing("TypedDict")));
    if (scope.listingOwn("Generic") instanceof Term.Subscript generic) {
      bases.add(generic);
    }
    List<Term> keywords =
        isTotal ? List.of() : List.of(new Term.Keyword("total", Term.flag(false)));
    return helperClass(name, scope, bases, keywords, fields);
  }

  private Definition typedDictCall(String name, Type.TypedDict dict, TypeScope scope) {
    List<Term> entries =
        dict.fields().stream()
            .flatMap(field -> Stream.of(Term.text(field.name()), marked(field, scope)))
            .toList();
    List<Term> arguments = List.of(Term.text(name), new Term.Display(Term.Brackets.DICT, entries));
    return Definition.Assignment.plain(name, new Term.Call(Term.typing("TypedDict"), arguments));
  }

  private Term marked(Type.Keyed.Field field, TypeScope scope) {
    Term type = speller.spell(field.type(), scope);
    return field.required() ? type : Term.typing("NotRequired").of(type);
  }

  private static boolean hasNamedFields(Type.TypedDict dict) {
    return dict.fields().stream()
        .allMatch(field -> Identifiers.isName(field.name()) && !field.name().startsWith("__"));
  }

  private static Definition helperClass(
      String name, TypeScope scope, List<Term> bases, List<Term> keywords, List<Definition> body) {
    List<Annotation> written = bases.stream().map(Annotation::written).toList();
    return new Definition.ClassDef(
        name, null, List.of(), scope.brackets(), List.of(), written, keywords, false, body);
  }
}
