package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The members of a class, in typeshed's order: variables first, the rest as in the source. */
record ClassMembers(Namespace place, ClassInfo type) {
  List<Definition> of(Stmt.ClassDef node) {
    List<Definition> members = new ArrayList<>();
    for (NameBinding binding : NameBindings.of(place)) {
      members.addAll(define(binding));
    }
    if (!type.isTypedDict() && !hasFields()) {
      members.addAll(new UndeclaredNames(place).ofClass(type, node));
    }
    if (type.isEnum()) {
      EnumMembers.declareValueType(place, type.name(), members);
    }
    if (place.module().isPython2()) {
      members.addAll(python3Names(members));
    }
    members.sort(Comparator.comparingInt(this::rank));
    return members;
  }

  private List<Definition> define(NameBinding binding) {
    if (!(binding.declaration() instanceof Declaration.OfVariable variable)) {
      return binding.definitions(place);
    } else if (type.isEnum() && EnumMembers.isMember(place, binding.symbol(), variable)) {
      return List.of(EnumMembers.define(place, type, binding.name(), variable));
    } else if (hasFields() && new FieldDefinitions(place, type).isField(variable)) {
      return List.of(new FieldDefinitions(place, type).define(binding.symbol(), variable));
    } else if (binding.name().equals("__hash__") && Constants.isNone(variable.value())) {
      return List.of(
          new Definition.Variable(
              "__hash__", variable.statement(), Accessors.NOTHING, Qualifier.CLASS_VAR, null));
    }
    List<Definition> defined = binding.definitions(place);
    if (!(defined.get(0) instanceof Definition.Variable attribute)) {
      return defined;
    }

    Optional<Definition.Variable> own =
        variable.annotation() == null
            ? new InheritedAttributes(place, type)
                .adjust(attribute, binding.symbol().isInstanceOnly())
            : Optional.of(attribute);
    return own.map(
            one -> hasFields() ? besideFields(one, binding.symbol()) : List.<Definition>of(one))
        .orElse(List.of());
  }

  private boolean hasFields() {
    return type.dataclass().isPresent() || (type.isNamedTuple() && !derivesFromCall());
  }

  private boolean derivesFromCall() {
    return type.body().orElseThrow().node().bases().stream().anyMatch(Expr.Call.class::isInstance);
  }

  /**
   * In a dataclass or a named tuple, a plain annotation would make a field of an attribute. So it
   * is declared as a class variable, or else as a property.
   */
  private List<Definition> besideFields(Definition.Variable attribute, Symbol symbol) {
    String name = attribute.name();
    Annotation value = attribute.annotation();
    if (!type.isNamedTuple() && !symbol.isInstanceOnly() && value.type().variables().isEmpty()) {
      return List.of(attribute.asClassVariable());
    }
    Definition getter = Accessors.readOnly(name, value);
    return type.isNamedTuple()
        ? List.of(getter)
        : List.of(getter, Accessors.of(name, Decorators.setterOf(name), Accessors.setter(value)));
  }

  /** Checkers look for {@code __next__} and {@code __bool__}, not for their Python 2 names. */
  private List<Definition> python3Names(List<Definition> members) {
    List<Definition> aliases = new ArrayList<>();
    Set<String> names = new HashSet<>(members.stream().map(Definition::name).toList());
    for (Definition member : members) {
      String renamed = Python2Names.method(member.name());
      boolean applies = member.name().startsWith("__") || type.lookUp("__iter__").isPresent();
      if (member instanceof Definition.Function
          && renamed.startsWith("__")
          && applies
          && names.add(renamed)) {
        aliases.add(Definition.Assignment.plain(renamed, new Term.Local(member.name())));
      }
    }
    return aliases;
  }

  private boolean isMethod(String name) {
    return type.ownMember(name)
        .filter(one -> one.declaration() instanceof Declaration.OfFunction)
        .isPresent();
  }

  private int rank(Definition member) {
    if (member instanceof Definition.Variable) {
      return 1;
    }
    boolean isEnumMember =
        type.isEnum()
            && member instanceof Definition.Assignment one
            && !(one.value() instanceof Term.Local alias && isMethod(alias.name()));
    return isEnumMember ? 0 : 2;
  }
}
