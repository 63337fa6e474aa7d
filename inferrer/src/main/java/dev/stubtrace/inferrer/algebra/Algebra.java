package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The operations on types, for one program. */
public record Algebra(
    Program program,
    ProgramCache cache,
    ClassHierarchy classes,
    SharedBases bases,
    Joiner joiner,
    Parts parts,
    RunOverlay overlay,
    BoundedCache<Question, Boolean> containment) {
  public static Algebra of(Program program) {
    ProgramCache cache = new ProgramCache(program);
    ClassHierarchy classes = new ClassHierarchy(program, cache);
    SharedBases bases = new SharedBases(classes);
    Joiner joiner = new Joiner(program, classes, bases);
    return new Algebra(
        program,
        cache,
        classes,
        bases,
        joiner,
        new Parts(program, cache, classes, joiner),
        new RunOverlay(classes, joiner, program.target().python2()),
        new BoundedCache<>());
  }

  public Type join(Type... types) {
    return joiner.join(List.of(types));
  }

  public Type join(Collection<? extends Type> types) {
    return joiner.join(types);
  }

  /** Whether a type holds some values, as {@link Containment} judges it. */
  public boolean holds(Type values, Type declared) {
    return values.equals(declared)
        || containment.get(
            new Question(declared, values), () -> new Containment(this).holds(values, declared));
  }

  /** A type without its probes, and joined again. */
  public Type plain(Type type) {
    return join(Probe.erase(type));
  }

  /** The alternatives of a type, looking through aliases, probes and other type variables. */
  public List<Type> opened(Type type) {
    if (type instanceof Type.Instance) {
      return List.of(type);
    }
    List<Type> found = new ArrayList<>();
    for (Type one : program.expand(type).alternatives()) {
      if (one instanceof Type.Bounded variable) {
        found.addAll(opened(variable.upperBound()));
      } else if (one instanceof Type.Recursive alias) {
        found.addAll(alias.unfold().alternatives());
      } else {
        found.add(one);
      }
    }
    return found;
  }
}
