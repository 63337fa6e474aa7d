package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.BoolOperator;
import dev.stubtrace.python.syntax.Comprehension;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.UnaryOperator;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Evaluates a condition into what holds where it is true, and where it is false. */
final class Conditions {
  /** The value of a condition, and the states on its two sides. */
  record Branches(Type type, Environment whenTrue, Environment whenFalse) {
    Branches giving(Type value) {
      return new Branches(value, whenTrue, whenFalse);
    }

    Branches negated() {
      return new Branches(Types.BOOL, /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
    }
  }

  /** Python registers its numbers with these classes, which no checker can see. */
  private static final Map<Type, Type> REGISTERED_NUMBERS =
      Map.of(
          Types.instance("numbers", "Integral"), Types.INT,
          Types.instance("numbers", "Real"), Types.FLOAT,
          Types.instance("numbers", "Number"), Types.FLOAT);

  private final Frame frame;
  private final Narrowing narrowing;
  private final Comparisons comparisons;

  Conditions(Frame frame) {
    this.frame = frame;
    this.narrowing = new Narrowing(frame);
    this.comparisons = new Comparisons(frame, narrowing);
  }

  /** An expression of which only the truth matters. */
  Branches test(Expr test) {
    Optional<Boolean> decided = frame.scope.module().conditions().decide(test);
    if (decided.isPresent()) {
      return always(decided.get());
    }
    Branches branches = split(test);
    frame.note(branches.type(), new Constraint.Truth());
    return branches;
  }

  /** A condition as a value, which narrows nothing. */
  Type valueOf(Expr condition) {
    return split(condition).type();
  }

  Branches split(Expr test) {
    if (test instanceof Expr.BoolOp chain) {
      return chain(chain);
    } else if (test instanceof Expr.UnaryOp not && not.op() == UnaryOperator.NOT) {
      return test(not.operand()).negated();
    } else if (test instanceof Expr.Compare comparison) {
      return comparisons.split(comparison);
    } else if (test instanceof Expr.Call call) {
      return builtinTest(frame.variables.builtinName(frame.variables.unaliased(call.func())), call)
          .orElseGet(() -> ofCall(call));
    }
    Type value = frame.expressions.evaluate(test);
    if (test instanceof Expr.Constant && value instanceof Type.Literal constant) {
      return always(!Narrowing.isAlwaysFalse(constant)).giving(value);
    }
    Narrowing.Split truth = narrowing.byTruth(value);
    Branches implied = implications(test, value);
    return new Branches(
        value,
        narrowed(implied.whenTrue(), test, truth.matching()),
        narrowed(implied.whenFalse(), test, truth.otherwise()));
  }

  /** What a condition that was kept in a variable, as in {@code ok = x is not None}, still says. */
  private Branches implications(Expr test, Type value) {
    Expr variable = test instanceof Expr.NamedExpr named ? named.target() : test;
    Optional<Expr> kept =
        variable instanceof Expr.Name name
            ? frame.variables.provenanceOf(name.id())
            : Optional.empty();
    boolean isTruthValue =
        ClassHierarchy.isBuiltin(value, "bool") || kept.orElse(null) instanceof Expr.BoolOp;
    if (kept.isEmpty() || !isTruthValue || !frame.state.isReachable()) {
      return undecided(value);
    }
    Environment before = frame.state.now();
    Branches implied = split(kept.get());
    frame.state.merge(before);
    return implied;
  }

  /** A call of a type guard narrows its first argument. */
  private Branches ofCall(Expr.Call call) {
    Type result = frame.calls.withGuard(call);
    if (!(result instanceof Type.Guard guard)) {
      return undecided(result);
    } else if (call.args().isEmpty() || Reference.of(call.args().get(0)).isEmpty()) {
      return undecided(Types.BOOL);
    }
    Expr subject = call.args().get(0);
    return apply(subject, narrowing.byGuard(frame.expressions.evaluate(subject), guard));
  }

