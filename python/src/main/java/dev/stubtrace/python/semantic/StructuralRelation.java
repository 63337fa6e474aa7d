package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.ExtraItems;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.type.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Assignability by members: to protocols and TypedDicts, named or anonymous. */
final class StructuralRelation {
  private final Relation relation;
  private final Program program;

  StructuralRelation(Relation relation) {
    this.relation = relation;
    this.program = relation.program;
  }

  boolean toProtocol(Type source, Type.Instance target, ClassInfo protocol) {
    return matches(source, target, program.protocolMembers(protocol));
  }

  boolean toProtocol(Type source, Type.Protocol target) {
    return matches(
        source, target, target.members().stream().map(Type.Protocol.Member::name).toList());
  }

  boolean toTypedDict(Type source, Type target) {
    List<Field> given = relation.views.keys(source).orElse(null);
    return given != null
        && relation.assuming(
            source,
            target,
            () ->
                keysFit(
                    given,
                    extraItems(source),
                    relation.views.keys(target).orElse(List.of()),
                    extraItems(target)));
  }

  /** A key that one side does not list is held against that side's extra items. */
  private boolean keysFit(
      List<Field> given, ExtraItems givenExtra, List<Field> wanted, ExtraItems wantedExtra) {
    Map<String, Field> unmatched = new LinkedHashMap<>();
    given.forEach(key -> unmatched.put(key.name(), key));
    for (Field key : wanted) {
      if (!fits(
          Objects.requireNonNullElseGet(unmatched.remove(key.name()), givenExtra::asKey), key)) {
        return false;
      }
    }
    return Stream.concat(unmatched.values().stream(), Stream.of(givenExtra.asKey()))
        .allMatch(key -> fits(key, wantedExtra.asKey()));
  }

  private ExtraItems extraItems(Type dict) {
    return dict instanceof Type.Instance instance
        ? program
            .classInfo(instance.name())
            .map(info -> ExtraItems.of(info, instance))
            .orElse(ExtraItems.OPEN)
        : ExtraItems.OPEN;
  }

  private boolean fits(Field given, Field wanted) {
    if (wanted.isReadOnly()) {
      return (wanted.isOptional() || !given.isOptional())
          && relation.assign(given.type(), wanted.type());
    }
    return !given.isReadOnly()
        && given.isOptional() == wanted.isOptional()
        && relation.isSame(given.type(), wanted.type());
  }

  private boolean matches(Type source, Type target, List<String> names) {
    BooleanSupplier test =
        () ->
            relation.assuming(
                source,
                target,
                () -> names.stream().allMatch(name -> hasMember(source, target, name)));
    if (source.contains(Type.Variable.class::isInstance)
        || target.contains(Type.Variable.class::isInstance)) {
      return test.getAsBoolean();
    }
    ProtocolCache.Question question =
        new ProtocolCache.Question(source, target, relation.strictness);
    Boolean known = program.protocols.answers.get(question);
    if (known != null) {
      return known;
    }
    boolean answer = test.getAsBoolean();
    // A yes may rest on an assumption that is yet to fail; a no cannot.
    if (!answer || relation.assumesNothing()) {
      program.protocols.answers.put(question, answer);
    }
    return answer;
  }

  private boolean hasMember(Type source, Type protocol, String name) {
    Member given = offered(source, name).orElse(null);
    Member wanted =
        given == null ? null : program.members.lookUp(protocol, source, name).orElse(null);
    if (given == null || wanted == null || !relation.assign(given.type(), wanted.type())) {
      return false;
    }
    Type assigned = wanted.assignedType();
    if (assigned == null) {
      return true;
    }
    return given.assignedType() == null
        ? given.kind().isMethod()
        : relation.assign(assigned, given.assignedType());
  }

  /** Operators on a class go to its metaclass, not to the methods that its instances have. */
  private Optional<Member> offered(Type source, String name) {
    boolean isOperator = name.startsWith("__") && !name.equals("__call__");
    if (source instanceof Type.ClassObject && isOperator) {
      return program
          .members
          .lookUp(relation.views.nominal(source), source, name)
          .or(
              () ->
                  program
                      .member(source, name)
                      .filter(one -> one.kind() != SymbolType.Kind.FUNCTION));
    }
    return program.members.promised(source, name);
  }
}
