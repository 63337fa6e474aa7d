package dev.stubtrace.checker.stub;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.CompareOperator;
import dev.stubtrace.python.syntax.ExceptHandler;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.UnaryOperator;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the result that pyright infers for an installed method without annotations, where that is
 * plain to see. It holds overrides to that result.
 *
 * <p>A hook of a framework often returns a constant, or an instance that it makes. Or it works on
 * an attribute that only subclasses give a value: to pyright that attribute is always None, so that
 * whatever is made of it behind a test has the type Never.
 */
final class UntypedResult {
  /** A value that a statement assigns or returns, and the attributes that are not None there. */
  private record Guarded(@Nullable Expr value, Set<String> present) {}

  private final Program program;
  private final ClassScope owner;
  private final Stmt.FunctionDef method;
  private final Map<String, List<Guarded>> assigned = new HashMap<>();
  private final List<Guarded> returned = new ArrayList<>();

  /** The variables and methods whose types are being worked out. */
  private final Set<Object> open;

  private UntypedResult(
      Program program, ClassScope owner, Stmt.FunctionDef method, Set<Object> open) {
    this.program = program;
    this.owner = owner;
    this.method = method;
    this.open = open;
  }

  static Optional<Type> of(Program program, Symbol method) {
    return Optional.of(of(program, method, new HashSet<>()))
        .filter(type -> type.alternatives().stream().noneMatch(Type::isDynamic));
  }

  private static Type of(Program program, Symbol method, Set<Object> open) {
    if (method.scope().module().isStub()
        || !(method.scope() instanceof ClassScope owner)
        || !(method.declaration() instanceof Declaration.OfFunction function)
        || function.node().returns() != null
        || function.node().isAsync()
        || !function.node().decorators().isEmpty()
        || function.node().parameters().isEmpty()
        || FunctionBodies.yields(function.node())
        || !open.add(method)) {
      return Types.UNKNOWN;
    }
    UntypedResult reader = new UntypedResult(program, owner, function.node(), open);
    if (reader.read(function.node().body(), Set.of())) {
      reader.returned.add(new Guarded(null, Set.of()));
    }
    // A method that only raises is taken for an abstract one.
    Type result = reader.returned.isEmpty() ? Types.UNKNOWN : reader.typeOf(reader.returned);
    open.remove(method);
    return result;
  }

  /** Whether the end of the block can be reached. */
  private boolean read(List<Stmt> block, Set<String> known) {
    Set<String> present = known;
    for (Stmt statement : block) {
      if (statement instanceof Stmt.Return exit) {
        returned.add(new Guarded(exit.value(), present));
        return false;
      } else if (statement instanceof Stmt.Raise) {
        return false;
      } else if (callsWithoutReturn(statement)) {
        returned.add(
            new Guarded(
                statement instanceof Stmt.Assign assign
                    ? assign.value()
                    : ((Stmt.ExprStmt) statement).value(),
                present));
        return false;
      } else if (statement instanceof Stmt.Assign assign
          && assign.targets().size() == 1
          && assign.targets().get(0) instanceof Expr.Name name) {
        note(name.id(), new Guarded(assign.value(), present));
      } else if (statement instanceof Stmt.If branch) {
        Set<String> otherwise = given(branch.test(), false, present);
        boolean bodyEnds = read(branch.body(), given(branch.test(), true, present));
        if (!read(branch.orelse(), otherwise) && !bodyEnds) {
          return false;
        }
        present = bodyEnds ? present : otherwise;
      } else if (statement instanceof Stmt.Try attempt && attempt.finalbody().isEmpty()) {
        boolean ends = read(attempt.body(), present) && read(attempt.orelse(), present);
        for (ExceptHandler handler : attempt.handlers()) {
          ends |= read(handler.body(), present);
        }
        if (!ends) {
          return false;
        }
      } else {
        readOpaque(statement);
      }
    }
    return true;
  }

  private boolean callsWithoutReturn(Stmt statement) {
    Expr value =
        statement instanceof Stmt.Assign assign
            ? assign.value()
            : statement instanceof Stmt.ExprStmt line ? line.value() : null;
    return value instanceof Expr.Call call
        && calledMethod(call)
            .filter(callee -> of(program, callee, open) instanceof Type.Never)
            .isPresent();
  }

  /** Whatever a loop or another compound statement binds or returns is unknown. */
  private void readOpaque(Stmt statement) {
    Guarded unknown = new Guarded(new Expr.Name(statement.span(), "", Expr.Context.LOAD), Set.of());
    BoundNames.of(List.of(statement)).all().forEach(name -> note(name, unknown));
    if (FunctionBodies.own(method, Stmt.Return.class).stream()
        .anyMatch(exit -> statement.span().contains(exit.span()))) {
      returned.add(unknown);
    }
  }

  private void note(String variable, Guarded value) {
    assigned.computeIfAbsent(variable, unused -> new ArrayList<>()).add(value);
  }