  Branches apply(Expr subject, Narrowing.Split split) {
    return new Branches(
        Types.BOOL,
        narrowed(frame.state.now(), subject, split.matching()),
        narrowed(frame.state.now(), subject, split.otherwise()));
  }

  Branches undecided(Type type) {
    return new Branches(type, frame.state.now(), frame.state.now());
  }

  private Branches always(boolean outcome) {
    Branches taken = new Branches(Types.BOOL, frame.state.now(), Environment.UNREACHABLE);
    return outcome ? taken : taken.negated();
  }

  /** The instances of the classes that an expression names, as in {@code isinstance}. */
  List<Type> instancesOf(Expr classes) {
    if (classes instanceof Expr.BinOp union && union.op() == BinaryOperator.BIT_OR) {
      return Stream.of(union.left(), union.right())
          .flatMap(side -> instancesOf(side).stream())
          .toList();
    }
    return instancesOf(frame.expressions.evaluate(classes), new HashSet<>());
  }

  /** {@code seen} ends the search in an alias for tuples that nest. */
  private List<Type> instancesOf(Type classes, Set<Type> seen) {
    List<Type> instances = new ArrayList<>();
    for (Type one : frame.algebra.opened(classes)) {
      if (one instanceof Type.ClassObject object) {
        instances.add(object.instance());
      } else if (ClassHierarchy.isBuiltin(one, "tuple")) {
        one.children().stream()
            .filter(seen::add)
            .forEach(item -> instances.addAll(instancesOf(item, seen)));
      } else {
        instances.add(one instanceof Type.None ? one : Types.UNKNOWN);
      }
    }
    instances.replaceAll(one -> one.equals(Types.instance("types", "NoneType")) ? Types.NONE : one);
    return instances.stream()
        .flatMap(
            one -> Stream.concat(Stream.of(one), Stream.ofNullable(REGISTERED_NUMBERS.get(one))))
        .toList();
  }

  /** Where every item of a container passed the tests that led to a state, so did the container. */
  Environment withEveryItem(Environment outer, Expr iterable, Expr item, Environment passed) {
    Optional<Type> container = outer.typeOf(iterable).filter(type -> frame.isSpecialized());
    Optional<Type> proven = passed.typeOf(item);
    if (container.isEmpty() || proven.isEmpty() || container.get().hasSymbolic()) {
      return outer;
    }
    Type narrowed =
        PartialTypes.mapAlternatives(container.get(), one -> withOpenItemsAs(one, proven.get()));
    return outer.narrow(Reference.of(iterable).orElseThrow(), narrowed);
  }

  private Type withOpenItemsAs(Type container, Type items) {
    return frame.parts.map(
        frame.containers.withArguments(container),
        (step, part) -> step.equals(Content.ITEM) && part.isDynamic() ? items : part);
  }

  private Environment narrowed(Environment state, Expr subject, Type type) {
    if (type instanceof Type.Never) {
      // What is known of an attribute or a module variable is seldom exact.
      boolean isLocal = subject instanceof Expr.Name name && frame.variables.isLocal(name.id());
      boolean isExact =
          Reference.of(subject).filter(frame.reading.exactAttributes::containsKey).isPresent();
      return isLocal || isExact ? Environment.UNREACHABLE : state;
    }
    return Reference.of(subject).map(reference -> state.narrow(reference, type)).orElse(state);
  }

