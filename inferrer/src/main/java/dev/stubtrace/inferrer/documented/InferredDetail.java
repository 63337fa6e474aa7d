package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Adds to a documented type the detail that inference found and the docstring leaves open.
 *
 * @param isParameter whether values go in. A parameter takes all that is documented, so there a
 *     narrower class is no detail
 * @param isNegotiable which type variables may give way to a documented type
 */
record InferredDetail(Algebra algebra, boolean isParameter, Predicate<Type.Variable> isNegotiable) {
  Type addedTo(Type documented, Type inferred) {
    if (documented instanceof Type.Unknown) {
      return inferred instanceof Type.Never ? documented : inferred;
    } else if (inferred instanceof Type.Unpacked || keepsVariable(documented, inferred)) {
      return PartialTypes.keepingNone(documented, inferred);
    }
    List<Type> found = PartialTypes.informative(inferred);
    if (documented.alternatives().contains(Types.OBJECT)) {
      // A result of type object would reject every use.
      return isParameter ? Types.OBJECT : found.isEmpty() ? Types.ANY : inferred;
    }
    return PartialTypes.mapAlternatives(documented, one -> detailed(one, found));
  }

  private boolean keepsVariable(Type documented, Type inferred) {
    Type wanted = PartialTypes.withoutNone(documented);
    return inferred.alternatives().stream()
        .anyMatch(
            one ->
                one instanceof Type.Variable variable
                    && (!isNegotiable.test(variable)
                        || DocumentedType.isAnything(wanted)
                        || (fits(variable.upperBound(), wanted)
                            && fits(wanted, variable.upperBound()))));
  }

  private Type detailed(Type documented, List<Type> found) {
    List<Type> finer = found.stream().filter(one -> saysMore(one, documented)).toList();
    if (!finer.isEmpty()) {
      return Types.union(finer);
    } else if (documented instanceof Type.Instance instance) {
      Type whole = withArguments(instance, found);
      return NumpyArrays.spelled(whole, algebra.program()).orElse(whole);
    }
    Type all = Types.union(found);
    return documented instanceof Type.Callable
        ? documented
        : algebra
            .parts()
            .map(documented, (step, part) -> addedTo(part, algebra.parts().at(all, step)));
  }

  /** Whether an inferred type is the documented one, put more exactly. */
  private boolean saysMore(Type inferred, Type documented) {
    if (documented instanceof Type.Callable callable) {
      boolean isCallback = inferred instanceof Type.Protocol && fits(inferred, documented);
      return callable.signature().result() instanceof Type.Unknown
          && (isCallback || isProjectClass(inferred) || !inferred.signatures().isEmpty());
    } else if (inferred instanceof Type.Literal literal) {
      return literal.fallback().equals(documented) && !documented.equals(Types.BOOL);
    } else if (inferred instanceof Type.Guard) {
      return documented.equals(Types.BOOL);
    } else if (inferred instanceof Type.Self self) {
      return !isParameter && documented instanceof Type.Instance && fits(self.owner(), documented);
    }
    return documented instanceof Type.Instance bare
        && bare.arguments().isEmpty()
        && fillsIn(inferred, bare);
  }

  /** A standard class that stands for a callable, as in {@code key=int}, is just one sample. */
  private boolean isProjectClass(Type type) {
    return type instanceof Type.ClassObject object
        && object.instance() instanceof Type.Instance made
        && !algebra.classes().isFromStub(made);
  }

  private boolean fillsIn(Type inferred, Type.Instance bare) {
    if (inferred instanceof Type.ClassObject) {
      return bare.equals(Types.TYPE);
    }
    Type plain = ClassHierarchy.withoutKeys(algebra.program().expand(inferred));
    if (ClassHierarchy.nominal(plain).filter(one -> one.name().equals(bare.name())).isPresent()) {
      return true;
    } else if (algebra.classes().typeParameterCount(bare) == 0 || plain.children().isEmpty()) {
      return false;
    }
    // A list of a union would reject a list of one of its members, which a wider type takes.
    boolean isMixed = plain.children().stream().anyMatch(Type.Union.class::isInstance);
    return isParameter
        ? isMixed && plain instanceof Type.Instance && fits(bare, plain)
        : fits(plain, bare);
  }

  private Type withArguments(Type.Instance documented, List<Type> found) {
    List<Type.Instance> views =
        found.stream().flatMap(one -> counterpart(one, documented).stream()).toList();
    int count = algebra.classes().typeParameterCount(documented);
    if (views.isEmpty() || count == 0) {
      return documented;
    }
    // What a generator is sent and returns is detail too.
    boolean isGenerator =
        !isParameter
            && documented.name().qualname().endsWith("Iterator")
            && found.get(0) instanceof Type.Instance only
            && only.name().qualname().endsWith("Generator");
    Type.Instance shape = isGenerator ? (Type.Instance) found.get(0) : documented;
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < Math.max(count, shape.arguments().size()); i++) {
      int index = i;
      Type inferred = Types.union(views.stream().map(view -> view.argument(index)).toList());
      arguments.add(i < count ? addedTo(documented.argument(i), inferred) : shape.argument(i));
    }
    return new Type.Instance(shape.name(), arguments);
  }

  /** An inferred type whose arguments line up with the documented ones. */
  private Optional<Type.Instance> counterpart(Type inferred, Type.Instance documented) {
    Type plain = ClassHierarchy.withoutKeys(inferred);
    if (plain instanceof Type.Instance wider
        && algebra.classes().derives(documented, wider.name())
        && !wider.arguments().isEmpty()) {
      return Optional.of(wider);
    }
    return plain instanceof Type.Instance || plain instanceof Type.Tuple
        ? algebra.program().viewAs(plain, documented.name())
        : Optional.empty();
  }

  private boolean fits(Type source, Type target) {
    return algebra.program().isAssignable(source, target);
  }
}
