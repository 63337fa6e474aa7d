package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The arguments of one recorded call, passed to one signature. */
final class ArgumentCheck {
  private final Program program;
  private final FunctionInfo function;
  private final Signature signature;

  private final VariableSolution solution;
  private final Membership membership;
  private @Nullable Misfit misfit;

  ArgumentCheck(Replay.Context context, FunctionInfo function, Signature signature) {

    program = context.program();
    this.function = function;
    this.signature = signature;
    solution = new VariableSolution(signature.typeParameters());
    membership = context.membership(solution);
  }

  /** Judges values under what the arguments have solved. */
  Membership membership() {
    return membership;
  }

  /** The first argument that did not fit. */
  Optional<Misfit> misfit() {
    return Optional.ofNullable(misfit);
  }

  /** A parameter that is missing altogether is NO without a misfit: the source layer reports it. */
  Verdict pass(List<PassedValue> values, boolean hasReceiver) {
    Verdict verdict = Verdict.YES;
    Set<Integer> bound = new HashSet<>();
    for (PassedValue value : values) {
      int index = indexFor(value);
      bound.add(index);
      if (hasReceiver && value.position() == 0) {
        verdict = verdict.and(passReceiver(value.shape(), index));
      } else {
        verdict =
            verdict.and(
                index < 0
                    ? Verdict.possibleIf(value.mayBeDefault() || value.isUnnamedKeyword())
                    : pass(value, index));
      }
    }
    boolean sawAll =
        values.stream()
            .noneMatch(
                value -> value.isUnnamedKeyword() || value.equals(PassedValue.UNCOUNTED_ITEMS));
    for (int i = 0; i < signature.parameters().size(); i++) {
      Parameter parameter = signature.parameters().get(i);
      if (!bound.contains(i) && !sawAll) {
        solution.leaveOpen(parameter.type());
      } else if (!bound.contains(i) && parameter.isRequired()) {
        verdict = Verdict.NO;
      }
    }
    solution.settle();
    return verdict;
  }

  private Verdict passReceiver(Shape receiver, int index) {
    solution.show(
        Types.SELF,
        receiver instanceof Shape.ClassObject type && takesClass(index)
            ? new Shape.Instance(type.type())
            : receiver);
    // Any object may be passed to an unbound method; only a written type says otherwise.
    Verdict verdict =
        index < 0
            ? Verdict.YES
            : membership.test(receiver, signature.parameters().get(index).type());
    return verdict.or(Verdict.MAYBE);
  }

  private boolean takesClass(int index) {
    return index >= 0 && signature.parameters().get(index).type() instanceof Type.ClassObject;
  }

  private Verdict pass(PassedValue value, int index) {
    Parameter parameter = signature.parameters().get(index);
    Type type =
        parameter.type() instanceof Type.Unpacked unpacked
            ? keyType(unpacked, value.name())
            : parameter.type();
    Verdict verdict = membership.test(value.shape(), type);
    if (value.isUnnamedKeyword()
        && signature.parameters().stream()
            .anyMatch(one -> one.kind() == Parameter.Kind.KEYWORD_ONLY)) {
      return Verdict.MAYBE;
    }
    if (value.mayBeDefault()) {
      // A stub may hide a sentinel behind `= ...`; None only where overloads tell the cases apart.
      boolean isHidden =
          parameter.hasDefault()
              && (function.is(Decorator.OVERLOAD) || !(value.shape() instanceof Shape.None));
      verdict = isHidden ? Verdict.MAYBE : verdict.and(Verdict.MAYBE);
    }
    if (verdict == Verdict.NO && misfit == null) {
      var written = function.node().parameters();
      Span place =
          index < written.size() ? written.get(index).nameSpan() : function.node().nameSpan();
      misfit =
          new Misfit(
              place,
              Code.TRACE_ARGUMENT,
              "was given " + ShapeText.of(value.shape()),
              "parameter " + parameter.name() + " is " + type);
    }
    return verdict;
  }

  private Type keyType(Type.Unpacked keywords, String key) {
    solution.leaveOpen(keywords);
    if (!(program.expand(keywords.packed()) instanceof Type.Instance dict)) {
      return Types.UNKNOWN;
    }
    return program.classInfo(dict.name()).filter(ClassInfo::isTypedDict).stream()
        .flatMap(info -> info.fields(dict).stream())
        .filter(field -> field.name().equals(key))
        .map(Field::type)
        .findFirst()
        .orElse(Types.UNKNOWN);
  }

  /** The declared parameter that takes a value, or -1. */
  private int indexFor(PassedValue value) {
    int position = value.position();
    OptionalInt fixed = signature.indexOfKeyword(value.name());
    if (fixed.isEmpty()) {
      fixed = signature.indexOfPosition(position);
    }
    // A default is not among the values that a stub's *args or **kwargs speaks of.
    if (fixed.isPresent() || (value.mayBeDefault() && !value.name().isEmpty())) {
      return fixed.orElse(-1);
    }
    return signature
        .indexOf(position < 0 ? Parameter.Kind.VAR_KEYWORD : Parameter.Kind.VAR_POSITIONAL)
        .orElse(-1);
  }
}
