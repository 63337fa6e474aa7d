package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.fact.Need;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Evaluates a condition into what holds where it is true, and where it is false. */
final class Conditions {
  /** The value of a condition, and the states on its two sides. */
  record Branches(Type type, Environment whenTrue, Environment whenFalse) {
    Branches negated() {
      return new Branches(Types.BOOL, /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
    }
  }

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
      Branches always = new Branches(Types.BOOL, frame.environment, Environment.UNREACHABLE);
      return decided.get() ? always : always.negated();
    }
    Branches branches = split(test);
    frame.note(branches.type(), new Need.Truth());
    return branches;
  }

  Branches split(Expr test) {
    if (test instanceof Expr.BoolOp chain) {
      return chain(chain);
    } else if (test instanceof Expr.UnaryOp not && not.op() == UnaryOperator.NOT) {
      return test(not.operand()).negated();
    } else if (test instanceof Expr.Compare comparison) {
      return comparisons.split(comparison);
    } else if (test instanceof Expr.Call call) {
      Optional<Branches> known = builtinTest(frame.variables.builtinName(call.func()), call);
      if (known.isPresent()) {
        return known.get();
      }
    }
    Type value = frame.expressions.evaluate(test);
    Branches branches = apply(test, narrowing.byTruth(value));
    if (test instanceof Expr.Constant && value instanceof Type.Literal constant) {
      Branches always = new Branches(value, frame.environment, Environment.UNREACHABLE);
      branches = Narrowing.isAlwaysFalse(constant) ? always.negated() : always;
    }
    return new Branches(value, branches.whenTrue(), branches.whenFalse());
  }

  Branches apply(Expr subject, Narrowing.Split split) {
    return new Branches(
        Types.BOOL, narrowed(subject, split.matching()), narrowed(subject, split.otherwise()));
  }

  Branches undecided(Type type) {
    return new Branches(type, frame.environment, frame.environment);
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
    return instances;
  }

  /** Where every item of a container passed the tests that led to a state, so did the container. */
  Environment withEveryItem(Environment outer, Expr iterable, Expr item, Environment passed) {
    Optional<String> key = Environment.keyOf(iterable).filter(name -> frame.isSpecialized());
    Optional<Type> container = key.flatMap(outer::typeOf);
    Optional<Type> proven = passed.typeOf(item);
    if (container.isEmpty() || proven.isEmpty() || container.get().contains(Probe::isProbe)) {
      return outer;
    }
    Type narrowed =
        PartialTypes.mapAlternatives(container.get(), one -> withOpenItemsAs(one, proven.get()));
    return outer.narrow(key.orElseThrow(), narrowed);
  }

  private Type withOpenItemsAs(Type container, Type items) {
    return frame.parts.map(
        frame.containers.withArguments(container),
        (step, part) -> step.equals(Content.ITEM) && part.isDynamic() ? items : part);
  }

  private Environment narrowed(Expr subject, Type type) {
    Optional<String> key = Environment.keyOf(subject);
    if (type instanceof Type.Never) {
      // What is known of an attribute or a module variable is never exact.
      boolean isLocal = subject instanceof Expr.Name name && frame.variables.isLocal(name.id());
      return isLocal ? Environment.UNREACHABLE : frame.environment;
    }
    return key.map(name -> frame.environment.narrow(name, type)).orElse(frame.environment);
  }

  private Branches chain(Expr.BoolOp chain) {
    boolean isAnd = chain.op() == BoolOperator.AND;
    List<Type> results = new ArrayList<>();
    Environment settled = Environment.UNREACHABLE;
    for (int i = 0; i < chain.values().size() && frame.environment.isReachable(); i++) {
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
      settled = settled.merge(leaves, frame.algebra);
      frame.environment = isAnd ? one.whenTrue() : one.whenFalse();
    }
    Environment last = frame.environment;
    frame.merge(settled);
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

  private Branches isCallable(Expr subject) {
    Type type = frame.expressions.evaluate(subject);
    Predicate<Type> hasSignature = one -> !frame.program.signaturesOf(one).isEmpty();
    return apply(subject, narrowing.byProperty(type, hasSignature));
  }

  private Branches hasAttribute(Expr subject, Expr name) {
    Type type = frame.expressions.evaluate(subject);
    frame.note(type, new Need.Escapes());
    Optional<String> member = Constants.text(name);
    if (member.isEmpty()) {
      return undecided(Types.BOOL);
    }
    Predicate<Type> hasMember = one -> frame.program.member(one, member.get()).isPresent();
    return apply(subject, narrowing.byProperty(type, hasMember));
  }

  private Branches every(Expr.GeneratorExp each) {
    Environment before = frame.environment;
    Environment passed =
        frame.displays.within(each.generators(), () -> test(each.elt())).whenTrue();
    Comprehension clause = each.generators().get(0);
    boolean seesAll = each.generators().size() == 1 && clause.ifs().isEmpty();
    Environment whenTrue =
        seesAll ? withEveryItem(before, clause.iter(), clause.target(), passed) : before;
    return new Branches(Types.BOOL, whenTrue, before);
  }
}
