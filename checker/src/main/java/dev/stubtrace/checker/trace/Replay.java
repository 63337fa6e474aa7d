package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.checker.source.FunctionGroup;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.ModuleCalls;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Holds the declarations of one module against what runs of its source showed. */
public final class Replay {
  private final Program sources;
  private final ModuleScope source;
  private final Trace trace;
  private final Context context;
  private final Outline outline;
  private final ModuleCalls recorded;

  private final List<Disagreement> found = new ArrayList<>();

  /** What judging a value of this module takes. */
  record Context(Program program, RecordedClasses classes, boolean python2, Defaults defaults) {
    Membership membership(VariableSolution solution) {
      return new Membership(program, classes, python2, solution);
    }
  }

  private Replay(Program program, Program sources, ModuleScope source, Trace trace) {
    this.sources = sources;
    this.source = source;
    this.trace = trace;
    String module = source.file().name();
    context =
        new Context(
            program,
            new RecordedClasses(program),
            source.isPython2(),
            new Defaults(trace.variablesOf(module)));
    outline = sources.outlineOf(source);
    recorded = ModuleCalls.of(module, trace);
  }

  /**
   * Where a stub disagrees with the runs. Calls of a function that has since changed do not count.
   */
  static List<Disagreement> ofStub(
      StubUnderCheck stub, Program sources, ModuleScope source, Trace trace) {
    return new Replay(stub.program(), sources, source, trace).run(stub.module());
  }

  /** Where the annotations and type comments of a source disagree with its runs. */
  public static List<Disagreement> ofAnnotations(Program sources, ModuleScope source, Trace trace) {
    return new Replay(sources, sources, source, trace).run(source);
  }

  private List<Disagreement> run(ModuleScope declared) {
    replay(declared, source);
    return List.copyOf(found);
  }

  private void replay(Scope declared, Scope actual) {
    for (Symbol symbol : declared.symbols()) {
      Symbol counterpart = actual.symbol(symbol.name().simpleName()).orElse(null);
      Declaration mine = symbol.declaration();
      Declaration theirs = counterpart == null ? null : counterpart.declaration();
      if (mine instanceof Declaration.OfClass left && theirs instanceof Declaration.OfClass right) {
        replay(left.body(), right.body());
      } else if (mine instanceof Declaration.OfFunction
          && counterpart != null
          && theirs instanceof Declaration.OfFunction) {
        replay(FunctionGroup.of(context.program(), symbol), FunctionGroup.of(sources, counterpart));
      } else if (mine instanceof Declaration.OfVariable variable
          && variable.annotation() != null
          && !(theirs instanceof Declaration.OfFunction)) {
        replayVariable(symbol);
      }
    }
  }

  private void replay(FunctionGroup declared, FunctionGroup actual) {
    if (!declared.isWrappedLike(actual) || declared.isProperty() != actual.isProperty()) {
      return;
    }
    if (actual.isProperty()) {
      for (Decorator accessor :
          List.of(Decorator.PROPERTY, Decorator.CACHED_PROPERTY, Decorator.SETTER)) {
        actual
            .marked(accessor)
            .forEach(function -> replay(declared.symbol(), declared.marked(accessor), function));
      }
    } else {
      replay(declared.symbol(), declared.signatures(), actual.last());
    }
  }

  private void replay(Symbol symbol, List<FunctionInfo> signatures, FunctionInfo function) {
    OutlinedFunction outlined = outline.of(function.node());
    List<Call> calls = recorded.of(outlined);
    if (!calls.isEmpty() && !signatures.isEmpty()) {
      found.addAll(
          new FunctionReplay(context, symbol, signatures, function, outlined.returns())
              .replay(calls));
    }
  }

  private void replayVariable(Symbol symbol) {
    boolean isAlias = context.program().declarations().meaning(symbol) instanceof Meaning.OfAlias;
    if (isAlias || symbol.name().simpleName().equals("__all__")) {
      return;
    }
    Type type = context.program().typeOf(symbol);
    RecordedValues values = new RecordedValues(context.program(), context.python2());
    // The runtime layer judges what a descriptor gives.
    if (symbol.scope() instanceof ClassScope
        && !type.isDynamic()
        && context
            .program()
            .member(type, "__get__")
            .filter(getter -> getter.symbol() != null && type instanceof Type.Instance)
            .isPresent()) {
      return;
    }
    valuesOf(symbol)
        .filter(shape -> !values.allows(type, shape))
        .findFirst()
        .map(
            shape ->
                "%s held %s in a recorded run, but it is declared as %s"
                    .formatted(symbol.name().qualname(), ShapeText.of(shape), type))
        .ifPresent(
            message ->
                found.add(
                    new Disagreement(
                        symbol.declaration().nameSpan(), Code.TRACE_VARIABLE, message)));
  }

  /** A module's variable counts as it was after import, before any test could patch it. */
  private Stream<Shape> valuesOf(Symbol variable) {
    String name = variable.name().simpleName();
    QualifiedName owner = variable.scope().name();
    if (variable.scope() instanceof ModuleScope) {
      return trace.variablesOf(owner.module()).stream()
          .filter(seen -> seen.scope().isEmpty() && seen.name().equals(name))
          .filter(seen -> seen.moment() == Variable.Moment.IMPORT)
          .map(Variable::shape);
    }
    return trace.attributesOf(owner.module(), owner.qualname()).stream()
        .filter(seen -> seen.name().equals(name) && declares(variable, seen.owner()))
        .map(Attribute::shape);
  }

  /** An attribute is held against the class that declares it nearest to the instance's own. */
  private boolean declares(Symbol attribute, ClassRef instanceClass) {
    return context
        .classes()
        .declaration(instanceClass)
        .flatMap(info -> info.lookUp(attribute.name().simpleName()))
        .filter(attribute::equals)
        .isPresent();
  }
}
