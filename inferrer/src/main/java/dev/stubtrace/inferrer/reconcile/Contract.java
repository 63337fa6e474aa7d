package dev.stubtrace.inferrer.reconcile;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.LibraryOverrides;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Member;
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
import java.util.function.Function;

/**
 * What an overridden method promises, in the terms of one override.
 *
 * @param parameters the types that it takes, by the position of the override's parameter
 */
record Contract(String name, SortedMap<Integer, Type> parameters, Type result) {
  static Contract ofProject(
      Routine override,
      InferredSignature own,
      Routine base,
      InferredSignature signature,
      GenericClasses generics) {
    ClassInfo owner = override.owner().orElseThrow();
    ClassInfo ancestor = base.owner().orElseThrow();
    Map<Type.Variable, Type> arguments =
        new HashMap<>(owner.bindingsOf(ancestor, owner.selfType()));
    arguments.putAll(generics.argumentsOf(ancestor, owner));
    Function<Inferred, Type> inherited =
        one -> rescoped(one.type().substitute(arguments), base.dottedName(), override);
    SortedMap<Integer, Type> parameters = new TreeMap<>();
    for (int position : override.argumentPositions()) {
      Overrides.counterpart(new Slot.OfParameter(override, position), base)
          .map(slot -> inherited.apply(signature.parameter(slot.position())))
          // A base that took too many kinds to list leaves each override to say its own.
          .filter(
              type ->
                  !(type instanceof Type.Any)
                      || PartialTypes.isBlank(own.parameter(position).type()))
          .ifPresent(type -> parameters.put(position, type));
    }
    return new Contract(
        base.outlined().qualname(), parameters, inherited.apply(signature.result()));
  }

  /** For a method of typeshed or of another library that has stubs. */
  static Optional<Contract> ofLibrary(
      Routine override, GenericClasses generics, Evidence evidence) {
    ClassInfo owner = override.owner().orElseThrow();
    return LibraryOverrides.baseOf(override, evidence.codebase())
        .flatMap(
            base ->
                evidence
                    .program()
                    .memberIn(
                        base,
                        generics.asAncestor(owner, base),
                        new Type.Self(owner.selfType()),
                        override.name()))
        .filter(member -> member.owner() != null && member.kind().isMethod())
        .map(member -> ofMember(override, member, new Presentation(evidence)));
  }

  /** An overloaded method promises nothing that one signature could take over. */
  private static Contract ofMember(Routine override, Member member, Presentation presentation) {
    String name = Objects.requireNonNull(member.owner()).name().member(override.name()).toString();
    List<Signature> overloads = presentation.ofDeclared(member.type()).signatures();
    SortedMap<Integer, Type> parameters = new TreeMap<>();
    if (overloads.size() != 1) {
      return new Contract(name, parameters, Types.UNKNOWN);
    }
    Signature base = overloads.get(0);
    for (int position : override.argumentPositions()) {
      Overrides.counterpart(new Slot.OfParameter(override, position), base, 0)
          .map(base.parameters()::get)
          .ifPresent(one -> parameters.put(position, rescoped(one.type(), name, override)));
    }
    Type result = override.isAsync() ? Types.UNKNOWN : rescoped(base.result(), name, override);
    return new Contract(name, parameters, result instanceof Type.Any ? Types.UNKNOWN : result);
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
