package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Applies what the language itself says of the special methods that no base class declares. */
final class SpecialMethods implements SignatureRule {
  private static final List<Type> EXCEPTION_DETAILS =
      Stream.of(
              new Type.ClassObject(Types.builtin("BaseException")),
              Types.builtin("BaseException"),
              Types.instance("types", "TracebackType"))
          .map(Types::optional)
          .toList();
  private static final Map<String, Type> RESULTS =
      Map.of(
          "__len__", Types.INT,
          "__int__", Types.INT,
          "__index__", Types.INT,
          "__float__", Types.FLOAT,
          "__bytes__", Types.BYTES,
          "__bool__", Types.BOOL,
          "__nonzero__", Types.BOOL,
          "__contains__", Types.BOOL);
  private static final Set<String> RETURN_NOTHING =
      Set.of("__init__", "__setattr__", "__delattr__", "__setitem__", "__delitem__");

  /** The arguments by which a descriptor learns where it stands. */
  private static final Map<String, List<Type>> OF_DESCRIPTORS =
      Map.of(
          "__get__",
          List.of(Types.OBJECT, new Type.ClassObject(Types.ANY)),
          "__set__",
          List.of(Types.OBJECT),
          "__delete__",
          List.of(Types.OBJECT),
          "__set_name__",
          List.of(new Type.ClassObject(Types.ANY)));

  private static final Set<String> BY_NAME = Set.of("__getattr__", "__getattribute__");
  private static final Set<String> ORDERINGS = Set.of("__lt__", "__le__", "__gt__", "__ge__");

  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    String name = routine.name();
    Reason reason = new Reason("special-method", "Python defines this for " + name, routine.line());
    if (BY_NAME.contains(name) && dependsOnName(signature.result().type(), routine)) {
      return signature.reviseResult(Types.ANY, reason);
    } else if (!routine.isSpecialMethod()) {
      return signature;
    } else if (name.equals("__call__")
        && isOfMetaclass(routine)
        && makesOwnClass(routine, evidence)) {
      Type made = new Type.Variable("T", routine.dottedName(), Type.Variable.Kind.TYPE_VAR);
      return signature
          .reviseParameter(0, new Type.ClassObject(made), reason)
          .reviseResult(made, reason);
    } else if (OF_DESCRIPTORS.containsKey(name)) {
      return ofAnyOwner(signature, routine, reason);
    }
    if (name.equals("__exit__") || name.equals("__aexit__")) {
      return exit(signature, routine, reason);
    } else if (name.equals("__new__")
        && (makesOwnClass(routine, evidence) || makesClasses(signature, routine))) {
      return signature.reviseResult(routine.header().selfType(), reason);
    } else if (name.equals("__deepcopy__") && routine.parameters().size() == 2) {
      Type memo = Types.dict(Types.INT, Types.ANY);
      return signature.reviseParameter(
          1, PartialTypes.keepingNone(signature.parameter(1).type(), memo), reason);
    } else if (RETURN_NOTHING.contains(name)) {
      return signature.reviseResult(Types.NONE, reason);
    }
    Type result = ORDERINGS.contains(name) ? Types.BOOL : RESULTS.get(name);
    return result != null && signature.result().type() instanceof Type.Unknown
        ? signature.reviseResult(result, reason)
        : signature;
  }

  /**
   * A union would make every name unusable, and a module serves classes and functions of all kinds.
   */
  private static boolean dependsOnName(Type result, Routine routine) {
    return PartialTypes.informative(result).size() > 1
        || (routine.owner().isEmpty()
            && result.contains(
                part -> part instanceof Type.ClassObject || part instanceof Type.Callable));
  }

  /** What a metaclass makes are its instances, whichever classes those were in one run. */
  private static boolean makesClasses(InferredSignature signature, Routine routine) {
    List<Type> results = signature.result().type().alternatives();
    return isOfMetaclass(routine)
        && routine.firstArgument() > 0
        && !results.isEmpty()
        && results.stream().allMatch(Type.ClassObject.class::isInstance);
  }

  private static boolean isOfMetaclass(Routine routine) {
    return routine.owner().orElseThrow().derivesFrom(Types.TYPE.name());
  }

  /** A descriptor is there to be put into other classes than those of one run. */
  private static InferredSignature ofAnyOwner(
      InferredSignature signature, Routine routine, Reason reason) {
    InferredSignature revised = signature;
    List<Type> wanted = Objects.requireNonNull(OF_DESCRIPTORS.get(routine.name()));
    for (int position = 1;
        position <= wanted.size() && position < routine.parameters().size();
        position++) {
      Type seen = signature.parameter(position).type();
      if (!routine.isVariadic(position) && seen.variables().isEmpty()) {
        revised =
            revised.reviseParameter(
                position, PartialTypes.keepingNone(seen, wanted.get(position - 1)), reason);
      }
    }
    return revised;
  }

  private static InferredSignature exit(
      InferredSignature signature, Routine routine, Reason reason) {
    InferredSignature revised = signature;
    for (int position : routine.argumentPositions()) {
      int index = position - routine.firstArgument();
      Type type =
          routine.isVariadic(position) || index >= EXCEPTION_DETAILS.size()
              ? Types.OBJECT
              : EXCEPTION_DETAILS.get(index);
      revised = revised.reviseParameter(position, type, reason);
    }
    return revised;
  }

  private static boolean makesOwnClass(Routine routine, Evidence evidence) {
    List<ObservedCall> calls = evidence.observations().accepted(routine);
    return routine.firstArgument() > 0
        && !calls.isEmpty()
        && calls.stream().allMatch(SpecialMethods::madeInstanceOfReceiver);
  }

  private static boolean madeInstanceOfReceiver(ObservedCall call) {
    return call.arguments().get(0).equals(new Type.ClassObject(ClassHierarchy.bare(call.result())));
  }
}
