package dev.stubtrace.analysis.repair;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The inferred types of a definition that may be to blame for a finding that points at none of
 * them.
 *
 * @param definitions those of that name, with their full types
 */
record Suspects(QualifiedName name, List<Definition> definitions, Program sources) {
  /**
   * What may keep a method from fitting its base. A run gives only a sample of what a parameter
   * takes, so that type may be too narrow. But what a method returns is a fact, and if the base
   * does not allow it, the source is at fault.
   */
  SortedSet<String> parameters() {
    SortedSet<String> parameters = slots();
    parameters.remove(Header.RESULT);
    return parameters;
  }

  /** The parameters and the {@link Header#RESULT} that have inferred types. */
  SortedSet<String> slots() {
    SortedSet<String> slots = new TreeSet<>();
    for (Definition definition : definitions) {
      if (definition instanceof Definition.Function function) {
        for (Header header : function.headers()) {
          header.parameters().stream()
              .filter(slot -> slot.annotation() != null && isInferred(slot.annotation()))
              .forEach(slot -> slots.add(slot.name()));
          if (isInferred(header.result())) {
            slots.add(Header.RESULT);
          }
        }
      }
    }
    return slots;
  }

  /**
   * Whether it is a variable whose type is to blame for an incompatible override. One that is
   * merely narrower than in the base gets a warning, and one that holds something else an error.
   */
  boolean includeVariable(List<Fault> overrides) {
    boolean holdsSomethingElse = overrides.stream().anyMatch(fault -> fault.diagnostic().isError());
    return definitions.stream()
            .anyMatch(
                one ->
                    one instanceof Definition.Variable variable
                        && isInferred(variable.annotation())
                        && !(holdsSomethingElse && variable.annotation().basis() == Basis.RUN))
        && !replacesFunction();
  }

  private boolean replacesFunction() {
    QualifiedName owner = new QualifiedName(name.module(), ModuleNames.parent(name.qualname()));
    return sources.classInfo(owner).stream()
        .flatMap(type -> type.mro().stream().skip(1))
        .flatMap(base -> base.ownMember(name.simpleName()).stream())
        .anyMatch(member -> member.declaration() instanceof Declaration.OfFunction);
  }

  private static boolean isInferred(Annotation annotation) {
    return annotation.basis() == Basis.RUN || annotation.basis() == Basis.SOURCE;
  }
}
