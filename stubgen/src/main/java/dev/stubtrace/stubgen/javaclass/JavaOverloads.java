package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes Java's overloads fit Python's rules. Java picks the most specific, and knows types that are
 * one to Python. A checker takes the first that fits, forbids one that is never reached or that
 * contradicts another, and wants a subclass to list those of its base first and in order.
 */
record JavaOverloads(JavaSubtypes types) {
  /** The narrower first, with those merged that take the same arguments. */
  List<Signature> ordered(List<Signature> declared) {
    List<Signature> sorted = new ArrayList<>();
    for (Signature signature : declared) {
      int wider =
          IntStream.range(0, sorted.size())
              .filter(i -> takesAll(sorted.get(i), signature))
              .findFirst()
              .orElse(sorted.size());
      if (wider < sorted.size() && takesAll(signature, sorted.get(wider))) {
        sorted.set(wider, withResultOf(signature, sorted.get(wider)));
      } else {
        sorted.add(wider, signature);
      }
    }
    return reachable(consistent(reachable(sorted)));
  }

  /**
   * Those of the bases, narrowed and added to by a class. Where no list fits every base, one
   * signature that takes anything.
   */
  List<Signature> extending(List<List<Signature>> inherited, List<Signature> own) {
    for (List<Signature> first : inherited) {
      List<Signature> merged = first;
      for (List<Signature> other : inherited) {
        merged = addingTo(merged, other);
      }
      List<Signature> candidate = consistent(addingTo(merged, own));
      if (reachable(candidate).size() == candidate.size()
          && inherited.stream().allMatch(base -> overrides(candidate, base))) {
        return candidate;
      }
    }
    List<Type> results =
        Stream.concat(inherited.stream().flatMap(List::stream), own.stream())
            .map(Signature::result)
            .distinct()
            .toList();
    Stream<Type> common =
        results.stream()
            .filter(
                one ->
                    one.variables().isEmpty()
                        && results.stream().allMatch(other -> types.isSubtype(one, other)));
    return List.of(Signature.gradual(common.findFirst().orElse(Types.ANY)));
  }

  private List<Signature> addingTo(List<Signature> base, List<Signature> more) {
    List<Signature> all = new ArrayList<>();
    for (Signature old : base) {
      all.add(
          more.stream()
              .filter(
                  one ->
                      takesAll(withNone(old), one)
                          && standsFor(one, old)
                          && !typesOf(one).equals(typesOf(old)))
              .findFirst()
              .orElse(old));
    }
    more.stream()
        .filter(one -> all.stream().noneMatch(known -> takesAll(withNone(known), one)))
        .forEach(all::add);
    return all;
  }

  /** As pyright matches them. */
  private boolean overrides(List<Signature> given, List<Signature> base) {
    if (given.size() == 1 || base.size() == 1) {
      return base.stream()
          .allMatch(wanted -> given.stream().anyMatch(one -> standsFor(one, wanted)));
    }
    return given.size() >= base.size()
        && IntStream.range(0, base.size()).allMatch(i -> standsFor(given.get(i), base.get(i)))
        && isMatchedInOrder(given, base);
  }

  /**
   * Pyright pairs each with the first of the base's that it fits, and looks past only one that is
   * paired already.
   */
  private boolean isMatchedInOrder(List<Signature> given, List<Signature> base) {
    int last = -1;
    for (Signature signature : given) {
      int[] fitted =
          IntStream.range(0, base.size())
              .filter(i -> mayStandFor(signature, base.get(i)))
              .toArray();
      int match =
          fitted.length == 0 ? last : fitted[fitted.length > 1 && fitted[0] <= last ? 1 : 0];
      if (match < last) {
        return false;
      }
      last = match;
    }
    return last == base.size() - 1;
  }

  private boolean mayStandFor(Signature given, Signature wanted) {
    return (isGeneric(given) || isGeneric(wanted))
        ? takesAll(
            given,
            wanted.withParameters(
                wanted.parameters().stream()
                    .map(
                        one ->
                            one.type().contains(JavaSubtypes::isOfMethod)
                                ? one.withType(Types.NEVER)
                                : one)
                    .toList()))
        : standsFor(given, wanted);
  }

  private static boolean isGeneric(Signature signature) {
    return new Type.Callable(signature).contains(JavaSubtypes::isOfMethod);
  }

