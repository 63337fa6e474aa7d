package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.BoundedCache;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Question;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.ArgumentMatcher;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.python.type.Variance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads from declared signatures what a call puts into a container.
 *
 * <p>A parameter such as {@code list[T]} is mutable, since it is invariant in {@code T}. Whatever
 * else the call passes as a {@code T} is taken to end up in it: that covers {@code append} and
 * {@code put} as it does {@code heappush}. A method that a read-only ancestor has too only looks a
 * value up, and so does an argument that some overload takes as any type.
 */
final class Insertions {
  /** A container with only what one call adds, and the argument that it is added to. */
  record Insertion(int argument, Type.Instance added) {}

  private record Method(QualifiedName owner, String name) {}

  private final Algebra algebra;
  private final Program program;
  private final BoundedCache<Method, List<Signature>> methods = new BoundedCache<>();
  private final BoundedCache<Question, List<Insertion>> calls = new BoundedCache<>();

  Insertions(Algebra algebra) {
    this.algebra = algebra;
    this.program = algebra.program();
  }

  /** The overloads of a method, unbound, or none if it cannot add anything. */
  List<Signature> signaturesOf(ClassInfo container, String method) {
    return methods.get(
        new Method(container.name(), method),
        () -> isReadOnly(container, method) ? List.of() : unbound(container, method));
  }

  /**
   * The container with only that in it which a method gives, if it gives what the container holds.
   */
  Optional<Type> holdingResult(ClassInfo container, String method, Type result) {
    for (Signature signature : unbound(container, method)) {
      for (Type.Variable variable : container.typeParameters()) {
        if (signature.result().alternatives().contains(variable)) {
          return Optional.of(
              container.selfType().map(one -> one.equals(variable) ? result : Types.NEVER));
        }
      }
    }
    return Optional.empty();
  }

  /** The receiver of a method is its first argument here. */
  List<Insertion> of(List<Signature> overloads, List<Argument> arguments) {
    if (overloads.stream().allMatch(one -> one.typeParameters().isEmpty())) {
      return List.of();
    }
    return calls.get(
        new Question(overloads, Types.NONE, arguments), () -> find(overloads, arguments));
  }

  private List<Insertion> find(List<Signature> overloads, List<Argument> arguments) {
    List<Attempt> fitting =
        overloads.stream()
            .map(one -> new Attempt(one, arguments))
            .filter(Attempt::takesCount)
            .toList();
    if (fitting.stream().allMatch(one -> one.containers().isEmpty())) {
      return List.of();
    } else if (fitting.size() > 1) {
      fitting = fitting.stream().filter(Attempt::takesTypes).toList();
    }
    List<Insertion> found = new ArrayList<>();
    if (!fitting.isEmpty()) {
      for (ArgumentMatcher.Match container : fitting.get(0).containers()) {
        for (Type.Instance added : fitting.get(0).added(container, fitting)) {
          found.add(new Insertion(container.argument(), added));
        }
      }
    }
    return found;
  }

  private List<Signature> unbound(ClassInfo container, String method) {
    return algebra
        .cache()
        .member(new Type.ClassObject(Types.instance(container.name())), method)
        .filter(member -> member.kind() == SymbolType.Kind.FUNCTION)
        .map(member -> member.type().signatures())
        .orElse(List.of());
  }

  private boolean isReadOnly(ClassInfo container, String method) {
    return container.mro().stream()
        .anyMatch(
            ancestor ->
                ancestor.ownMember(method).isPresent()
                    && program.variances(ancestor).contains(Variance.COVARIANT));
  }

  /** One overload, with the parameter that each argument goes to. */
  private final class Attempt {
    private final Signature signature;
    private final List<Argument> arguments;
    private final ArgumentMatcher matcher;

    Attempt(Signature signature, List<Argument> arguments) {
      this.signature = signature;
      this.arguments = arguments;
      this.matcher = new ArgumentMatcher(program, signature.parameters(), arguments);
    }

    boolean takesCount() {
      return matcher.failure().isEmpty();
    }

