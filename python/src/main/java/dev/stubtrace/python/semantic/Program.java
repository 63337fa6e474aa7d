package dev.stubtrace.python.semantic;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Variance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Stubs and sources as one typed program. Modules are loaded as questions need them, any thread may
 * ask, and circular definitions give Unknown. Function bodies are not read, so whatever a source
 * leaves without an annotation is Unknown too.
 */
public final class Program {
  private final ModuleFinder finder;
  private final Target target;
  private final Names names;
  private final Declarations declarations;
  private final Map<ModuleScope, Outline> outlines = new ConcurrentHashMap<>();
  final SymbolTypes definitions = new SymbolTypes(this);
  final Members members = new Members(this);
  final Constructors constructors = new Constructors(this);
  final Variances variances = new Variances(this);
  final ProtocolCache protocols = new ProtocolCache();

  public Program(ModuleFinder finder, Target target) {
    this.finder = finder;
    this.target = target;
    this.names = new Names(finder, target);
    this.declarations = new Declarations(names);
  }

  /** The standard library alone. */
  public static Program standardLibrary(PythonVersion version) {
    return new Program(ModuleFinder.of(List.of()), Target.of(version));
  }

  public ModuleFinder finder() {
    return finder;
  }

  public Target target() {
    return target;
  }

  public Names names() {
    return names;
  }

  public Declarations declarations() {
    return declarations;
  }

  public Optional<ModuleScope> module(String name) {
    return names.module(name);
  }

  /** The functions of a module, as traces know them. */
  public Outline outlineOf(ModuleScope module) {
    return outlines.computeIfAbsent(module, key -> Outline.of(key.parsed()));
  }

  /** What a name means at the top level of a module, through imports and builtins. */
  public Optional<Symbol> resolve(String module, String name) {
    return module(module).flatMap(scope -> names.global(scope, name));
  }

  /** The definition with a qualified name, or the one that an import of that name leads to. */
  public Optional<Symbol> symbol(QualifiedName name) {
    return names.symbol(name);
  }

  public Optional<ClassInfo> classInfo(QualifiedName name) {
    return declarations.classInfo(name);
  }

  /** The place for reading annotations and names that stand in a module or a class body. */
  public Site site(Scope scope) {
    return declarations.site(scope);
  }

  /** What a symbol is, with methods unbound. */
  public SymbolType definition(Symbol symbol) {
    return definitions.of(symbol);
  }

  /** The type of the value that a symbol holds. */
  public Type typeOf(Symbol symbol) {
    return definition(symbol).type();
  }

  /** The type of an expression that is made of constants, displays, names and calls. */
  public Type typeOf(Site site, Expr value) {
    return new Values(this, site).typeOf(value);
  }

  /** Replaces aliases and recursive types, at the top and in a union, by what they stand for. */
  public Type expand(Type type) {
    return declarations.expand(type);
  }

  /** What {@code receiver.name} is. Empty if the receiver, or one alternative of it, lacks it. */
  public Optional<Member> member(Type receiver, String name) {
    return members.lookUp(receiver, name);
  }

  /** A member as one class of the receiver's ancestry has it, as {@code super()} would see it. */
  public Optional<Member> memberIn(
      ClassInfo ancestor, Type.Instance receiver, Type self, String name) {
    return members.inheritedFrom(ancestor, receiver, self, name);
  }

  /**
   * One particular member of a class, as an instance of that class or of a subclass has it. A
   * variable keeps its declared type, even a descriptor.
   */
  public Member bind(Symbol member, Type.Instance receiver, Type self) {
    return members.bind(member, receiver, self);
  }

  /** The names that a value needs to satisfy a protocol class. */
  public List<String> protocolMembers(ClassInfo protocol) {
    return protocols.memberNames(protocol);
  }

  /** Whether a value of one type may stand where another is declared. Any fits both ways. */
  public boolean isAssignable(Type source, Type declared) {
    return relates(source, declared, Strictness.GRADUAL);
  }

  public boolean relates(Type source, Type declared, Strictness strictness) {
    return new Relation(this, strictness).assign(source, declared);
  }

  /**
   * The values of some variables of a pattern that let a type fit it; Unknown where any will do.
   */
  public Optional<Map<Type.Variable, Type>> solve(
      Type source, Type pattern, List<Type.Variable> variables) {
    Relation relation = new Relation(this, Strictness.GRADUAL);
    relation.solver.open(variables);
    return relation.assign(source, pattern)
        ? Optional.of(relation.solver.solution(variables))
        : Optional.empty();
  }

  /**
   * A type seen as an instance of a class that it derives from, or of a protocol that it satisfies,
   * with all arguments: {@code dict[str, int]} as {@code Iterable} is {@code Iterable[str]}.
   */
  public Optional<Type.Instance> viewAs(Type type, QualifiedName className) {
    return classInfo(className).flatMap(info -> new Views(this).as(type, info));
  }

  /** What iterating over a value gives. */
  public Optional<Type> iterated(Type iterable) {
    return viewAs(iterable, QualifiedName.typing("Iterable")).map(view -> view.argument(0));
  }

  /** The variance of each type parameter of a class, inferred where it is not declared. */
  public List<Variance> variances(ClassInfo info) {
    return variances.effective(info);
  }

  /** The variance that the members of a class allow a parameter; empty if none of them uses it. */
  public Optional<Variance> varianceByUse(ClassInfo info, Type.Variable parameter) {
    return variances.byUse(info, parameter);
  }

  /** The variance that a type has in a variable; empty if it does not mention the variable. */
  public Optional<Variance> varianceIn(Type type, Type.Variable variable) {
    return variances.in(type, variable);
  }

  /** A function, a class or an instance with {@code __call__}, as its signatures. */
  public List<Signature> signaturesOf(Type callee) {
    return members.signatures(callee);
  }

  /** Calls any callable value. Unknown, as the callee or as an argument, never fails a call. */
  public CallResult call(Type callee, List<Argument> arguments) {
    return new Calls(this).call(callee, arguments);
  }

  /** Carries out a call as it is written. */
  public CallResult call(Site site, Expr.Call call) {
    return new Values(this, site).call(call);
  }

  public CallResult callMethod(Type receiver, String name, List<Argument> arguments) {
    return member(receiver, name)
        .map(method -> call(method.type(), arguments))
        .orElseGet(() -> new CallResult.Failure(receiver + " has no member " + name));
  }
}
