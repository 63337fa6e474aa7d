package dev.stubtrace.inferrer.reconcile;

import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What an overridden method promises, in the terms of one override.
 *
 * @param parameters the types that it takes, by the position of the override's parameter
 */
record Contract(String name, SortedMap<Integer, Type> parameters, Type result) {
  static Contract ofProject(
      Routine override,
      Routine base,
      InferredSignature signature,
      Map<Type.Variable, Type> classArguments,
      Evidence evidence) {
    ClassInfo owner = override.owner().orElseThrow();
    Map<Type.Variable, Type> arguments =
        new HashMap<>(owner.bindingsOf(base.owner().orElseThrow(), owner.selfType()));
    arguments.putAll(classArguments);
    SortedMap<Integer, Type> parameters = new TreeMap<>();
    for (int position : override.argumentPositions()) {
      Overrides.counterpart(new Slot.OfParameter(override, position), base)
          .ifPresent(
              slot ->
                  parameters.put(
                      position,
                      rescoped(
                          signature.parameter(slot.position()).type().substitute(arguments),
                          base.dottedName(),
                          override)));
    }
    Type result =
        rescoped(signature.result().type().substitute(arguments), base.dottedName(), override);
    return new Contract(base.outlined().qualname(), parameters, result);
  }

  /** For a method of typeshed or of another library that has stubs. */
  static Optional<Contract> ofLibrary(
      Routine override, GenericClasses generics, Evidence evidence) {
    ClassInfo owner = override.owner().orElseThrow();
    Type self = new Type.Self(owner.selfType());
    return owner.mro().stream()
        .skip(1)
        .filter(ancestor -> ancestor.ownMember(override.name()).isPresent())
        .findFirst()
        .filter(ancestor -> !evidence.codebase().holds(ancestor.name()))
        .flatMap(
            ancestor ->
                evidence
                    .program()
                    .memberIn(
                        ancestor, generics.asAncestor(owner, ancestor), self, override.name()))
        .filter(
            member ->
                member.owner() != null
                    && member.kind().isMethod()
                    && !override.header().isAccessor())
        .map(
            member ->
                of(
                    override,
                    Objects.requireNonNull(member.owner()).name().member(override.name()),
                    member.type().signatures()));
  }

  private static Contract of(Routine override, QualifiedName base, List<Signature> overloads) {
    SortedMap<Integer, Type> parameters = new TreeMap<>();
    for (int position : overloads.size() == 1 ? override.argumentPositions() : List.<Integer>of()) {
      declared(override, position, overloads.get(0))
          .ifPresent(type -> parameters.put(position, rescoped(type, base.toString(), override)));
    }
    Type result =
        overloads.size() == 1 && !override.isAsync()
            ? rescoped(overloads.get(0).result(), base.toString(), override)
            : Types.UNKNOWN;
    return new Contract(
        base.toString(), parameters, result instanceof Type.Any ? Types.UNKNOWN : result);
  }

  private static Optional<Type> declared(Routine override, int position, Signature base) {
    var own = override.signature(0, any -> Types.UNKNOWN, Types.UNKNOWN).parameters().get(position);
    int index = position - override.firstArgument();
    return base.parameters().stream()
        .filter(
            one ->
                own.isVariadic()
                    ? one.kind() == own.kind()
                    : one.isKeyword() && one.name().equals(own.name()))
        .findFirst()
        .or(
            () ->
                base.parameters().stream()
                    .skip(index)
                    .findFirst()
                    .filter(one -> one.isPositional() && own.isPositional()))
        .map(one -> one.type());
  }

  /** The base's own type variables become those of the override. */
  private static Type rescoped(Type type, String baseScope, Routine override) {
    return type.transform(
        part -> {
          if (part instanceof Type.Self && !part.equals(Types.SELF)) {
            return override.header().selfType();
          }
          return part instanceof Type.Variable variable && variable.scope().equals(baseScope)
              ? variable.withName(variable.name(), override.dottedName())
              : part;
        });
  }
}
