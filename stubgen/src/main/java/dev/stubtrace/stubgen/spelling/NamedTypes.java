package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** How to refer to a declared class or alias. */
final class NamedTypes {
  private static final QualifiedName NONE_TYPE = new QualifiedName("types", "NoneType");

  /** Typeshed never changes, so all modules share what has been read of it. */
  private static final Map<PythonVersion, Program> LIBRARIES = new ConcurrentHashMap<>();

  private final Program program;
  private final PythonVersion version;
  private final Map<QualifiedName, Optional<Term>> references = new HashMap<>();

  NamedTypes(Program program, PythonVersion version) {
    this.program = program;
    this.version = version;
  }

  /** Empty for what cannot be named in the target version of Python. */
  Optional<Term> reference(QualifiedName name) {
    return name.equals(NONE_TYPE)
        ? Optional.of(Term.none())
        : references.computeIfAbsent(name, key -> publicName(key).map(Term.Reference::new));
  }

  /** All of them, as strict checkers want, or none where the defaults say as much. */
  List<Type> argumentsToWrite(Type.Instance instance) {
    List<Type.Variable> parameters =
        program.classInfo(instance.name()).map(ClassInfo::typeParameters).orElse(List.of());
    if (parameters.isEmpty()
        || parameters.stream().anyMatch(one -> one.kind() != Type.Variable.Kind.TYPE_VAR)) {
      return instance.arguments();
    }
    boolean areDefaults =
        IntStream.range(0, parameters.size())
            .allMatch(
                i -> {
                  Type defaultType = parameters.get(i).defaultType();
                  return defaultType != null
                      && (instance.argument(i).isDynamic()
                          || instance.argument(i).equals(defaultType));
                });
    if (areDefaults) {
      return List.of();
    }
    return instance.arguments().isEmpty()
        ? Collections.nCopies(parameters.size(), Types.UNKNOWN)
        : instance.arguments();
  }

  /**
   * A module that cannot be found here may be there for a checker, and is taken on trust. So is a
   * private class that only the stub of a source has.
   */
  private Optional<QualifiedName> publicName(QualifiedName name) {
    Symbol symbol = program.symbol(name).orElse(null);
    if (symbol == null) {
      boolean isSpellable =
          ModuleNames.parts(name.toString()).stream().allMatch(Identifiers::isName);
      return isSpellable
              && program
                  .module(name.module())
                  .filter(module -> module.isStub() || !Definition.isPrivate(name.qualname()))
                  .isEmpty()
          ? Optional.of(name)
          : Optional.empty();
    }
    boolean isStandard = symbol.scope().module().file().origin() == ModuleFile.Origin.TYPESHED;
    return Optional.of(new PublicNames(program).of(symbol))
        .filter(
            found ->
                !symbol.isImport() && (!isStandard || isInTarget(TypingHomes.of(found, version))));
  }

  private boolean isInTarget(QualifiedName name) {
    Program library = LIBRARIES.computeIfAbsent(version, Program::standardLibrary);
    return library.module(name.module()).isPresent() && library.symbol(name).isPresent();
  }
}
