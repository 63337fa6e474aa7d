package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and binds names: locals, those of enclosing functions, and those of modules. */
final class NameAccess {

  private final Frame frame;
  private final Set<String> globals = new HashSet<>();
  private int unboundReads;

  NameAccess(Frame frame) {
    this.frame = frame;
  }

  boolean isLocal(String name) {
    return frame.routine != null && frame.state.local(name).isPresent() && !globals.contains(name);
  }

  /** How often a local variable has been read where it had no value yet. */
  int unboundReads() {
    return unboundReads;
  }

  /** The frame whose variable a name is, unless it is a global or a builtin. */
  Optional<Frame> holderOf(String name) {
    if (owns(name)) {
      return Optional.of(frame);
    }
    return globals.contains(name) ? Optional.empty() : frame.closure.ownerOf(name);
  }

  boolean owns(String name) {
    return frame.state.local(name).isPresent()
        || (frame.routine != null && frame.routine.binds(name));
  }

  Optional<Environment.Local> local(String name) {
    return holderOf(name).flatMap(holder -> holder.state.local(name));
  }

  /** The expression that a variable of this very frame still stands for. */
  Optional<Expr> provenanceOf(String name) {
    return frame.state.local(name).flatMap(Environment.Local::source);
  }

  Type read(String name) {
    Optional<Environment.Local> own = frame.state.local(name);
    if (own.isPresent()) {
      return own.get().type();
    }
    Optional<Frame> holder = holderOf(name);
    Type captured =
        holder.isEmpty() || holder.get().equals(frame)
            ? Types.NEVER
            : holder.get().closure.capture(name);
    if (!(captured instanceof Type.Never)) {
      return captured;
    }
    Optional<Type> defined =
        routineNamed(name)
            .map(routine -> frame.routineCalls.asValue(routine, false))
            .or(() -> symbolNamed(name).map(this::valueOf));
    unboundReads += defined.isEmpty() && holder.isPresent() ? 1 : 0;
    return defined.orElse(Types.UNKNOWN);
  }

  /** The function that a name stands for, unless it may hold something else. */
  Optional<Routine> routineNamed(String name) {
    Optional<Environment.Local> local = local(name);
    if (local.isPresent()) {
      return local
          .map(Environment.Local::provenance)
          .map(Provenance::node)
          .flatMap(frame.codebase::routineAt);
    }
    // A closure may call a function that its owner has yet to define.
    Routine owner = holderOf(name).map(holder -> holder.routine).orElse(null);
    List<Routine> nested =
        owner == null ? List.of() : frame.codebase.named(owner.dottedName() + ".<locals>." + name);
    return nested.isEmpty()
        ? symbolNamed(name).flatMap(frame.codebase::routineOf)
        : Optional.of(nested.get(nested.size() - 1));
  }

  Optional<Symbol> symbolNamed(String name) {
    for (Frame holder = frame; holder != null; holder = holder.outer) {
      Optional<Symbol> symbol = holder.definitions.importedAs(name);
      if (symbol.isPresent()) {
        return symbol;
      }
    }
    if (frame.routine != null
        && !globals.contains(name)
        && holderOf(name).isPresent()
        && local(name).isEmpty()) {
      return Optional.empty();
    }
    var names = frame.program.names();
    return frame
        .scope
        .symbol(name)
        .filter(symbol -> frame.routine == null && !symbol.isInstanceOnly())
        .map(names::follow)
        .or(() -> names.global(frame.scope.module(), name));
  }

  /** The name of the builtin that an expression stands for, or an empty string. */
  String builtinName(Expr expression) {
    if (!(expression instanceof Expr.Name name) || local(name.id()).isPresent()) {
      return "";
    }
    return symbolNamed(name.id())
        .map(this::aliased)
        .map(Symbol::name)
        .filter(found -> found.module().equals("builtins"))
        .map(QualifiedName::qualname)
        .orElse("");
  }

  /** What a global such as {@code is_instance = isinstance} is another name for. */
  private Symbol aliased(Symbol symbol) {
    return symbol.declarations().size() == 1
            && symbol.declaration() instanceof Declaration.OfVariable variable
            && variable.value() instanceof Expr.Name other
        ? frame.program.site(symbol.scope()).resolve(other).orElse(symbol)
        : symbol;
  }

