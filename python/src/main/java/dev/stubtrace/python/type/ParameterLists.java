package dev.stubtrace.python.type;

import dev.stubtrace.python.type.Parameter.Kind;
import java.util.ArrayList;
import java.util.List;

/** Keeps parameter lists flat once a ParamSpec or a TypeVarTuple in them has got its value. */
final class ParameterLists {
  private ParameterLists() {}

  static List<Parameter> spliced(List<Parameter> parameters) {
    List<Parameter> flat = new ArrayList<>(parameters.size());
    for (Parameter parameter : parameters) {
      if (parameter.isVariadic() && parameter.type() instanceof Type.Parameters value) {
        // *args and **kwargs both hold the value, which is needed once.
        if (parameter.kind() == Kind.VAR_POSITIONAL) {
          flat.addAll(value.parameters());
        }
      } else if (parameter.kind() == Kind.VAR_POSITIONAL
          && parameter.type() instanceof Type.Unpacked unpacked) {
        spread(parameter, unpacked.packed(), flat);
      } else {
        flat.add(parameter);
      }
    }
    return List.copyOf(flat);
  }

  private static void spread(Parameter star, Type packed, List<Parameter> into) {
    if (packed instanceof Type.Tuple tuple && tuple.isFixed()) {
      tuple.items().forEach(item -> into.add(Parameter.unnamed(item)));
    } else if (packed instanceof Type.Instance tuple && tuple.name().isBuiltin("tuple")) {
      into.add(star.withType(tuple.argument(0)));
    } else {
      into.add(packed.isDynamic() ? star.withType(packed) : star);
    }
  }
}
