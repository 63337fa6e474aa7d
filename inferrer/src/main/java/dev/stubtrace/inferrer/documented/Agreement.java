package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether values are what a docstring says. This is laxer than assignability, because the type of a
 * value is only a sample: a list of ints is a "list of float", and any string may be {@code 'a'}.
 */
record Agreement(Algebra algebra) {
  boolean holds(Type values, Type documented) {
    return misfits(values, documented) instanceof Type.Never;
  }

  /** The alternatives that the documented type does not allow. */
  Type misfits(Type values, Type documented) {
    List<Type> allowed = algebra.program().expand(documented).alternatives();
    return Types.union(
        algebra.opened(values).stream()
            .filter(value -> allowed.stream().noneMatch(one -> fits(value, one)))
            .toList());
  }

  private boolean fits(Type value, Type documented) {
    Program program = algebra.program();
    boolean isStandIn = value instanceof Type.Opaque && !value.equals(Types.BARE_OBJECT);
    if (isStandIn || program.isAssignable(value, documented)) {
      return true;
    } else if (documented instanceof Type.Literal literal) {
      return value.equals(literal.fallback());
    } else if (documented instanceof Type.Callable) {
      return !program.signaturesOf(value).isEmpty();
    } else if (documented instanceof Type.ClassObject wanted) {
      return value instanceof Type.ClassObject given && holds(given.instance(), wanted.instance());
    } else if (documented instanceof Type.Tuple wanted) {
      return value instanceof Type.Tuple given
          ? allHold(given.items(), wanted.items())
          : ClassHierarchy.isBuiltin(value, "tuple");
    }
    if (value instanceof Type.Instance given
        && given.name().equals(QualifiedName.typing("Iterator"))
        && documented instanceof Type.Instance wanted
        && wanted.name().equals(QualifiedName.typing("Generator"))) {
      // Inference calls a plain generator an iterator.
      return holds(given.argument(0), wanted.argument(0));
    }
    Type plain = ClassHierarchy.withoutKeys(value);
    return documented instanceof Type.Instance wanted
        && program
            .viewAs(plain, wanted.name())
            .filter(
                view ->
                    wanted.arguments().isEmpty() || allHold(view.arguments(), wanted.arguments()))
            .isPresent();
  }

  private boolean allHold(List<Type> values, List<Type> documented) {
    return values.size() == documented.size()
        && IntStream.range(0, values.size()).allMatch(i -> holds(values.get(i), documented.get(i)));
  }
}
