package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Leaves out the classes of a package that the project can do without, where neither the module nor
 * the run knows of them. They came by way of another module, and would make each stub need it.
 */
record OptionalTypes(Evidence evidence, Slot slot) {
  /** A parameter stays open to what else it may take. */
  Type removeFrom(Type type) {
    if (!type.contains(this::isStray)) {
      return type;
    }
    Type rest =
        PartialTypes.preferKnown(type.transform(part -> isStray(part) ? Types.UNKNOWN : part));
    return slot instanceof Slot.OfParameter && type.alternatives().stream().anyMatch(this::isStray)
        ? Types.union(rest, Types.UNKNOWN)
        : rest;
  }

  private boolean isStray(Type type) {
    ClassHierarchy classes = evidence.algebra().classes();
    Optional<String> library = classes.libraryOf(type);
    String module = slot.definition().module();
    return library.isPresent()
        && evidence.codebase().optionalImports().isUnknownTo(module, library.get())
        && observed()
            .noneMatch(seen -> seen.contains(part -> classes.libraryOf(part).equals(library)));
  }

  private Stream<Type> observed() {
    return slot instanceof Slot.OfRoutine own
        ? evidence.observations().callsOf(own.routine()).stream()
            .flatMap(
                call ->
                    Stream.concat(
                        call.arguments().stream(), Stream.of(call.result(), call.yielded())))
        : Stream.of(evidence.observations().variables().typeOf((Slot.OfVariable) slot));
  }
}
