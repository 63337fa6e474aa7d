package dev.stubtrace.inferrer.observation;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Replacements;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.runtime.RuntimeClasses;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the class that a stub can name for a class of the run. */
final class ClassNames {
  private final Codebase codebase;
  private final Program program;
  private final RuntimeClasses standard;
  private final Map<ClassRef, Type> known = new ConcurrentHashMap<>();

  private final Map<ClassRef, List<QualifiedName>> made = new HashMap<>();

  ClassNames(Codebase codebase, Trace trace) {
    this.codebase = codebase;
    this.program = codebase.program();
    this.standard = new RuntimeClasses(program.names());
    Replacements replacements = new Replacements(program, trace);
    for (ModuleScope module : codebase.modules()) {
      for (Symbol symbol : module.symbols()) {
        replacements
            .classMadeFor(symbol)
            .map(type -> made.computeIfAbsent(type, key -> new ArrayList<>()))
            .ifPresent(variables -> variables.add(symbol.name()));
      }
    }
  }

  /** An instance of the class or of its nearest nameable base, without type arguments. */
  Type instanceOf(ClassRef type) {
    return known.computeIfAbsent(type, this::find);
  }

  private Type find(ClassRef type) {
    Optional<Type.Instance> own = nameOf(type);
    if (own.isPresent()) {
      return own.get().equals(Types.OBJECT) ? Types.BARE_OBJECT : own.get();
    }
    for (ClassRef ancestor : type.ancestors()) {
      Optional<Type.Instance> base = nameOf(ancestor).filter(ClassNames::saysSomething);
      if (base.isPresent()) {
        return base.get();
      }
    }
    return isProxy(type) ? Types.UNKNOWN : new Type.Opaque(type.fullName());
  }

  private Optional<Type.Instance> nameOf(ClassRef type) {
    QualifiedName name = new QualifiedName(type.module(), type.qualname());
    List<QualifiedName> variables = made.getOrDefault(type, List.of());
    if (variables.size() == 1) {
      return Optional.of(Types.instance(variables.get(0)));
    }
    return switch (type.origin()) {
      case TEST -> Optional.empty();
      case SCRIPT -> codebase.holds(name) ? declared(name) : Optional.empty();
      case TRACED, JAVA -> declared(name);
      case ELSEWHERE -> inLibrary(name, type.importable());
    };
  }

  private Optional<Type.Instance> inLibrary(QualifiedName name, boolean isImportable) {
    return standard
        .inTypeshed(name.module(), name.qualname())
        .flatMap(this::declared)
        .or(
            () ->
                isImportable
                        && program.symbol(name).filter(new PublicNames(program)::isHidden).isEmpty()
                    ? declared(name)
                    : Optional.empty())
        .filter(found -> !ModuleNames.isTest(found.name().module()));
  }

  private Optional<Type.Instance> declared(QualifiedName name) {
    // A library's stub may make an alias of what is a class at run time.
    return program.expand(new Type.Alias(name, List.of())) instanceof Type.Instance meant
            && program.declarations().alias(name).isPresent()
            && !codebase.holds(name)
        ? Optional.of(meant)
        : program.classInfo(name).map(info -> Types.instance(info.name()));
  }

  /** These bases make a class abstract, generic or a test, and say nothing of its use. */
  private static boolean saysSomething(Type.Instance base) {
    return !base.equals(Types.OBJECT)
        && !base.name().module().equals("abc")
        && !base.name().module().startsWith("unittest.")
        && !Set.of("typing.Generic", "typing.Protocol").contains(base.name().toString());
  }

  /** A class that answers every attribute can stand in for anything. */
  private boolean isProxy(ClassRef type) {
    return Stream.of("__getattr__", "__getattribute__")
        .anyMatch(hook -> !codebase.named(type.fullName() + "." + hook).isEmpty());
  }
}