    /** The container itself is left out: it is about to change. */
    boolean takesTypes() {
      List<Argument> plain =
          LibraryCalls.retyped(
              arguments,
              type -> DeclaredTypes.present(DeclaredTypes.asArgument(Probe.erase(type))));
      for (ArgumentMatcher.Match container : containers()) {
        plain.set(container.argument(), plain.get(container.argument()).withType(Types.UNKNOWN));
      }
      return algebra.cache().call(new Type.Callable(signature), plain).isPresent();
    }

    List<ArgumentMatcher.Match> containers() {
      return matcher.matches().stream()
          .limit(1)
          .filter(match -> isMutable(declared(match)))
          .toList();
    }

    /** A keyword that goes to {@code **kwargs} is a key, and so an addition of its own. */
    List<Type.Instance> added(ArgumentMatcher.Match container, List<Attempt> overloads) {
      Type.Instance declared = (Type.Instance) declared(container);
      List<Type.Instance> additions = new ArrayList<>();
      Map<Type.Variable, Type> values = new HashMap<>();
      for (ArgumentMatcher.Match match : matcher.matches()) {
        if (match.equals(container)
            || overloads.stream().anyMatch(other -> other.takesAsAnything(match.argument()))) {
          continue;
        }
        Argument argument = arguments.get(match.argument());
        if (argument.kind() == Argument.Kind.KEYWORD
            && signature.parameters().get(match.parameter()).isVariadic()) {
          additions.add(Types.dict(Types.literal(argument.name()), match.value()));
        } else {
          collect(declared(match), Types.itemOf(match.value()), values);
        }
      }
      if (values.keySet().stream().anyMatch(declared.variables()::contains)) {
        declared.variables().forEach(variable -> values.putIfAbsent(variable, Types.NEVER));
        additions.add((Type.Instance) declared.substitute(values));
      }
      return additions;
    }

    /** Whether an argument goes to a type variable that has nothing to do with the container. */
    private boolean takesAsAnything(int argument) {
      return matcher.matches().stream()
          .filter(match -> match.argument() == argument)
          .map(this::declared)
          .anyMatch(
              type ->
                  type instanceof Type.Variable variable
                      && !declared(matcher.matches().get(0)).variables().contains(variable));
    }

    private Type declared(ArgumentMatcher.Match match) {
      return signature.parameters().get(match.parameter()).type();
    }
  }

  private boolean isMutable(Type declared) {
    return declared instanceof Type.Instance generic
        && !generic.variables().isEmpty()
        && generic.variables().stream()
            .allMatch(
                variable ->
                    variable.constraints().isEmpty()
                        && variable.kind() == Type.Variable.Kind.TYPE_VAR)
        && program
            .classInfo(generic.name())
            .map(program::variances)
            .filter(variances -> variances.stream().anyMatch(one -> one != Variance.COVARIANT))
            .isPresent();
  }

  /** Finds the values of variables by structure, which keeps probes and known keys as they are. */
  private void collect(Type declared, Type value, Map<Type.Variable, Type> values) {
    if (declared instanceof Type.Variable variable) {
      values.merge(variable, value, Types::union);
    } else if (declared instanceof Type.Union options) {
      Type rest = options.members().contains(Types.NONE) ? PartialTypes.withoutNone(value) : value;
      options.members().stream()
          .filter(one -> !one.variables().isEmpty())
          .findFirst()
          .ifPresent(one -> collect(one, rest, values));
    } else if (declared instanceof Type.Tuple tuple) {
      for (int i = 0; i < tuple.items().size(); i++) {
        collect(tuple.items().get(i), algebra.parts().at(value, new Step.Position(i)), values);
      }
    } else if (declared instanceof Type.Instance generic && !generic.variables().isEmpty()) {
      for (Type one : algebra.opened(value)) {
        Optional<Type.Instance> view =
            one instanceof Type.None
                ? Optional.empty()
                : algebra.cache().viewAs(ClassHierarchy.withoutKeys(one), generic.name());
        for (int i = 0; view.isPresent() && i < generic.arguments().size(); i++) {
          collect(generic.argument(i), DeclaredTypes.asEvidence(view.get().argument(i)), values);
        }
      }
    }
  }
}