  private boolean standsFor(Signature given, Signature wanted) {
    boolean takesSame =
        ((isGeneric(given) || isGeneric(wanted)) && !given.isGradual())
            ? typesOf(given.withResult(wanted.result())).equals(typesOf(wanted))
            : takesAll(given, wanted);
    return takesSame
        && (given.result().isDynamic() || types.isSubtype(given.result(), wanted.result()));
  }

  private static List<Type> typesOf(Signature signature) {
    return new Type.Callable(signature).children();
  }

  private List<Signature> reachable(List<Signature> signatures) {
    List<Signature> kept = new ArrayList<>();
    signatures.stream()
        .filter(one -> kept.stream().noneMatch(earlier -> takesAll(earlier, one)))
        .forEach(kept::add);
    return kept;
  }

  /**
   * Where two take the same call, the later gives up None if that is all they share, and else
   * covers both results.
   */
  private List<Signature> consistent(List<Signature> signatures) {
    List<Signature> all = new ArrayList<>();
    for (Signature signature : signatures) {
      Signature later = signature;
      for (Signature earlier : all) {
        if (!earlier.result().isDynamic()
            && !types.isSubtype(earlier.result(), later.result())
            && mayOverlap(earlier, later)) {
          Signature apart = withoutNoneOf(earlier, later);
          later = mayOverlap(earlier, apart) ? withResultOf(earlier, later) : apart;
        }
      }
      all.add(later);
    }
    return all;
  }

  private Signature withResultOf(Signature other, Signature signature) {
    boolean isOpen =
        other.result().contains(JavaSubtypes::isOfMethod)
            && !other.result().equals(signature.result());
    return types.isSubtype(other.result(), signature.result())
        ? signature
        : signature.withResult(
            isOpen || other.result().isDynamic()
                ? Types.ANY
                : Types.union(other.result(), signature.result()));
  }

  private Signature withoutNoneOf(Signature earlier, Signature later) {
    List<Parameter> parameters = new ArrayList<>(later.parameters());
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (typeAt(earlier, i).filter(type -> type.alternatives().contains(Types.NONE)).isPresent()
          && !types.mayOverlap(
              PartialTypes.withoutNone(parameter.type()), typeAt(earlier, i).get())) {
        parameters.set(i, parameter.withType(PartialTypes.withoutNone(parameter.type())));
        break;
      }
    }
    return later.withParameters(parameters);
  }

  private static Signature withNone(Signature signature) {
    return signature.withParameters(
        signature.parameters().stream()
            .map(one -> one.withType(Types.optional(one.type())))
            .toList());
  }

  private boolean takesAll(Signature wider, Signature narrower) {
    boolean takesCount =
        isVariadic(wider)
            ? required(wider) <= required(narrower)
            : !isVariadic(narrower) && required(wider) == required(narrower);
    return takesCount
        && keywords(wider) >= keywords(narrower)
        && IntStream.rangeClosed(0, required(narrower))
            .allMatch(
                i ->
                    typeAt(narrower, i)
                        .map(type -> types.isTakenBy(type, typeAt(wider, i).orElseThrow()))
                        .orElse(true));
  }

  private boolean mayOverlap(Signature one, Signature other) {
    return IntStream.range(0, Math.max(required(one), required(other)))
        .allMatch(
            i ->
                typeAt(one, i)
                    .flatMap(left -> typeAt(other, i).map(right -> types.mayOverlap(left, right)))
                    .orElse(false));
  }

  private static Optional<Type> typeAt(Signature signature, int position) {
    return position < required(signature)
        ? Optional.of(signature.parameters().get(position).type())
        : signature.parameter(Kind.VAR_POSITIONAL).map(Parameter::type);
  }

  private static int required(Signature signature) {
    return (int) signature.parameters().stream().filter(Parameter::isPositional).count();
  }

  private static boolean isVariadic(Signature signature) {
    return signature.parameter(Kind.VAR_POSITIONAL).isPresent();
  }

  private static int keywords(Signature signature) {
    return signature.parameter(Kind.VAR_KEYWORD).isPresent()
        ? Integer.MAX_VALUE
        : (int) signature.parameters().stream().filter(Parameter::isKeyword).count();
  }
}
