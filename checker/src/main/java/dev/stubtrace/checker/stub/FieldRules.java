package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Dataclass;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Span;
import java.util.List;

/** The fields of named tuples and dataclasses, and what a dataclass generates from them. */
final class FieldRules {
  private final StubUnderCheck stub;
  private final Program program;
  private final ClassInfo info;
  private final ClassScope body;

  FieldRules(StubUnderCheck stub, ClassInfo info, ClassScope body) {
    this.stub = stub;
    this.program = stub.program();
    this.info = info;
    this.body = body;
  }

  void checkNamedTuple() {
    checkOrder(info.ownFields());
    for (Field field : info.ownFields()) {
      if (field.name().startsWith("_")) {
        stub.error(
            field.place(), Code.FIELDS, "a field of a named tuple cannot start with an underscore");
      }
    }
  }

  void checkDataclass(Dataclass dataclass) {
    List<Field> fields = info.fields(info.selfType());
    if (dataclass.hasInit()) {
      checkOrder(fields);
    }
    for (ClassInfo ancestor : info.mro()) {
      if (ancestor
          .dataclass()
          .filter(other -> other.isFrozen() != dataclass.isFrozen())
          .isPresent()) {
        stub.error(
            body.node().nameSpan(),
            Code.FIELDS,
            "%s and its base %s must both be frozen, or neither"
                .formatted(body.node().name(), ancestor.name().qualname()));
      }
    }
    if (Constants.flag(dataclass.options(), "slots", false)
        && info.ownMember("__slots__").isPresent()) {
      stub.error(
          body.node().nameSpan(),
          Code.FIELDS,
          "slots=True makes __slots__, so the class cannot declare it too");
    }
    info.ownMember("__post_init__").ifPresent(hook -> checkPostInit(hook, fields));
  }

  private void checkPostInit(Symbol hook, List<Field> fields) {
    List<Argument> passed =
        fields.stream()
            .filter(
                field ->
                    info.lookUp(field.name())
                        .filter(
                            symbol ->
                                MemberPair.hasQualifier(program, symbol, SpecialForm.INIT_VAR))
                        .isPresent())
            .map(field -> Argument.positional(field.type()))
            .toList();
    if (!info.hasUnknownAncestor()
        && program.callMethod(info.selfType(), "__post_init__", passed)
            instanceof CallResult.Failure failure) {
      stub.error(
          hook.declaration().nameSpan(),
          Code.FIELDS,
          "__post_init__ must take the InitVar fields, in order: " + failure.reason());
    }
  }

  private void checkOrder(List<Field> fields) {
    boolean afterDefault = false;
    for (Field field : fields) {
      if (field.passing() == Field.Passing.POSITION_OR_KEYWORD) {
        if (afterDefault
            && !field.isOptional()
            && info.ownMember(field.name()).isPresent()
            && !inheritsDefault(field)) {
          stub.error(
              spanOf(field),
              Code.FIELDS,
              "%s has no default, so it must come before the fields that have one"
                  .formatted(field.name()));
        }
        afterDefault |= field.isOptional();
      }
    }
  }

  /** A field that is declared again without a value still finds the class attribute of its base. */
  private boolean inheritsDefault(Field field) {
    return info.mro().stream()
        .skip(1)
        .flatMap(ancestor -> ancestor.ownFields().stream())
        .anyMatch(other -> other.name().equals(field.name()) && other.isOptional());
  }

  private Span spanOf(Field field) {
    return info.ownMember(field.name())
        .map(own -> own.declaration().nameSpan())
        .orElse(body.node().nameSpan());
  }
}
