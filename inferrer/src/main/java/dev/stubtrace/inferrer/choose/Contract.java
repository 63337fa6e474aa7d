package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.LibraryOverrides;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What an overridden method promises, in the terms of one override.
 *
 * @param parameters the type that the base takes, by the position of the override's parameter
 */
record Contract(
    String name,
    Function<Integer, Optional<Type>> parameters,
    Supplier<Type> result,
    boolean isOfProject) {

  /** Those of the nearest bases in the project, or else that of a library. */
  static List<Contract> of(Routine override, Chooser chooser, Evidence evidence) {
    GenericClasses generics = new GenericClasses(evidence);
    List<Routine> bases = evidence.overrides().basesOf(override);
    return bases.isEmpty()
        ? ofLibrary(override, generics, evidence).stream().toList()
        : bases.stream().map(base -> ofProject(override, base, chooser, generics)).toList();
  }

  private static Contract ofProject(
      Routine override, Routine base, Chooser chooser, GenericClasses generics) {
    ClassInfo owner = override.owner().orElseThrow();
    ClassInfo ancestor = base.owner().orElseThrow();
    Map<Type.Variable, Type> arguments =
        new HashMap<>(owner.bindingsOf(ancestor, owner.selfType()));
    arguments.putAll(generics.argumentsOf(ancestor, owner));
    Function<Inferred, Type> inherited =
        one -> rescoped(one.type().substitute(arguments), base.dottedName(), override);
    return new Contract(
        base.outlined().qualname(),
        position ->
            Overrides.counterpart(new Slot.OfParameter(override, position), base)
                .map(chooser::parameter)
                .map(inherited),
        () -> {
          InferredFunction function = chooser.function(base);
          var decorated = function.decorated().filter(one -> !base.isAsync());
          return inherited.apply(decorated.orElse(function.single()).result());
        },
        true);
  }

  /** An overloaded method promises nothing that one signature could take over. */
  private static Optional<Contract> ofLibrary(
      Routine override, GenericClasses generics, Evidence evidence) {
    return LibraryOverrides.baseOf(override, evidence.codebase())
        .flatMap(base -> memberIn(base, override, generics, evidence.program()))
        .filter(
            member ->
                member.owner() != null
                    && member.kind().isMethod()
                    && member.type().signatures().size() == 1)
        .map(
            member ->
                ofMember(
                    override,
                    member,
                    Shortener.ofDeclared(member.type(), evidence).signatures().get(0)));
  }

  private static Optional<Member> memberIn(
      ClassInfo base, Routine override, GenericClasses generics, Program program) {
    ClassInfo owner = override.owner().orElseThrow();
    Type receiver = new Type.Self(owner.selfType());
    return program.memberIn(base, generics.asAncestor(owner, base), receiver, override.name());
  }

  private static Contract ofMember(Routine override, Member member, Signature base) {
    String name = Objects.requireNonNull(member.owner()).name().member(override.name()).toString();
    return new Contract(
        name,
        position ->
            Overrides.counterpart(new Slot.OfParameter(override, position), base, 0)
                .map(index -> rescoped(base.parameters().get(index).type(), name, override)),
        () ->
            override.isAsync() || base.result() instanceof Type.Any
                ? Types.UNKNOWN
                : rescoped(base.result(), name, override),
        false);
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

  Reason reasonFor(Routine override) {
    return new Reason("override", "it overrides " + name, override.line());
  }
}
