package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Combines what the source says of a value with what the run showed.
 *
 * <p>The run is exact but incomplete. The source is complete, but it blurs: a helper that serves
 * many callers gives each of them the union of all. So the source adds None and the choices that it
 * spells out, and is otherwise believed only as far as the run confirms it.
 */
public record RunOverlay(ClassHierarchy classes, Joiner joiner, boolean isPython2) {
  private static final int MAX_BELIEVED_ALTERNATIVES = 2;

  /** Keeps the probes of the source, so that the result still shows where the value came from. */
  public Type combine(Type source, Type observed) {
    List<Type> claims = PartialTypes.informative(source);
    // A function may return an item or else a default, and a run often shows just one of the two.
    boolean isEitherArgument =
        claims.size() == MAX_BELIEVED_ALTERNATIVES && claims.stream().allMatch(Probe::isProbe);
    return combine(source, observed, isEitherArgument);
  }

  /** The same for a choice that the source spells out, of which a short one is believed whole. */
  public Type combineChoice(Type source, Type observed) {
    int alternatives = PartialTypes.informative(joiner.join(List.of(Probe.erase(source)))).size();
    return combine(source, observed, alternatives <= MAX_BELIEVED_ALTERNATIVES);
  }

  private Type combine(Type source, Type observed, boolean isBelieved) {
    Type seen = worthKeeping(observed, source);
    if (seen instanceof Type.Never) {
      return source instanceof Type.Never ? observed : source;
    }
    List<Type> unexplained = new ArrayList<>(seen.alternatives());
    List<Type> combined = new ArrayList<>();
    for (Type claim : source.alternatives()) {
      if (claim.isDynamic() || claim.equals(Types.OBJECT)) {
        continue;
      }
      List<Type> covered = seen.alternatives().stream().filter(one -> covers(claim, one)).toList();
      if (!covered.isEmpty()) {
        combined.add(
            Probe.isProbe(claim) && (!isBelieved || Probe.boundOf(claim) instanceof Type.Unknown)
                ? confirmed((Type.Symbolic) claim, covered)
                : refined(claim, covered, isBelieved));
        unexplained.removeAll(covered);
      } else if ((claim instanceof Type.None && !isBlurred(source, seen))
          || isBelieved
          || PartialTypes.isBlank(seen)) {
        combined.add(claim);
      }
    }
    // A source that did not foresee what came has misread the library behind the value.
    Type surprise = Types.union(unexplained);
    if (isBelieved
        && !PartialTypes.isOpen(source)
        && !PartialTypes.isBlank(surprise)
        && Types.union(source, surprise).alternatives().stream().anyMatch(classes::isInstalled)) {
      return combine(source, observed, false);
    }
    return joiner.join(withUnexplained(combined, unexplained, source));
  }

  /** Whether the source names classes that never came this way. Its None is then one of them. */
  private boolean isBlurred(Type source, Type seen) {
    return PartialTypes.informative(Probe.erase(source)).stream()
        .anyMatch(claim -> seen.alternatives().stream().noneMatch(one -> isCaseOf(one, claim)));
  }

  /**
   * Where the source shows that only arguments come out, whatever else the run showed was an
   * argument too: one that a trace could not see, such as an item of an iterator.
   */
  private List<Type> withUnexplained(List<Type> combined, List<Type> unexplained, Type source) {
    List<Type> claims = PartialTypes.informative(source);
    boolean isOnlyArguments =
        !claims.isEmpty()
            && claims.stream()
                .allMatch(claim -> Probe.in(claim).filter(Probe::isInParameter).isPresent())
            && !PartialTypes.isOpen(source);
    List<Type> all = new ArrayList<>(combined);
    boolean mayBeNone = claims.stream().map(Probe::boundOf).anyMatch(PartialTypes::isOpen);
    if (isOnlyArguments
        && !unexplained.isEmpty()
        && (mayBeNone || !unexplained.contains(Types.NONE))) {
      Type seen = Types.union(unexplained);
      claims.forEach(claim -> all.add(((Type.Symbolic) claim).withBound(seen)));
    } else if (claims.stream().allMatch(Type::isDynamic) && isSampleData(unexplained)) {
      return List.of(Types.ANY);
    } else {
      all.addAll(unexplained);
    }
    return all;
  }

  /** Data of several kinds, where the source names none, is whatever the input happened to hold. */
  private static boolean isSampleData(List<Type> seen) {
    List<Type> kinds = PartialTypes.informative(Types.union(seen));
    return kinds.stream().filter(ClassHierarchy::isPlainData).count() > 1;
  }

  /** A class without a name adds nothing where the source names a real one. */
  private static Type worthKeeping(Type observed, Type source) {
    boolean namesRealClass =
        !PartialTypes.isBlank(source)
            && !source.hasSymbolic()
            && !source.contains(Type.Opaque.class::isInstance);
    return PartialTypes.filter(
        observed,
        one -> !(one instanceof Type.Unknown) && !(namesRealClass && one instanceof Type.Opaque));
  }