  Type valueOf(Symbol symbol) {
    Type declared =
        frame.codebase.isReplaced(symbol) ? Types.UNKNOWN : frame.program.typeOf(symbol);
    return slotOf(symbol)
        .filter(slot -> declared instanceof Type.Unknown)
        .map(frame.reading::typeOf)
        .orElseGet(() -> DeclaredTypes.asEvidence(declared));
  }

  Optional<Slot.OfVariable> slotOf(Symbol symbol) {
    return (symbol.declaration() instanceof Declaration.OfVariable
                || frame.codebase.isReplaced(symbol))
            && frame.codebase.holds(symbol.name())
        ? Optional.of(frame.codebase.variable(symbol.scope(), symbol.name().simpleName()))
        : Optional.empty();
  }

  /** The value of a constant, or a tuple of those in a display, through names bound only once. */
  Optional<Type> constantsOf(Expr expression) {
    Optional<Symbol> symbol = symbolOf(expression);
    ConstantValues values = new ConstantValues(frame.program);
    return symbol.isPresent()
        ? values.of(symbol.get())
        : values.of(frame.scope.module(), expression);
  }

  /** The global or the member that an expression names. */
  Optional<Symbol> symbolOf(Expr expression) {
    if (expression instanceof Expr.Name name && local(name.id()).isEmpty()) {
      return symbolNamed(name.id());
    } else if (expression instanceof Expr.Attribute attribute) {
      Type owner = frame.expressions.evaluate(attribute.value());
      return frame.cache.member(owner, attribute.attr()).map(Member::symbol);
    }
    return Optional.empty();
  }

  /** What a callee stands for, where it is a local such as {@code write = stream.write}. */
  Expr unaliased(Expr callee) {
    Expr current = callee;
    for (int hops = 1; current instanceof Expr.Name name; hops++) {
      Expr source = local(name.id()).flatMap(Environment.Local::source).orElse(null);
      if (!(source instanceof Expr.Attribute || source instanceof Expr.Name)
          || Limit.ALIAS_HOPS.isExceededBy(hops)) {
        break;
      }
      current = source;
    }
    return current;
  }

  void declareGlobal(List<String> names) {
    globals.addAll(names);
  }

  void assign(String name, Type type, @Nullable Provenance provenance) {
    if (frame.routine == null) {
      frame.flow(frame.codebase.variable(frame.scope, name), type, Flow.Kind.DECLARATION);
    } else if (globals.contains(name)) {
      frame.flow(frame.codebase.variable(frame.scope.module(), name), type, Flow.Kind.REBINDING);
    } else {
      noteReplacement(frame.routine, name, type);
      noteLocal(name, type, Flow.Kind.REBINDING);
    }
    Type kept = Widening.bounded(type);
    if (!kept.equals(type)) {
      frame.escape(type);
    }
    frame.state.assign(
        new Reference.Name(name),
        globals.contains(name) ? kept : frame.closure.assign(name, kept),
        provenance);
  }

  /** By the time that a body ends, its containers have grown to their whole types. */
  void noteGrownLocals() {
    if (frame.reading.readsAsChecker() && frame.routine != null) {
      for (String name : frame.routine.emptyLocals().keySet()) {
        frame
            .state
            .local(name)
            .ifPresent(local -> noteLocal(name, local.type(), Flow.Kind.ADDITION));
      }
    }
  }

  private void noteLocal(String name, Type type, Flow.Kind kind) {
    if (frame.reading.readsAsChecker() && frame.routine != null) {
      frame.reading.note(new Flow(new Slot.OfLocal(frame.routine, name), type, kind, frame.line()));
    }
  }

  /** {@code if size is None: size = 0} shows what else the parameter may be. */
  private void noteReplacement(Routine routine, String name, Type replacement) {
    if (PartialTypes.admitsNone(Probe.erase(frame.state.now().typeOf(name)))) {
      routine
          .argumentNamed(name)
          .map(slot -> frame.reading.parameter(routine, slot.position()))
          .ifPresent(parameter -> frame.note(parameter, new Constraint.Alongside(replacement)));
    }
  }
}
