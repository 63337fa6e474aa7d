package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the type arguments of a standard collection that a class derives from without any. */
record LibraryBases(Evidence evidence, ClassInfo info) {
  /** Empty where the arguments are written, or where nothing shows them. */
  Optional<Type.Instance> withArguments(Type.Instance base) {
    if (!isOpen(base)) {
      return Optional.empty();
    }
    Algebra algebra = evidence.algebra();
    Type.Instance open = algebra.classes().infoOf(base).orElseThrow().selfType();
    boolean isMapping = algebra.classes().isMapping(open);
    Type filled = algebra.parts().map(open, (step, variable) -> held(step, isMapping));
    return !filled.equals(open)
            && filled.variables().isEmpty()
            && filled instanceof Type.Instance instance
            && !instance.arguments().stream().allMatch(PartialTypes::isBlank)
        ? Optional.of(instance)
        : Optional.empty();
  }

  /** Whether a base is a library's, and is written without type arguments. */
  boolean isOpen(Type.Instance base) {
    return evidence.algebra().classes().isFromStub(base)
        && !base.name().isBuiltin("tuple")
        && base.arguments().stream().allMatch(Type::isDynamic)
        && !isSubscripted();
  }

  private boolean isSubscripted() {
    return info.body().orElseThrow().node().bases().stream()
        .anyMatch(Expr.Subscript.class::isInstance);
  }

  /** What the instances held, and what the methods that stand for the contents give and take. */
  private Type held(Step step, boolean isMapping) {
    int index = step.equals(Content.VALUE) ? 1 : 0;
    List<Type> types = new ArrayList<>();
    evidence.observations().contentsOf(info).stream()
        .filter(held -> index < held.size())
        .forEach(held -> types.add(held.get(index)));
    for (Routine method : evidence.codebase().methodsOf(info)) {
      Type result = Probe.erase(evidence.resultOf(method));
      if (method.name().equals("__iter__") && step.equals(Content.ITEM)) {
        types.add(evidence.algebra().parts().at(result, Content.ITEM));
      } else if (method.name().equals("__next__")
          || (method.name().equals("__getitem__") && isMapping && step.equals(Content.VALUE))) {
        types.add(result);
      }
    }
    Type joined = ClassHierarchy.withoutSelf(evidence.algebra().join(types));
    return joined instanceof Type.Never ? Types.UNKNOWN : joined;
  }
}
