package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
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
  private static final int MAX_ALIAS_HOPS = 4;

  private final Frame frame;
  private final Set<String> globals = new HashSet<>();

  NameAccess(Frame frame) {
    this.frame = frame;
  }

  boolean isLocal(String name) {
    return frame.routine != null
        && frame.environment.get(name).isPresent()
        && !globals.contains(name);
  }

  /** The innermost frame that has bound a name. */
  Optional<Frame> holderOf(String name) {
    for (Frame holder = frame; holder != null; holder = holder.outer) {
      if (holder.environment.get(name).isPresent()) {
        return Optional.of(holder);
      }
    }
    return Optional.empty();
  }

  Optional<Environment.Local> local(String name) {
    return holderOf(name).flatMap(holder -> holder.environment.get(name));
  }

  Type read(String name) {
    return local(name)
        .map(Environment.Local::type)
        .or(() -> routineNamed(name).map(routine -> frame.routineCalls.asValue(routine, false)))
        .or(() -> symbolNamed(name).map(this::valueOf))
        .orElse(Types.UNKNOWN);
  }

  /** The function that a name stands for, unless the name is a variable. */
  Optional<Routine> routineNamed(String name) {
    if (local(name).isPresent()) {
      return Optional.empty();
    }
    for (Routine outer = frame.routine; outer != null; outer = outer.enclosing().orElse(null)) {
      List<Routine> nested = frame.codebase.named(outer.dottedName() + ".<locals>." + name);
      if (!nested.isEmpty()) {
        return Optional.of(nested.get(nested.size() - 1));
      }
    }
    return symbolNamed(name).flatMap(frame.codebase::routineOf);
  }

  Optional<Symbol> symbolNamed(String name) {
    for (Frame holder = frame; holder != null; holder = holder.outer) {
      Optional<Symbol> symbol = holder.definitions.importedAs(name);
      if (symbol.isPresent()) {
        return symbol;
      }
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
        .map(Symbol::name)
        .filter(found -> found.module().equals("builtins"))
        .map(QualifiedName::qualname)
        .orElse("");
  }

  Type valueOf(Symbol symbol) {
    Type declared = frame.program.typeOf(symbol);
    return slotOf(symbol)
        .filter(slot -> declared instanceof Type.Unknown)
        .map(frame.reading::typeOf)
        .orElseGet(() -> DeclaredTypes.asEvidence(declared));
  }

  Optional<Slot.OfVariable> slotOf(Symbol symbol) {
    return symbol.declaration() instanceof Declaration.OfVariable
            && frame.codebase.holds(symbol.name())
        ? Optional.of(frame.codebase.variable(symbol.scope(), symbol.name().simpleName()))
        : Optional.empty();
  }

  /** The value of a constant, or a tuple of those in a display, through names bound only once. */
  Optional<Type> constantsOf(Expr expression) {
    Optional<Symbol> symbol = Optional.empty();
    if (expression instanceof Expr.Name name && local(name.id()).isEmpty()) {
      symbol = symbolNamed(name.id());
    } else if (expression instanceof Expr.Attribute attribute) {
      Type owner = frame.expressions.evaluate(attribute.value());
      symbol = frame.program.member(owner, attribute.attr()).map(Member::symbol);
    }
    ConstantValues values = new ConstantValues(frame.program);
    return symbol.isPresent()
        ? values.of(symbol.get())
        : values.of(frame.scope.module(), expression);
  }

  /** What a callee stands for, where it is a local such as {@code write = stream.write}. */
  Expr unaliased(Expr callee) {
    Expr current = callee;
    for (int hop = 0; hop < MAX_ALIAS_HOPS && current instanceof Expr.Name name; hop++) {
      Expr source = local(name.id()).map(Environment.Local::source).orElse(null);
      if (!(source instanceof Expr.Attribute || source instanceof Expr.Name)) {
        break;
      }
      current = source;
    }
    return current;
  }

  void declareGlobal(List<String> names) {
    globals.addAll(names);
  }

  void assign(String name, Type type, @Nullable Expr source) {
    if (frame.routine == null) {
      frame.flow(frame.codebase.variable(frame.scope, name), type, Flow.Kind.DECLARATION);
    } else if (globals.contains(name)) {
      frame.flow(frame.codebase.variable(frame.scope.module(), name), type, Flow.Kind.REBINDING);
    } else {
      noteReplacement(frame.routine, name, type);
    }
    Type kept = PartialTypes.bounded(type);
    if (!kept.equals(type)) {
      frame.escape(type);
    }
    frame.environment = frame.environment.assign(name, new Environment.Local(kept, source));
  }

  /** {@code if size is None: size = 0} shows what else the parameter may be. */
  private void noteReplacement(Routine routine, String name, Type replacement) {
    boolean wasMissing =
        frame
            .environment
            .typeOf(name)
            .map(Probe::erase)
            .filter(PartialTypes::admitsNone)
            .isPresent();
    for (int position : routine.argumentPositions()) {
      if (wasMissing && routine.parameters().get(position).name().equals(name)) {
        frame.note(frame.reading.parameter(routine, position), new Need.Alongside(replacement));
      }
    }
  }
}
