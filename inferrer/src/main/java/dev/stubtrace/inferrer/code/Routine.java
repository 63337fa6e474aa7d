package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A function, method or lambda of the code under inference. Compared by identity. */
public final class Routine {
  private volatile @Nullable Map<String, Stmt.Assign> emptyLocals;
  private final int id;

  private final Scope scope;
  private final OutlinedFunction outlined;
  private final RoutineHeader header;
  private final @Nullable ClassInfo owner;
  private final @Nullable Routine enclosing;
  private final boolean isGenerator;
  private final boolean isPlaceholder;
  private final Set<String> locals;
  private final Predicate<String> touched;
  private final Signature untyped;
  private final List<Integer> argumentPositions;

  Routine(
      int id,
      Scope scope,
      OutlinedFunction outlined,
      RoutineHeader header,
      @Nullable ClassInfo owner,
      @Nullable Routine enclosing) {
    this.id = id;
    this.scope = scope;
    this.outlined = outlined;
    this.header = header;
    this.owner = owner;
    this.enclosing = enclosing;
    this.isGenerator = FunctionBodies.yields(outlined.node());

    this.locals = findLocals();
    this.touched = FunctionBodies.touchedBy(outlined.node());
    this.argumentPositions = IntStream.range(firstArgument(), parameters().size()).boxed().toList();
    this.isPlaceholder = Bodies.isPlaceholder(this);
    this.untyped = signature(0, position -> Types.UNKNOWN, Types.UNKNOWN);
  }

  /** Its position in {@link Codebase#routines}. */
  public int id() {
    return id;
  }

  /** The module or class body that holds it, directly or through other functions. */
  public Scope scope() {
    return scope;
  }

  public ModuleScope module() {
    return scope.module();
  }

  public Node node() {
    return outlined.node();
  }

  public OutlinedFunction outlined() {
    return outlined;
  }

  public RoutineHeader header() {
    return header;
  }

  /** Its class, unless that is local to a function. */
  public Optional<ClassInfo> owner() {
    return Optional.ofNullable(owner);
  }

  public Optional<Routine> enclosing() {
    return Optional.ofNullable(enclosing);
  }

  /** Whether it is that routine, or is nested in it. */
  public boolean isWithin(Routine other) {
    return equals(other) || (enclosing != null && enclosing.isWithin(other));
  }

  public String name() {
    return node() instanceof Stmt.FunctionDef function ? function.name() : "<lambda>";
  }

  /** The name under which a stub has it, or the function around it. */
  public QualifiedName definition() {
    return module().name().member(outermost().outlined.qualname());
  }

  public String dottedName() {
    return module().name().member(outlined.qualname()).toString();
  }

  /** Whether a type variable is its own, and not that of its class. */
  public boolean declares(Type.Variable variable) {
    return variable.scope().equals(dottedName());
  }

  public boolean isSpecialMethod() {
    return owner != null && name().startsWith("__") && name().endsWith("__");
  }

  public List<ParameterNode> parameters() {
    return node() instanceof Stmt.FunctionDef function
        ? function.parameters()
        : ((Expr.Lambda) node()).parameters();
  }

  /** The position of the first parameter that is not the receiver. */
  public int firstArgument() {
    return header.receiver().isPresent() ? 1 : 0;
  }

  /** The positions of the parameters other than the receiver. */
  public List<Integer> argumentPositions() {
    return argumentPositions;
  }

  /** The parameters other than the receiver. */
  public Stream<Slot.OfParameter> arguments() {
    return argumentPositions.stream().map(position -> new Slot.OfParameter(this, position));
  }

  public Optional<Slot.OfParameter> argumentNamed(String name) {
    return arguments().filter(slot -> slot.parameter().name().equals(name)).findFirst();
  }

  public @Nullable Expr defaultOf(int position) {
    return parameters().get(position).defaultValue();
  }

  public boolean isVariadic(int position) {
    ParameterNode.Kind kind = parameters().get(position).kind();
    return kind == ParameterNode.Kind.VAR_POSITIONAL || kind == ParameterNode.Kind.VAR_KEYWORD;
  }

  /** Its parameters from one position on, with types. */
  public Signature signature(int first, Function<Integer, Type> typeAt, Type result) {
    List<Parameter> typed = new ArrayList<>();
    for (int i = first; i < parameters().size(); i++) {
      ParameterNode written = parameters().get(i);
      var kind = Parameter.Kind.valueOf(written.kind().name());
      typed.add(
          new Parameter(written.name(), kind, typeAt.apply(i), written.defaultValue() != null));
    }
    return new Signature(typed, result);
  }

  public boolean isAsync() {
    return node() instanceof Stmt.FunctionDef function && function.isAsync();
  }

  public boolean isGenerator() {
    return isGenerator;
  }

  /** Whether the body is there to be overridden, so that it says nothing about the result. */
  public boolean isPlaceholder() {
    return isPlaceholder;
  }

  /** Whether the body may look at a parameter. */
  public boolean touches(int position) {
    ParameterNode parameter = parameters().get(position);
    return parameter.unpacking() != null || touched.test(parameter.name());
  }

  /** Whether a name is a local variable of this very function. */
  public boolean binds(String name) {
    return locals.contains(name);
  }

  /** All its parameters, for matching arguments with them. */
  public Signature untyped() {
    return untyped;
  }

  /** The function around it that no other holds, or else itself. */
  public Routine outermost() {
    return enclosing == null ? this : enclosing.outermost();
  }

  private Set<String> findLocals() {
    BoundNames bound = BoundNames.of(FunctionBodies.bodyOf(node()));
    Set<String> names = new HashSet<>(bound.all());
    names.removeAll(bound.globals());
    names.removeAll(bound.nonlocals());
    parameters().forEach(parameter -> names.add(parameter.name()));
    return names;
  }

  public int line() {
    return lineOf(node());
  }

  /** Whether a line of its module lies in its definition. */
  public boolean spans(int line) {
    return line >= line() && line <= module().parsed().source().line(node().span().end());
  }

  public int lineOf(Node node) {
    return module().parsed().source().line(node.span().start());
  }

  @Override
  public String toString() {
    return dottedName();
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** The same in every run, so that no order depends on addresses. */
  @Override
  public int hashCode() {
    return id;
  }

  /**
   * The local variables whose first value, None or an empty container, does not show their type.
   */
  public Map<String, Stmt.Assign> emptyLocals() {
    if (emptyLocals == null) {
      emptyLocals = EmptyLocals.of(this);
    }
    return emptyLocals;
  }
}
