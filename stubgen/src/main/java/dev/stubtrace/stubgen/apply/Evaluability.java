package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TypingHomes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Tells whether Python is sure to evaluate a term, with no effect, at some offset of a module. */
final class Evaluability {
  private static final Set<String> GENERIC_BUILTINS =
      Set.of("dict", "frozenset", "list", "set", "tuple", "type");
  private static final Set<String> GENERIC_MODULES = Set.of("collections", "collections.abc", "re");

  /** Typeshed has classes in these that are functions at run time. */
  private static final Set<String> FACTORY_MODULES =
      Set.of("_thread", "multiprocessing", "threading");

  private final Program program;
  private final ModuleScope module;
  private final SourceNames names;
  private final BoundNames globals;
  private final PythonVersion version;
  private final boolean runsTyping;
  private final Map<String, Definition> helpers = new HashMap<>();

  Evaluability(
      Program program,
      ModuleScope module,
      SourceNames names,
      BoundNames globals,
      PythonVersion version,
      boolean runsTyping) {
    this.program = program;
    this.module = module;
    this.names = names;
    this.globals = globals;
    this.version = version;
    this.runsTyping = runsTyping;
  }

  /** From now on, a helper counts as defined. */
  void define(Definition helper) {
    helpers.put(helper.name(), helper);
  }

  /**
   * For a term inside a helper, where of the other helpers only the type variables are sure to
   * stand above it.
   */
  boolean holdsAboveClasses(Term term, Set<String> hidden, int offset) {
    return holds(term, hidden, offset)
        && term.references().stream()
            .noneMatch(
                name ->
                    isHelper(name) && helpers.get(name.qualname()) instanceof Definition.ClassDef);
  }

  boolean holds(Term term, Set<String> hidden, int offset) {
    Predicate<Term> holds = part -> holds(part, hidden, offset);
    if (term instanceof Term.Reference reference) {
      return exists(reference.name(), names.spell(reference.name(), hidden), offset);
    } else if (term instanceof Term.Subscript subscript) {
      return subscript.target() instanceof Term.Reference generic
          && takesArguments(generic.name())
          && holds.test(generic)
          && subscript.arguments().stream().allMatch(holds);
    } else if (term instanceof Term.Union union) {
      return version.isAtLeast(3, 10)
          && union.members().stream().allMatch(holds.and(this::takesBar));
    } else if (term instanceof Term.Display display) {
      return display.items().stream().allMatch(holds);
    }
    return term instanceof Term.Constant;
  }

  private boolean exists(QualifiedName name, String spelling, int offset) {
    List<String> path = ModuleNames.parts(spelling);
    String first = path.get(0);
    if (name.isBuiltin(spelling)) {
      return isReal(name);
    } else if (!globals.all().contains(first)) {
      return isHelper(name)
          || (runsTyping && Preamble.isTypingModule(TypingHomes.of(name, version).module()));
    }
    // A module of the project may be half imported still.
    return isBoundBefore(first, offset)
        && (path.size() == 1
            || name.module().equals(module.name().module())
            || (isStandard(name) && isReal(name)));
  }

  private boolean isReal(QualifiedName name) {
    return !Definition.isPrivate(name.simpleName())
        && !Set.of("ellipsis", "function").contains(name.qualname())
        && !name.module().startsWith("_")
        && (version.isAtLeast(3, 8) || !name.module().equals("re"))
        && program.classInfo(name).flatMap(ClassInfo::body).stream()
            .flatMap(body -> body.node().decorators().stream())
            .noneMatch(one -> Unparser.unparse(one).equals("type_check_only"));
  }

  private boolean takesArguments(QualifiedName generic) {
    QualifiedName home = TypingHomes.of(generic, version);
    return home.module().equals("typing")
        || (version.isAtLeast(3, 9)
            && (GENERIC_MODULES.contains(home.module())
                || (generic.module().equals("builtins")
                    && GENERIC_BUILTINS.contains(generic.qualname()))));
  }

  private boolean takesBar(Term member) {
    if (!(member instanceof Term.Reference reference)) {
      return true;
    }
    QualifiedName name = reference.name();
    return isHelper(name)
        || name.module().equals("typing")
        || (isStandard(name)
            ? !FACTORY_MODULES.contains(ModuleNames.parts(name.module()).get(0))
                && program.classInfo(name).isPresent()
            : program
                .classInfo(name)
                .flatMap(ClassInfo::body)
                .filter(
                    body ->
                        body.node().decorators().isEmpty()
                            && body.module().file().form() == ModuleFile.Form.SOURCE)
                .isPresent());
  }

  private boolean isHelper(QualifiedName name) {
    return name.module().equals(module.name().module()) && helpers.containsKey(name.qualname());
  }

  private boolean isStandard(QualifiedName name) {
    return program
        .module(name.module())
        .filter(home -> home.file().origin() == ModuleFile.Origin.TYPESHED)
        .isPresent();
  }

  /** In a class, Python would mangle a name that starts with two underscores. */
  private boolean isBoundBefore(String name, int offset) {
    List<Node> binders = globals.binders(name);
    return binders.size() == 1
        && !name.startsWith("__")
        && binders.get(0).span().end() <= offset
        && module.parsed().body().stream()
            .anyMatch(statement -> statement.span().equals(binders.get(0).span()));
  }
}
