package dev.stubtrace.analysis;

import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Declares the globals that a Java host gave to its scripts. Pyright adds a stub of this name to
 * the builtins.
 */
final class HostGlobals {
  private static final String UNKNOWN = "_typeshed.Incomplete";
  private static final Map<String, String> BUILTINS =
      Map.of(
          "str",
          "str",
          "unicode",
          "str",
          "int",
          "int",
          "long",
          "int",
          "float",
          "float",
          "list",
          "list[" + UNKNOWN + "]",
          "dict",
          "dict[" + UNKNOWN + ", " + UNKNOWN + "]");
  private final Program program;
  private final SortedSet<String> imports = new TreeSet<>();

  private HostGlobals(Program program) {
    this.program = program;
  }

  /** Empty where there were none. The program must have the stubs of the Java packages. */
  static Optional<SourceFile> stubOf(Trace trace, Program program) {
    SortedMap<String, SortedSet<Shape>> given = new TreeMap<>();
    for (String module : trace.modules()) {
      RecordedInterface run = trace.interfaceOf(module);
      run.namesIn(RecordedInterface.INJECTED).stream()
          .filter(
              name ->
                  Identifiers.isName(name)
                      && !name.startsWith("__")
                      && program.module(module).isPresent()
                      && program.resolve(module, name).isEmpty())
          .forEach(
              name ->
                  given
                      .computeIfAbsent(name, unused -> new TreeSet<>())
                      .addAll(run.held(RecordedInterface.INJECTED, name)));
    }
    HostGlobals globals = new HostGlobals(program);
    String body =
        given.entrySet().stream()
            .map(entry -> globals.declaration(entry.getKey(), entry.getValue()) + "\n")
            .collect(Collectors.joining());
    if (body.contains(UNKNOWN)) {
      globals.imports.add("_typeshed");
    }
    String imports =
        globals.imports.stream()
            .map(module -> "import " + module + "\n")
            .collect(Collectors.joining());
    return Optional.of(
            SourceFile.of(
                ModuleNames.stubPath(Names.HOST_GLOBALS, false),
                imports + (imports.isEmpty() ? "" : "\n") + body))
        .filter(unused -> !given.isEmpty());
  }

  /**
   * A method of the host's own object, as Ghidra gives them, is read off an instance of its class.
   */
  private String declaration(String name, SortedSet<Shape> values) {
    if (values.size() == 1
        && values.first() instanceof Shape.ForeignFunction method
        && method.bound()) {
      QualifiedName owner =
          new QualifiedName(method.module(), ModuleNames.parent(method.qualname()));
      String member = method.qualname().substring(method.qualname().lastIndexOf('.') + 1);
      if (program.classInfo(owner).flatMap(info -> info.lookUp(member)).isPresent()) {
        return "_%s_owner: %s\n%s = _%s_owner.%s"
            .formatted(name, instance(owner), name, name, member);
      }
    }
    List<String> types =
        values.stream()
            .map(this::typeOf)
            .distinct()
            .sorted(Comparator.comparing("None"::equals))
            .toList();
    return name
        + ": "
        + (types.equals(List.of("None")) ? UNKNOWN + " | None" : String.join(" | ", types));
  }

  private String typeOf(Shape value) {
    if (value instanceof Shape.None) {
      return "None";
    } else if (value instanceof Shape.Bool) {
      return "bool";
    } else if (value instanceof Shape.ClassObject object) {
      return "type[" + typeOf(new Shape.Instance(object.type())) + "]";
    }
    return value.instanceClass().stream()
        .flatMap(ClassRef::lineage)
        .flatMap(type -> nameOf(type).stream())
        .findFirst()
        .orElse(UNKNOWN);
  }

  private Optional<String> nameOf(ClassRef type) {
    QualifiedName name = new QualifiedName(type.module(), type.qualname());
    return type.module().equals("builtins")
        ? Optional.ofNullable(BUILTINS.get(type.qualname()))
        : Optional.of(name)
            .filter(
                unused ->
                    type.importable()
                        && type.origin() != Origin.ELSEWHERE
                        && program.classInfo(name).isPresent()
                        && !type.fullName().equals("java.lang.Object"))
            .map(this::instance);
  }

  private String instance(QualifiedName name) {
    imports.add(name.module());
    int count = program.classInfo(name).orElseThrow().typeParameters().size();
    return name
        + (count == 0 ? "" : "[" + String.join(", ", Collections.nCopies(count, UNKNOWN)) + "]");
  }
}
