package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Generators;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells whether a checker would let a client use a value of some type as it does. */
public final class UseCheck {
  /** The methods that Python turns to where a class lacks a special one. */
  private static final Map<String, List<String>> SUBSTITUTES =
      Map.of(
          "__contains__", List.of("__iter__", "__getitem__"), "__iter__", List.of("__getitem__"));

  private final Evidence evidence;
  private final Program program;
  private final StubView stubs;

  public UseCheck(Evidence evidence, StubView stubs) {
    this.evidence = evidence;
    this.program = evidence.program();
    this.stubs = stubs;
  }

  /** The alternatives that get as far as a use, and cannot serve it. */
  List<Type> misfits(Use use) {
    List<Type> reaching = alternativesOf(use.seenAs());
    List<Type> misfits = reaching.stream().filter(one -> !serves(one, use.constraint())).toList();
    // What no type of the value could serve is a fault of the client, or an attribute made at run
    // time.
    boolean isServable =
        misfits.size() < reaching.size()
            || misfits.stream().anyMatch(one -> subclassServes(one, use.constraint()));
    return isServable ? misfits : List.of();
  }

  public boolean servesAll(Type type, List<Use> uses) {
    return alternativesOf(type).stream()
        .allMatch(one -> uses.stream().allMatch(use -> serves(one, use.constraint())));
  }

  public List<Type> alternativesOf(Type type) {
    Type open = type instanceof Type.Recursive alias ? alias.unfold() : type;
    return program.expand(open).alternatives().stream()
        .flatMap(
            one ->
                one instanceof Type.Recursive alias
                    ? alias.unfold().alternatives().stream()
                    : Stream.of(one))
        .toList();
  }

  /** A generator that is written as an iterator reads nothing that is sent, and returns None. */
  static Optional<Type> asGenerator(Type iterator, Constraint constraint) {
    return constraint
        .member()
        .flatMap(name -> Generators.withMember(iterator, name, Types.ANY, Types.NONE));
  }

  private boolean subclassServes(Type type, Constraint constraint) {
    if (type instanceof Type.ClassObject object) {
      return subclassServes(object.instance(), constraint);
    }
    return type.equals(Types.OBJECT)
        || asGenerator(type, constraint).isPresent()
        || (type instanceof Type.Instance base
            && evidence.codebase().isSubclassed(base.name())
            && evidence.codebase().classes().stream()
                .anyMatch(
                    info -> info.derivesFrom(base.name()) && serves(info.selfType(), constraint)));
  }

  private boolean serves(Type type, Constraint constraint) {
    if (type.isDynamic() || type instanceof Type.Variable) {
      return true;
    } else if (constraint instanceof Constraint.Expected expected) {
      return takes(expected.byAnyOverload(), type);
    } else if (constraint instanceof Constraint.Handed handed) {
      return stubs.parameter(handed.to()).map(parameter -> takes(parameter, type)).orElse(true);
    } else if (constraint instanceof Constraint.Operand) {
      return !(type instanceof Type.None);
    } else if (constraint.callsValue()) {
      return !program.signaturesOf(type).isEmpty();
    }
    return constraint.member().map(name -> has(type, name, constraint)).orElse(true);
  }

  private boolean takes(Type parameter, Type argument) {
    Type nominal = ClassHierarchy.withoutKeys(argument);
    return !parameter.variables().isEmpty()
        || program.isAssignable(ClassHierarchy.bare(nominal), parameter)
        || program.isAssignable(nominal, parameter);
  }

  private boolean has(Type type, String name, Constraint constraint) {
    if (program.member(type, name).isEmpty()) {
      boolean isSpecial = name.startsWith("__");
      return SUBSTITUTES.getOrDefault(name, isSpecial ? List.of() : List.of("__getattr__")).stream()
          .anyMatch(other -> program.member(type, other).isPresent());
    }
    // A list has __getitem__, but not for the keys of a dict.
    return !(constraint instanceof Constraint.Invocation call
            && name.endsWith("item__")
            && evidence.algebra().classes().isFromStub(type))
        || program.callMethod(ClassHierarchy.bare(type), name, keyOnly(call))
            instanceof CallResult.Success;
  }

  private static List<Argument> keyOnly(Constraint.Invocation call) {
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      arguments.add(
          argument.withType(
              arguments.isEmpty() && argument.type() instanceof Type.Literal
                  ? argument.type()
                  : Types.UNKNOWN));
    }
    return arguments;
  }
}