  private Set<String> given(Expr test, boolean holds, Set<String> present) {
    if (test instanceof Expr.UnaryOp negation && negation.op() == UnaryOperator.NOT) {
      return given(negation.operand(), !holds, present);
    } else if (test instanceof Expr.Compare compare
        && compare.ops().size() == 1
        && Constants.isNone(compare.comparators().get(0))) {
      return given(
          compare.left(), holds == (compare.ops().get(0) == CompareOperator.IS_NOT), present);
    }
    return ownAttribute(test)
        .filter(unused -> holds)
        .map(name -> Stream.concat(present.stream(), Stream.of(name)).collect(Collectors.toSet()))
        .orElse(present);
  }

  private Type typeOf(List<Guarded> values) {
    return Types.union(
        values.stream()
            .map(one -> one.value() == null ? Types.NONE : typeOf(one.value(), one.present()))
            .toList());
  }

  private Type typeOf(Expr value, Set<String> present) {
    if (value instanceof Expr.Name name) {
      return ofVariable(name.id());
    } else if (value instanceof Expr.Attribute attribute) {
      return ownAttribute(attribute)
          .map(name -> ofAttribute(name, present))
          .orElseGet(() -> onlyNever(typeOf(attribute.value(), present)));
    } else if (value instanceof Expr.Call call) {
      return ofCall(call, present);
    } else if (value instanceof Expr.JoinedStr) {
      return Types.STR;
    } else if (value instanceof Expr.ListDisplay list) {
      return Types.list(
          list.elts().size() == 1 ? onlyNever(typeOf(list.elts().get(0), present)) : Types.UNKNOWN);
    } else if (value instanceof Expr.Tuple tuple
        && tuple.elts().stream().noneMatch(Expr.Starred.class::isInstance)) {
      return Types.tuple(tuple.elts().stream().map(item -> typeOf(item, present)).toList());
    }
    return value instanceof Expr.Dict
        ? Types.builtin("dict")
        : LiteralValues.of(value).orElse(Types.UNKNOWN);
  }

  private Type ofVariable(String name) {
    List<Guarded> values = assigned.get(name);
    if (values == null || method.parameters().stream().anyMatch(one -> one.name().equals(name))) {
      return Types.UNKNOWN;
    } else if (!open.add(List.of(method.span(), name))) {
      return Types.NEVER;
    }
    Type type = typeOf(values);
    open.remove(List.of(method.span(), name));
    // Tests of a variable narrow it in ways that are not followed here.
    return type instanceof Type.Union ? Types.UNKNOWN : type;
  }

  private Type ofCall(Expr.Call call, Set<String> present) {
    Optional<Symbol> callee = calledMethod(call);
    if (callee.isPresent()) {
      return of(program, callee.get(), open);
    }
    boolean isLocal =
        call.func() instanceof Expr.Name name
            && (assigned.containsKey(name.id())
                || method.parameters().stream().anyMatch(one -> one.name().equals(name.id())));
    return program
        .declarations()
        .classOf(program.site(owner.module()).meaning(call.func()))
        .filter(
            made -> !isLocal && !made.name().isBuiltin("type") && !made.name().isBuiltin("super"))
        .<Type>map(made -> Types.instance(made.name()))
        .orElseGet(() -> onlyNever(typeOf(call.func(), present)));
  }

  /** Through the receiver or through {@code super()}. */
  private Optional<Symbol> calledMethod(Expr.Call call) {
    ClassInfo info = program.declarations().classInfo(owner);
    return call.func() instanceof Expr.Attribute callee
            && callee.value() instanceof Expr.Call inner
            && inner.func() instanceof Expr.Name name
            && name.id().equals("super")
        ? info.mro().stream()
            .skip(1)
            .flatMap(base -> base.ownMember(callee.attr()).stream())
            .findFirst()
        : ownAttribute(call.func()).flatMap(info::lookUp);
  }

  private static Type onlyNever(Type type) {
    return type instanceof Type.Never ? type : Types.UNKNOWN;
  }

  private Optional<String> ownAttribute(Expr expression) {
    return expression instanceof Expr.Attribute attribute
            && attribute.value() instanceof Expr.Name receiver
            && receiver.id().equals(method.parameters().get(0).name())
        ? Optional.of(attribute.attr())
        : Optional.empty();
  }

  private Type ofAttribute(String name, Set<String> present) {
    Type held =
        program
            .declarations()
            .classInfo(owner)
            .lookUp(name)
            .filter(symbol -> symbol.declarations().size() == 1)
            .map(
                symbol ->
                    symbol.declaration() instanceof Declaration.OfVariable variable
                            && variable.annotation() == null
                        ? variable.value()
                        : null)
            .filter(value -> value instanceof Expr.Constant || value instanceof Expr.Tuple)
            .map(value -> typeOf(value, Set.of()))
            .orElse(Types.UNKNOWN);
    if (held instanceof Type.None && present.contains(name)) {
      return Types.NEVER;
    }
    return held instanceof Type.Literal literal ? literal.fallback() : held;
  }
}
