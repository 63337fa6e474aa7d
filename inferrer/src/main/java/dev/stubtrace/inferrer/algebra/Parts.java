package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Takes types apart along the {@link Step}s that probes are made of. */
public final class Parts {

  private static final QualifiedName ITERABLE = QualifiedName.typing("Iterable");
  private static final QualifiedName MAPPING = QualifiedName.typing("Mapping");

  private final BoundedCache<Question, LimitLog.Logged<Type>> parts = new BoundedCache<>();
  private final Program program;
  private final ProgramCache cache;
  private final ClassHierarchy classes;
  private final Joiner joiner;
  private final ArgumentSteps argumentSteps;

  Parts(Program program, ProgramCache cache, ClassHierarchy classes, Joiner joiner) {
    this.program = program;
    this.cache = cache;
    this.classes = classes;
    this.joiner = joiner;
    this.argumentSteps = new ArgumentSteps(program);
  }

  /** A plain type as a probe, with a probe for each of its parts. */
  public Type probed(Probe probe, Type type) {
    Type known = type instanceof Type.Never ? Types.UNKNOWN : type;
    if (!known.contains(part -> !(part instanceof Type.Union) && !part.children().isEmpty())
        || Limit.PROBE_DEPTH.isExceededBy(probe.path().size() + 1)) {
      return probe.standingFor(known);
    }
    Type plain = PartialTypes.mapAlternatives(known, ClassHierarchy::withoutKeys);
    // Alternatives share one probe for each part, so it has to cover that part of them all.
    Map<Step, List<Type>> found = partsOf(plain);
    BiFunction<Step, Type, Type> probePart =
        (step, part) ->
            probed(probe.child(step), joiner.join(found.getOrDefault(step, List.of(part))));
    return probe.standingFor(map(plain, probePart));
  }

  /** The parts that the alternatives of a type spell out. */
  public Map<Step, List<Type>> partsOf(Type type) {
    Map<Step, List<Type>> found = new LinkedHashMap<>();
    map(
        type,
        (step, part) -> {
          found.computeIfAbsent(step, key -> new ArrayList<>()).add(part);
          return part;
        });
    return found;
  }

  /** Rebuilds each alternative from its rewritten parts. */
  public Type map(Type type, BiFunction<Step, Type, Type> rewrite) {
    return PartialTypes.mapAlternatives(type, one -> mapOne(one, rewrite));
  }

  /** The type with another part at one step. */
  public Type with(Type type, Step step, Type replacement) {
    return map(type, (at, part) -> at.equals(step) ? replacement : part);
  }

  /** The annotation of a parameter whose body sees this type, so one item for {@code *args}. */
  public Type annotationOf(Slot.OfParameter slot, Type held) {
    if (held instanceof Type.Variable || !slot.routine().isVariadic(slot.position())) {
      return held;
    } else if (held instanceof Type.TypedDict || classes.isTypedDict(held)) {
      return new Type.Unpacked(held);
    }
    boolean areKeywords = slot.parameter().kind() == ParameterNode.Kind.VAR_KEYWORD;
    return held instanceof Type.Instance whole
        ? whole.argument(areKeywords ? 1 : 0)
        : at(held, areKeywords ? Content.VALUE : Content.ITEM);
  }

  public Type at(Type type, List<Step> path) {
    Type part = type;
    for (Step step : path) {
      part = at(part, step);
    }
    return part;
  }

  /** One part of all the alternatives that have it; Never if none does. */
  public Type at(Type type, Step step) {
    return type.isDynamic()
        ? Types.UNKNOWN
        : parts
            .get(new Question(step, type), () -> LimitLog.during(() -> find(type, step)))
            .reuse();
  }

  private Type find(Type type, Step step) {
    List<Type> found = new ArrayList<>();
    for (Type one : program.expand(type).alternatives()) {
      found.add(Probe.isProbe(one) ? at(Probe.boundOf(one), step) : atOne(one, step));
    }
    return joiner.join(found);
  }

  private Type mapOne(Type type, BiFunction<Step, Type, Type> rewrite) {
    if (type instanceof Type.Tuple tuple && tuple.isFixed()) {
      return Types.tuple(
          IntStream.range(0, tuple.items().size())
              .mapToObj(i -> rewrite.apply(new Step.Position(i), tuple.items().get(i)))
              .toList());
    } else if (type instanceof Type.Callable callable) {
      Signature signature = callable.signature();
      return new Type.Callable(
          signature.withResult(rewrite.apply(Content.RESULT, signature.result())));
    } else if (type instanceof Type.ClassObject object) {
      return new Type.ClassObject(rewrite.apply(Content.RESULT, object.instance()));
    } else if (type instanceof Type.Instance instance && !instance.arguments().isEmpty()) {
      List<Type> arguments = new ArrayList<>(instance.arguments());
      argumentSteps
          .of(instance)
          .forEach(
              (index, step) -> arguments.set(index, rewrite.apply(step, arguments.get(index))));
      return new Type.Instance(instance.name(), arguments);
    }
    return type;
  }

  private Type atOne(Type type, Step step) {
    if (type.isDynamic()) {
      return Types.UNKNOWN;
    }
    if (step instanceof Step.Field field) {
      return type instanceof Type.Keyed dict
          ? valueUnder(field.key(), dict)
          : atOne(type, Content.VALUE);
    }
    List<Type> spelled = partsOf(type).get(step);
    if (spelled != null) {
      return spelled.get(0);
    } else if (step instanceof Step.Position) {
      return type instanceof Type.Tuple ? Types.NEVER : atOne(type, Content.ITEM);
    }
    return ClassHierarchy.nominal(type)
        .flatMap(instance -> implied(instance, step))
        .orElse(Types.NEVER);
  }

  private static Type valueUnder(String key, Type.Keyed dict) {
    return Types.union(
        dict.fields().stream()
            .filter(field -> field.name().equals(key))
            .map(Type.Keyed.Field::type)
            .toList());
  }

  private Optional<Type> implied(Type.Instance instance, Step step) {
    if (step.equals(Content.ITEM)) {
      return instance.name().isBuiltin("tuple")
          ? Optional.of(instance.argument(0))
          : cache.viewAs(instance, ITERABLE).map(view -> view.argument(0));
    }
    return step.equals(Content.VALUE)
        ? classes.asAncestor(instance, MAPPING).map(mapping -> mapping.argument(1))
        : Optional.empty();
  }
}