  private boolean covers(Type claim, Type observed) {
    return Probe.erase(claim).alternatives().stream().anyMatch(one -> isCaseOf(observed, one));
  }

  private boolean isCaseOf(Type observed, Type claim) {
    return classes.isInstance(observed, claim)
        || (claim instanceof Type.Variable written && covers(written.upperBound(), observed))
        || (classes.isNewType(claim) && classes.isInstance(claim, ClassHierarchy.bare(observed)))
        || (isPython2 && Python2Bytes.mayHaveBeen(observed, claim))
        || (claim.equals(Types.FLOAT) && observed.equals(Types.INT))
        || (claim instanceof Type.Opaque && observed instanceof Type.Opaque);
  }

  /**
   * A parameter that takes many types, or a part of one that nothing showed, comes out at this
   * place only as those that were seen.
   */
  private Type confirmed(Type.Symbolic probe, List<Type> covered) {
    Type bound = probe.upperBound();
    return bound instanceof Type.Unknown || PartialTypes.isMixed(bound)
        ? probe.withBound(
            isBlurred(bound, Types.union(covered))
                ? joiner.join(covered)
                : PartialTypes.keepingNone(bound, joiner.join(covered)))
        : probe;
  }

  private Type refined(Type claim, List<Type> covered, boolean isBelieved) {
    if (Probe.isProbe(claim) || claim instanceof Type.Self || claim instanceof Type.ClassObject) {
      return claim;
    } else if (claim instanceof Type.Callable && covered.stream().allMatch(this::isOwnObject)) {
      // A class that was used as a decorator has put an instance in the function's place.
      return joiner.join(covered);
    } else if (claim instanceof Type.Callable callable
        && callable.signature().result() instanceof Type.Any) {
      return claim;
    } else if (claim instanceof Type.Callable callable) {
      List<Type> results =
          covered.stream()
              .flatMap(one -> one.signatures().stream())
              .map(Signature::result)
              .toList();
      Signature signature = callable.signature();
      return new Type.Callable(
          signature.withResult(combine(signature.result(), joiner.join(results))));
    } else if (claim instanceof Type.Keyed dict) {
      return record(dict, joiner.join(covered));
    } else if (claim instanceof Type.Tuple tuple) {
      return tuple(tuple, joiner.join(covered));
    } else if (!isBelieved
        && covered.size() == 1
        && isOwnClass(claim)
        && isOwnClass(covered.get(0))) {
      // The base is what a helper gives to all its callers. This one always got the same subclass.
      return covered.get(0);
    }
    return claim instanceof Type.Instance instance ? instance(instance, covered) : claim;
  }

  private boolean isOwnObject(Type type) {
    return type instanceof Type.Instance && !classes.isFromStub(type);
  }

  private boolean isOwnClass(Type type) {
    return isOwnObject(type) && type.children().isEmpty();
  }

  private Type instance(Type.Instance claim, List<Type> covered) {
    List<Type.Instance> views =
        covered.stream().flatMap(one -> classes.asAncestor(one, claim.name()).stream()).toList();
    if (views.size() < covered.size() || covered.equals(List.of(ClassHierarchy.bare(claim)))) {
      return claim;
    }
    int count =
        views.stream()
            .mapToInt(view -> view.arguments().size())
            .reduce(claim.arguments().size(), Math::max);
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Type seen = joiner.join(views.stream().map(view -> view.argument(index)).toList());
      arguments.add(combine(claim.argument(i), seen));
    }
    return new Type.Instance(claim.name(), arguments);
  }

  private Type tuple(Type.Tuple claim, Type observed) {
    if (observed instanceof Type.Tuple seen && seen.items().size() == claim.items().size()) {
      return Types.tuple(
          IntStream.range(0, claim.items().size())
              .mapToObj(i -> combine(claim.items().get(i), seen.items().get(i)))
              .toList());
    }
    return joiner.join(List.of(claim, observed));
  }

  private Type record(Type.Keyed claim, Type observed) {
    if (!(observed instanceof Type.Keyed seen)) {
      return instance(ClassHierarchy.asDict(claim), observed.alternatives());
    }
    Map<String, Type.Keyed.Field> fields = new LinkedHashMap<>();
    claim.fields().forEach(field -> fields.put(field.name(), field));
    for (Type.Keyed.Field field : seen.fields()) {
      fields.merge(field.name(), field, this::field);
    }
    return claim.withFields(List.copyOf(fields.values()));
  }

  private Type.Keyed.Field field(Type.Keyed.Field claim, Type.Keyed.Field seen) {
    Type value = combine(claim.type(), seen.type());
    return new Type.Keyed.Field(claim.name(), value, claim.required() && seen.required());
  }
}