  private Branches chain(Expr.BoolOp chain) {
    boolean isAnd = chain.op() == BoolOperator.AND;
    List<Type> results = new ArrayList<>();
    Environment settled = Environment.UNREACHABLE;
    for (int i = 0; i < chain.values().size() && frame.state.isReachable(); i++) {
      boolean isLast = i == chain.values().size() - 1;
      Branches one = isLast ? split(chain.values().get(i)) : test(chain.values().get(i));
      Environment leaves = isAnd ? one.whenFalse() : one.whenTrue();
      if (isLast) {
        results.add(one.type());
      } else if (leaves.isReachable()) {
        Narrowing.Split truth = narrowing.byTruth(one.type());
        results.add(
            isAnd
                ? narrowing.keep(truth.otherwise(), Conditions::ifMeantAsResult)
                : truth.matching());
      }
      settled = frame.state.either(settled, leaves);
      frame.state.merge(isAnd ? one.whenTrue() : one.whenFalse());
    }
    Environment last = frame.state.now();
    frame.state.merge(last, settled);
    Type type = isAnd ? frame.algebra.join(results) : frame.expressions.either(results);
    return isAnd ? new Branches(type, last, settled) : new Branches(type, settled, last);
  }

  /** The empty string of {@code text and text[0] == "#"} is an accident, and its None is not. */
  private static Type ifMeantAsResult(Type falsy) {
    return falsy instanceof Type.None
            || ClassHierarchy.isBuiltin(falsy, "bool")
            || falsy.isDynamic()
        ? falsy
        : Types.NEVER;
  }

  Optional<Branches> builtinTest(String builtin, Expr.Call call) {
    if (call.args().isEmpty() || call.args().get(0) instanceof Expr.Starred) {
      return Optional.empty();
    }
    Expr subject = call.args().get(0);
    return Optional.ofNullable(
        switch (builtin + "/" + call.args().size()) {
          case "isinstance/2" -> isInstance(subject, call.args().get(1));
          case "issubclass/2" -> isSubclass(subject, call.args().get(1));
          case "bool/1" -> test(subject).giving(Types.BOOL);
          case "callable/1" -> isCallable(subject);
          case "hasattr/2" -> hasAttribute(subject, call.args().get(1));
          case "all/1" -> subject instanceof Expr.GeneratorExp each ? every(each) : null;
          default -> null;
        });
  }

  private Branches isInstance(Expr subject, Expr classes) {
    Type type = frame.expressions.evaluate(subject);
    return apply(subject, narrowing.byClass(type, instancesOf(classes)));
  }

  private Branches isSubclass(Expr subject, Expr classes) {
    Type type = frame.expressions.evaluate(subject);
    frame.expectations.expect(type, Types.TYPE);
    Type tested = Types.classObject(Types.union(instancesOf(classes)));
    return apply(subject, narrowing.byGuard(type, new Type.Guard(tested, false)));
  }

  private Branches isCallable(Expr subject) {
    Type type = frame.expressions.evaluate(subject);
    frame.note(type, new Constraint.Tested(Types.UNKNOWN_FUNCTION));
    Predicate<Type> hasSignature = one -> !frame.cache.signaturesOf(one).isEmpty();
    return apply(subject, narrowing.byProperty(type, hasSignature));
  }

  private Branches hasAttribute(Expr subject, Expr name) {
    Type type = frame.expressions.evaluate(subject);
    frame.note(type, new Constraint.Escapes());
    Optional<String> member = Constants.text(name);
    frame.note(type, new Constraint.MemberTest(member.orElse("")));
    if (member.isEmpty()) {
      return undecided(Types.BOOL);
    }
    Predicate<Type> hasMember = one -> frame.cache.member(one, member.get()).isPresent();
    return apply(subject, narrowing.byProperty(type, hasMember));
  }

  private Branches every(Expr.GeneratorExp each) {
    Environment before = frame.state.now();
    Environment passed =
        frame.displays.within(each.generators(), () -> test(each.elt())).whenTrue();
    Comprehension clause = each.generators().get(0);
    boolean seesAll = each.generators().size() == 1 && clause.ifs().isEmpty();
    Environment whenTrue =
        seesAll ? withEveryItem(before, clause.iter(), clause.target(), passed) : before;
    return new Branches(Types.BOOL, whenTrue, before);
  }
}
