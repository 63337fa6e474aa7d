package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.ProgramCache;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The evaluation of one body: where it stands, and the evaluators that take it further. */
final class Frame {
  final Evaluation reading;
  final Codebase codebase;
  final Algebra algebra;
  final ClassHierarchy classes;
  final Parts parts;
  final Program program;
  final ProgramCache cache;
  final Scope scope;
  final @Nullable Routine routine;
  final @Nullable Frame outer;

  final FlowState state;

  final Statements statements = new Statements(this);
  final Loops loops;
  final Expressions expressions = new Expressions(this);
  final Displays displays = new Displays(this);
  final Conditions conditions = new Conditions(this);
  final Assignments assignments = new Assignments(this);
  final Containers containers = new Containers(this);
  final ContainerWidening growth = new ContainerWidening(this);
  final Operators operators = new Operators(this);
  final Attributes attributes = new Attributes(this);
  final CallSites calls = new CallSites(this);
  final RoutineCalls routineCalls = new RoutineCalls(this);
  final LibraryCalls libraryCalls = new LibraryCalls(this);
  final Expectations expectations = new Expectations(this);
  final DefinitionStatements definitions = new DefinitionStatements(this);
  final NameAccess variables = new NameAccess(this);
  final CapturedNames closure = new CapturedNames(this);
  final Exits exits = new Exits(this);

  private int line;

  private Frame(Evaluation reading, Scope scope, @Nullable Routine routine, @Nullable Frame outer) {
    this.reading = reading;
    this.codebase = reading.codebase();
    this.algebra = reading.algebra();
    this.classes = algebra.classes();
    this.parts = algebra.parts();
    this.program = algebra.program();
    this.cache = algebra.cache();
    this.scope = scope;
    this.routine = routine;
    this.outer = outer;
    this.state = new FlowState(algebra);
    this.loops = new Loops(this);
  }

  /** A frame in which to evaluate what stands in the header of a function. */
  static Frame around(Evaluation reading, Routine routine) {
    return new Frame(reading, routine.scope(), routine.enclosing().orElse(null), null);
  }

  static void run(Evaluation reading, Scope scope) {
    List<Stmt> body =
        scope instanceof ClassScope type ? type.node().body() : scope.module().parsed().body();
    new Frame(reading, scope, null, null).statements.block(body);
  }

  static Body run(
      Evaluation reading, Routine routine, @Nullable Frame outer, Map<Integer, Type> arguments) {
    Frame frame = new Frame(reading, routine.scope(), routine, outer);
    frame.line = routine.line();
    for (int i = 0; i < routine.parameters().size(); i++) {
      Type given = arguments.get(i);
      Type type = given != null ? given : reading.parameter(routine, i);
      frame.receive(routine.parameters().get(i), type);
    }
    reading.exactAttributes.forEach((attribute, type) -> frame.state.assign(attribute, type, null));
    if (routine.node() instanceof Stmt.FunctionDef function) {
      frame.statements.block(function.body());
      frame.exits.fallOffTheEnd(function);
    } else {
      frame.exits.returnValue(0, ((Expr.Lambda) routine.node()).body());
    }
    Body body = frame.exits.body();
    reading.summary().bodies().put(routine, body);
    return body;
  }

  /** Whether the types of the arguments are exact, so that a test can rule a branch out. */
  boolean isSpecialized() {
    return reading.isSpecialized();
  }

  boolean isPython2() {
    return scope.module().isPython2();
  }

  /** Evaluation has come to this offset of the source. */
  void moveTo(int offset) {
    line = scope.module().parsed().source().line(offset);
  }

  int line() {
    return line;
  }

  /** Performs an operation, or repeats what it did for the same operands before. */
  Type perform(
      OperationCache.Kind kind,
      Type subject,
      String name,
      List<Argument> arguments,
      Supplier<Type> work) {
    return reading.operations().perform(this, kind, subject, name, arguments, work);
  }

  /** Notes a constraint on each probe that is an alternative of a type. */
  void note(Type value, Constraint constraint) {
    if (isSpecialized() || !value.hasSymbolic()) {
      return;
    }
    for (Type one : value.alternatives()) {
      if (one instanceof Type.Symbolic probe) {
        reading.note(new Use(Probe.of(probe), Probe.erase(one), constraint, line));
      }
    }
  }

  /** Notes that the operation at hand raises a TypeError or an AttributeError for some operand. */
  void fail() {
    reading.noteFailure(line);
  }

  /** Notes that a value, and whatever it holds, goes out of sight. */
  void escape(Type value) {
    Probe.allIn(value).forEach(probe -> note(probe, new Constraint.Escapes()));
  }

  void flow(Slot target, Type type, Flow.Kind kind) {
    if (isSpecialized()) {
      return;
    }
    // Self and the keys of a dict mean something only in the body that they come from.
    Type kept =
        ClassHierarchy.withoutSelf(type)
            .transform(
                part ->
                    part instanceof Type.KnownKeys dict
                        ? new Type.KnownKeys(Type.KnownKeys.Source.SEEN, dict.fields())
                        : part);
    reading.note(new Flow(target, kept, kind, line));
    if (target instanceof Slot.OfVariable variable) {
      note(type, new Constraint.Stored(variable));
      if (kind == Flow.Kind.ADDITION) {
        Probe.allIn(type).forEach(item -> note(item, new Constraint.Collected()));
      }
    }
  }

  private void receive(ParameterNode parameter, Type type) {
    state.assign(new Reference.Name(parameter.name()), type, null);
    if (parameter.unpacking() != null) {
      assignments.assign(parameter.unpacking(), type, null);
    }
  }
}
