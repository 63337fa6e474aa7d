package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.OptionalImports;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The modules under inference, with every function and class in them. */
public final class Codebase {
  private final Program program;
  private final Set<QualifiedName> replaced;
  private final Map<String, ModuleScope> modules = new LinkedHashMap<>();
  private final List<Routine> routines = new ArrayList<>();
  private final IdentityHashMap<Node, Routine> byNode = new IdentityHashMap<>();
  private final Map<String, List<Routine>> byDottedName = new HashMap<>();
  private final Map<QualifiedName, ClassInfo> classes = new LinkedHashMap<>();
  private final Map<String, List<Routine>> byOwnerName = new HashMap<>();
  private final Map<String, List<ClassInfo>> byMemberName = new HashMap<>();
  private final List<Scope> scopes = new ArrayList<>();
  private final List<Type> namedTypes;
  private final List<ClassInfo> typedDicts;
  private final Map<String, List<Type.Variable>> typeVariables = new ConcurrentHashMap<>();
  private final OptionalImports optionalImports;
  private final Set<QualifiedName> bases = new HashSet<>();

  /** Leaves out the modules that are missing, do not parse, or are stubs. */
  public Codebase(Program program, Collection<String> moduleNames, Set<QualifiedName> replaced) {
    this.program = program;
    this.replaced = replaced;
    addModules(moduleNames);
    optionalImports = new OptionalImports(program.names(), modules());
    typedDicts =
        classes.values().stream()
            .filter(info -> info.isTypedDict() && info.typeParameters().isEmpty())
            .toList();
    namedTypes =
        modules.values().stream()
            .flatMap(module -> module.symbols().stream())
            .flatMap(this::namedType)
            .toList();
  }

  private Codebase(Codebase base, Collection<String> moreModules) {
    program = base.program;
    replaced = base.replaced;
    namedTypes = base.namedTypes;
    typedDicts = base.typedDicts;
    optionalImports = base.optionalImports;
    modules.putAll(base.modules);
    scopes.addAll(base.scopes);
    base.routines.forEach(this::register);
    base.classes.values().forEach(this::add);
    addModules(moreModules.stream().filter(name -> !modules.containsKey(name)).toList());
  }

  /** The same functions and classes, with those of some more modules. */
  public Codebase including(Collection<String> moduleNames) {
    return new Codebase(this, moduleNames);
  }

  private void addModules(Collection<String> moduleNames) {
    Set<String> sorted = new TreeSet<>(moduleNames);
    List<ModuleScope> sources =
        sorted.parallelStream()
            .flatMap(name -> program.module(name).stream())
            .filter(module -> !module.isStub() && module.failure().isEmpty())
            .toList();
    List<Outline> outlines = WorkQueue.map(sources, program::outlineOf);
    for (int i = 0; i < sources.size(); i++) {
      modules.put(sources.get(i).name().module(), sources.get(i));
      addScope(sources.get(i), outlines.get(i));
    }
  }

  public Program program() {
    return program;
  }

  public List<ModuleScope> modules() {
    return List.copyOf(modules.values());
  }

  public OptionalImports optionalImports() {
    return optionalImports;
  }

  /** The modules and class bodies, each before the classes inside it. */
  public List<Scope> scopes() {
    return Collections.unmodifiableList(scopes);
  }

  /** Each before those that are nested in it. */
  public List<Routine> routines() {
    return Collections.unmodifiableList(routines);
  }

  public Collection<ClassInfo> classes() {
    return Collections.unmodifiableCollection(classes.values());
  }

  /** The aliases and protocols that the modules define, apart from generic ones. */
  public List<Type> namedTypes() {
    return namedTypes;
  }

  /** The TypedDicts that the modules define, apart from generic ones. */
  public List<ClassInfo> typedDicts() {
    return typedDicts;
  }

  /** The type variables that a module declares or imports. */
  public List<Type.Variable> typeVariablesOf(String module) {
    return typeVariables.computeIfAbsent(
        module,
        name ->
            program.module(name).stream()
                .flatMap(scope -> scope.symbols().stream())
                .map(program.declarations()::meaning)
                .flatMap(
                    meaning ->
                        meaning instanceof Meaning.OfTypeVariable declared
                            ? Stream.of(declared.info().variable())
                            : Stream.empty())
                .toList());
  }

  private Stream<Type> namedType(Symbol symbol) {
    if (symbol.declaration() instanceof Declaration.OfImport) {
      return Stream.empty();
    } else if (symbol.declaration() instanceof Declaration.OfClass) {
      return program.classInfo(symbol.name()).stream()
          .filter(info -> info.isProtocol() && info.typeParameters().isEmpty())
          .map(ClassInfo::selfType);
    }
    return program.declarations().alias(symbol.name()).stream()
        .<Type>map(alias -> new Type.Alias(symbol.name(), List.of()))
        .filter(alias -> !program.expand(alias).contains(Type.Unknown.class::isInstance));
  }

  /** The names that the modules take from others, under the module that each is taken from. */
  public Set<QualifiedName> importedNames() {
    Set<QualifiedName> imported = new HashSet<>();
    for (ModuleScope module : modules.values()) {
      for (Stmt statement : module.statements()) {
        if (statement instanceof Stmt.ImportFrom from) {
          program.names().imported(module, module.sourceOf(from)).stream()
              .flatMap(source -> from.names().stream().map(one -> source.name().member(one.name())))
              .forEach(imported::add);
        }
      }
    }
    return imported;
  }

  public boolean holds(QualifiedName name) {
    return modules.containsKey(name.module());
  }

  /** Whether a function or a class is a variable at run time, as {@link Replacements} found. */
  public boolean isReplaced(Symbol symbol) {
    return replaced.contains(symbol.name());
  }

