package dev.stubtrace.inferrer.skeleton;

import static java.util.stream.Collectors.toSet;

import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.declared.ClassFactory;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes class statements for the named tuples and enums that calls make. */
record MadeClasses(Namespace place) {
  private static final Annotation NAMED_TUPLE = Annotation.written(Term.typing("NamedTuple"));

  /** What the body of a {@code NamedTuple} cannot define. */
  private static final Set<String> RESERVED =
      Set.of("__new__", "__init__", "__getnewargs__", "_asdict", "_fields", "_make", "_replace");

  /** The calls of other factories are kept as they are. */
  static boolean needsStatement(ClassInfo made) {
    return made.factory()
        .filter(one -> one != ClassFactory.NEW_TYPE && one != ClassFactory.TYPED_DICT)
        .isPresent();
  }

  Definition define(String name, ClassInfo made, Expr.Call call) {
    if (!made.isEnum()) {
      return namedTuple(name, made);
    }
    Stream<String> listed =
        made.ownFields().isEmpty()
            ? EnumMembers.recorded(place, made.name()).stream()
            : made.ownFields().stream().map(Field::name);
    List<Definition> members =
        new ArrayList<>(listed.filter(Identifiers::isName).map(EnumMembers::withoutValue).toList());
    EnumMembers.declareValueType(place, made.name(), members);
    Annotation base = Annotation.written(place.terms().annotation(call.func()));
    return Definition.ClassDef.of(name, List.of(base), members);
  }

  /**
   * A class over {@code namedtuple(...)}: one class where that is legal, else a base and the class.
   */
  List<Definition> overNamedTuple(Definition.ClassDef defined, ClassInfo type) {
    Definition.ClassDef base = namedTuple("_" + defined.name() + "Base", type);
    Set<String> fields = base.members().stream().map(Definition::name).collect(toSet());
    boolean merges =
        defined.bases().isEmpty()
            && defined.keywords().isEmpty()
            && defined.members().stream()
                .allMatch(
                    member ->
                        member instanceof Definition.Function
                            && !RESERVED.contains(member.name())
                            && !fields.contains(member.name()));
    if (merges) {
      List<Definition> members =
          Stream.concat(base.members().stream(), defined.members().stream()).toList();
      return List.of(defined.withBases(List.of(), base.bases()).withMembers(members));
    }
    List<Annotation> bases = new ArrayList<>(defined.bases());
    Term reference =
        place.isClass()
            ? new Term.Local(base.name())
            : new Term.Reference(place.qualified(base.name()));
    bases.add(0, Annotation.written(reference));
    return List.of(base, defined.withBases(defined.inferredParameters(), bases));
  }

  private Definition.ClassDef namedTuple(String name, ClassInfo type) {
    List<Field> fields = type.ownFields();
    Set<String> names = fields.stream().map(Field::name).collect(toSet());
    boolean isSpellable =
        !fields.isEmpty()
            && names.size() == fields.size()
            && names.stream().allMatch(one -> Identifiers.isName(one) && !one.startsWith("_"));
    if (!isSpellable) {
      return Definition.ClassDef.of(
          name, List.of(Annotation.written(Term.incomplete())), List.of());
    }
    List<Definition> members = fields.stream().map(field -> field(type, field)).toList();
    return Definition.ClassDef.of(name, List.of(NAMED_TUPLE), members);
  }

  private Definition field(ClassInfo owner, Field field) {
    Annotation annotation =
        field.type() instanceof Type.Unknown
            ? place.inferred(owner.name().member(field.name()))
            : Annotation.of(Inferred.written(field.type()));
    return Definition.Variable.of(field.name(), annotation)
        .with(Qualifier.NONE, field.isOptional() ? Term.ellipsis() : null);
  }
}
