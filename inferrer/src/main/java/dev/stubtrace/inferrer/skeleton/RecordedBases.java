package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Names the bases of a class from the ancestors that it had in the run. */
public record RecordedBases(Namespace place) {
  /**
   * The direct ones, without {@code object}. {@code standIns} names those that nothing declares,
   * where it can.
   */
  public List<Term> of(ClassRef type, Function<ClassRef, Optional<Term>> standIns) {
    List<Term> bases = new ArrayList<>();
    Set<ClassRef> implied = new HashSet<>();
    for (ClassRef ancestor : type.ancestors()) {
      if (!implied.contains(ancestor)) {
        Optional<Term> known =
            place
                .declared(ancestor)
                .filter(found -> !found.name().toString().equals(type.fullName()))
                .flatMap(found -> place.program().symbol(found.name()))
                .<Term>map(found -> new Term.Reference(new PublicNames(place.program()).of(found)))
                .or(() -> standIns.apply(ancestor));
        known.ifPresent(unused -> implied.addAll(ancestor.ancestors()));
        bases.add(known.orElse(Term.incomplete()));
      }
    }
    // What cannot be named may add any member, but must not hide those of the known bases.
    bases.sort(Comparator.comparing(Term.incomplete()::equals));
    return bases.stream()
        .filter(base -> !base.equals(Term.reference("builtins", "object")))
        .distinct()
        .toList();
  }

  /** The class that a statement of this scope made in the run. */
  public Optional<ClassRef> classNamed(String name) {
    for (Shape value : place.held(name)) {
      if (value instanceof Shape.ClassObject object
          && object.type().fullName().equals(place.qualified(name).toString())) {
        return Optional.of(object.type());
      }
    }
    return Optional.empty();
  }
}
