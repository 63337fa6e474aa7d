package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Spells a type as Python's users do. It changes no meaning. */
final class Presentation {
  private Presentation() {}

  /** Looks at the outermost type alone. */
  static Type spelled(Type type, Algebra algebra) {
    if (type.equals(new Type.ClassObject(Types.OBJECT))) {
      return Types.TYPE;
    }
    if (!(type instanceof Type.Instance instance) || instance.name().module().equals("typing")) {
      return type;
    }
    // What a type parameter defaults to goes without saying.
    List<Type.Variable> parameters =
        algebra.classes().infoOf(type).map(ClassInfo::typeParameters).orElse(List.of());
    int kept = instance.arguments().size();
    while (kept > 1
        && kept <= parameters.size()
        && instance.argument(kept - 1).equals(parameters.get(kept - 1).defaultType())) {
      kept--;
    }
    return kept == instance.arguments().size()
        ? type
        : new Type.Instance(instance.name(), instance.arguments().subList(0, kept));
  }
}
