package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Functions that a call made, and that a class holds in a variable. */
final class HeldFunctions {
  private HeldFunctions() {}

  /** Such a function takes the instance first, which an attribute of a callable type would not. */
  static Optional<Definition> asMethod(Namespace place, Definition.Variable variable) {
    List<Shape> held = place.held(variable.name());
    boolean isMethod =
        variable.annotation().written() == null
            && !held.isEmpty()
            && held.stream()
                .allMatch(value -> value instanceof Shape.Function function && !function.bound());
    if (!isMethod) {
      return Optional.empty();
    }
    List<Signature> signatures = variable.annotation().type().signatures();
    Header header =
        signatures.size() == 1 && isPlain(signatures.get(0))
            ? header(signatures.get(0), variable.annotation().inferred())
            : Accessors.takingAnything("self");
    return Optional.of(
        new Definition.Function(
            variable.name(), null, List.of(), false, List.of(), List.of(header)));
  }

  private static boolean isPlain(Signature signature) {
    return !signature.parameters().isEmpty()
        && signature.parameters().stream().allMatch(one -> one.isPositional() && one.isRequired());
  }

  private static Header header(Signature signature, Inferred whole) {
    List<Header.Slot> slots =
        new ArrayList<>(List.of(new Header.Slot("self", Kind.POSITIONAL_ONLY, null, null)));
    for (int i = 1; i < signature.parameters().size(); i++) {
      slots.add(
          new Header.Slot(
              "arg" + i,
              Kind.POSITIONAL_ONLY,
              part(signature.parameters().get(i).type(), whole),
              null));
    }
    return new Header(slots, part(signature.result(), whole));
  }

  private static Annotation part(Type type, Inferred whole) {
    return Annotation.of(new Inferred(type, whole.basis(), whole.reasons()));
  }
}