  /** Whether some class under inference derives from this one. */
  public boolean isSubclassed(QualifiedName name) {
    return bases.contains(name);
  }

  public Optional<Routine> routineAt(Node node) {
    return Optional.ofNullable(byNode.get(node));
  }

  /** Every definition under a name such as {@code shop.make.<locals>.Cart.total}. */
  public List<Routine> named(String dottedName) {
    return byDottedName.getOrDefault(dottedName, List.of());
  }

  /** The functions that stand directly in the class or module of that dotted name. */
  public List<Routine> definedIn(String dottedName) {
    return byOwnerName.getOrDefault(dottedName, List.of());
  }

  public List<Routine> methodsOf(ClassInfo info) {
    return definedIn(info.name().toString());
  }

  /** The classes whose own bodies declare a member of that name. */
  public List<ClassInfo> declaring(String member) {
    return byMemberName.getOrDefault(member, List.of());
  }

  /** The function that a symbol defines; for a property, its getter. */
  public Optional<Routine> routineOf(Symbol symbol) {
    if (!(symbol.declaration() instanceof Declaration.OfFunction last) || isReplaced(symbol)) {
      return Optional.empty();
    } else if (symbol.declarations().size() == 1 || symbol.scope().module().isStub()) {
      return routineAt(last.node());
    }
    return definitionsOf(symbol).stream()
        .filter(routine -> routine.header().isGetter())
        .findFirst()
        .or(() -> routineAt(last.node()));
  }

  public List<Routine> definitionsOf(Symbol symbol) {
    List<Routine> found = new ArrayList<>();
    for (Declaration declaration : symbol.declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        routineAt(function.node()).ifPresent(found::add);
      }
    }
    return found;
  }

  /** The slot of an attribute. A class shares it with its bases, because attributes are mutable. */
  public Slot.OfVariable attribute(ClassInfo info, String name) {
    ClassInfo topmost = info;
    for (ClassInfo ancestor : info.mro()) {
      if (holds(ancestor.name()) && declaresVariable(ancestor, name)) {
        topmost = ancestor;
      }
    }
    return new Slot.OfVariable(topmost.name().member(name));
  }

  /** The slot of a variable that a module or a class body declares. */
  public Slot.OfVariable variable(Scope scope, String name) {
    return scope instanceof ClassScope body
        ? attribute(program.declarations().classInfo(body), name)
        : new Slot.OfVariable(scope.name().member(name));
  }

  /**
   * The slot of a module's variable, or of an attribute under the name of any class that has it.
   */
  public Slot.OfVariable variable(QualifiedName name) {
    String owner = ModuleNames.parent(name.qualname());
    Optional<ClassInfo> info =
        owner.isEmpty()
            ? Optional.empty()
            : program.classInfo(new QualifiedName(name.module(), owner));
    return info.map(one -> attribute(one, name.simpleName()))
        .orElseGet(() -> new Slot.OfVariable(name));
  }

  private static boolean declaresVariable(ClassInfo info, String name) {
    return info.ownMember(name)
        .map(symbol -> symbol.declaration() instanceof Declaration.OfVariable)
        .orElseGet(() -> info.ownFields().stream().anyMatch(field -> field.name().equals(name)));
  }

  private void addScope(Scope scope, Outline outline) {
    scopes.add(scope);
    for (Stmt statement : scope.statements()) {
      if (statement instanceof Stmt.FunctionDef) {
        addRoutine(scope, outline, statement, null);
      } else if (statement instanceof Stmt.Assign) {
        FunctionBodies.own(statement, Expr.Lambda.class)
            .forEach(lambda -> addRoutine(scope, outline, lambda, null));
      }
    }
    for (Symbol symbol : scope.symbols()) {
      if (symbol.declaration() instanceof Declaration.OfVariable) {
        program.classInfo(symbol.name()).filter(info -> holds(info.name())).ifPresent(this::add);
      }
      for (Declaration declaration : symbol.declarations()) {
        if (declaration instanceof Declaration.OfClass type) {
          add(program.declarations().classInfo(type.body()));
          addScope(type.body(), outline);
        }
      }
    }
  }

  private void add(ClassInfo info) {
    classes.put(info.name(), info);
    info.bases().forEach(base -> bases.add(base.name()));
    if (info.body().isPresent()) {
      for (Symbol member : info.body().get().symbols()) {
        index(byMemberName, member.name().simpleName(), info);
      }
    }
  }

  private void addRoutine(Scope scope, Outline outline, Node node, @Nullable Routine enclosing) {
    RoutineHeader header =
        node instanceof Stmt.FunctionDef function
            ? RoutineHeader.read(program, scope, function, enclosing != null)
            : RoutineHeader.ofLambda((Expr.Lambda) node);
    ClassInfo owner =
        enclosing == null && node instanceof Stmt.FunctionDef && scope instanceof ClassScope body
            ? program.declarations().classInfo(body)
            : null;
    Routine routine =
        new Routine(routines.size(), scope, outline.of(node), header, owner, enclosing);
    register(routine);
    addNested(scope, outline, node, routine);
  }

  private void register(Routine routine) {
    routines.add(routine);
    byNode.put(routine.node(), routine);
    String dottedName = routine.dottedName();
    index(byDottedName, dottedName, routine);
    index(byOwnerName, dottedName.substring(0, dottedName.lastIndexOf('.')), routine);
  }

  private void addNested(Scope scope, Outline outline, Node parent, Routine enclosing) {
    for (Node child : parent.children()) {
      if (child instanceof Stmt.FunctionDef || child instanceof Expr.Lambda) {
        addRoutine(scope, outline, child, enclosing);
      } else {
        addNested(scope, outline, child, enclosing);
      }
    }
  }

  private static <V> void index(Map<String, List<V>> index, String name, V value) {
    index.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }
}
