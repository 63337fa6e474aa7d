package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Variance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Knows which type arguments of a generic class are its items, its values or its result. */
final class ArgumentSteps {
  private record Generic(QualifiedName name, int arguments) {}

  private final Program program;
  private final Map<Generic, SortedMap<Integer, Step>> byClass = new ConcurrentHashMap<>();

  ArgumentSteps(Program program) {
    this.program = program;
  }

  /** The step to each argument that is a part, by its position. */
  SortedMap<Integer, Step> of(Type.Instance instance) {
    return byClass.computeIfAbsent(
        new Generic(instance.name(), instance.arguments().size()), this::find);
  }

  private SortedMap<Integer, Step> find(Generic generic) {
    SortedMap<Integer, Step> steps = new TreeMap<>();
    ClassInfo info = program.classInfo(generic.name()).orElse(null);
    if (info == null) {
      return steps;
    }
    List<Type.Variable> parameters = info.typeParameters();
    if (parameters.isEmpty()) {
      // Only inference can have given arguments to such a class.
      IntStream.range(0, generic.arguments()).forEach(i -> steps.put(i, new Step.TypeArgument(i)));
      return steps;
    }
    Optional<Type> item =
        argumentAs(info, "Iterable", 0).or(() -> argumentAs(info, "AsyncIterable", 0));
    item.ifPresent(found -> steps.put(parameters.indexOf(found), Content.ITEM));
    argumentAs(info, "Mapping", 1)
        .ifPresent(found -> steps.put(parameters.indexOf(found), Content.VALUE));
    argumentAs(info, "Awaitable", 0)
        .ifPresent(found -> steps.put(parameters.indexOf(found), Content.RESULT));
    steps.remove(-1);
    if (steps.isEmpty() && item.isEmpty() && parameters.size() == 1) {
      steps.put(0, Content.ITEM);
    }
    steps
        .keySet()
        .removeIf(index -> index >= generic.arguments() || !isContent(parameters.get(index)));
    return steps;
  }

  private Optional<Type> argumentAs(ClassInfo info, String abstractClass, int index) {
    QualifiedName wanted = QualifiedName.typing(abstractClass);
    return info.asAncestor(info.selfType(), wanted)
        .or(() -> program.viewAs(info.selfType(), wanted))
        .map(view -> view.argument(index));
  }

  /** The argument of {@code Pattern[str]} or {@code SupportsWrite[str]} is no content. */
  private static boolean isContent(Type.Variable parameter) {
    return parameter.constraints().isEmpty()
        && parameter.bound() == null
        && parameter.variance() != Variance.CONTRAVARIANT;
  }
}
