package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.QualifiedType;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for one assignment: of a variable, an alias, a type variable or a class. */
final class VariableRules {
  private static final List<SpecialForm> KEY_QUALIFIERS =
      List.of(SpecialForm.REQUIRED, SpecialForm.NOT_REQUIRED, SpecialForm.READ_ONLY);

  private final StubScope place;
  private final Symbol symbol;
  private final Declaration.OfVariable variable;
  private final Span span;

  VariableRules(StubScope place, Symbol symbol, Declaration.OfVariable variable) {
    this.place = place;
    this.symbol = symbol;
    this.variable = variable;
    this.span = variable.nameSpan();
  }

  void check() {
    Expr value = variable.value();
    Expr written = variable.annotation();
    boolean isMain = symbol.declaration().nameSpan().equals(span);
    Meaning meaning =
        isMain ? place.program().declarations().meaning(symbol) : new Meaning.OfValue(symbol);
    if (written != null) {
      checkAnnotated(written, value);
    } else if (value != null
        && !isMain
        && symbol.declaration() instanceof Declaration.OfVariable main
        && main.annotation() != null) {
      checkValue(value, place.site().annotation(main.annotation()).type());
    }
    if (meaning instanceof Meaning.OfAlias alias && alias.info().name().equals(symbol.name())) {
      new AliasRules(place).check(symbol, span);
      if (written == null && value instanceof Expr.Call call) {
        new DeclaringCallRules(place, symbol, call).checkAliasType();
      }
    } else if (value != null) {
      place.checkNames(value);
      if (value instanceof Expr.Call call) {
        new DeclaringCallRules(place, symbol, call).check(meaning);
      } else if (meaning instanceof Meaning.Unresolved) {
        new AliasRules(place).checkRenaming(symbol, span);
      }
    }
  }

  private void checkAnnotated(Expr written, @Nullable Expr value) {
    QualifiedType annotation = place.checking(place.site()).annotation(written);
    checkQualifiers(annotation, written instanceof Expr.Subscript, value != null);
    if (value == null || Constants.isEllipsis(value)) {
      return;
    }
    if (place.site().form(written).orElse(null) == SpecialForm.TYPE_FORM) {
      checkTypeForm(value);
    } else if (value instanceof Expr.Call call
        && place
            .owner()
            .filter(owner -> owner.dataclass().isPresent() || owner.hasUnknownAncestor())
            .isPresent()) {
      checkFieldSpecifier(call, annotation.type());
    } else {
      checkValue(value, annotation.type());
    }
  }

  /** A variable or a call may give a type form too. */
  private void checkTypeForm(Expr value) {
    if (!(value instanceof Expr.Call || place.site().meaning(value) instanceof Meaning.OfValue)) {
      place.checking(place.site()).type(value);
    }
  }

  /** A display takes its type from its parameter, which a plain call of types cannot follow. */
  private void checkFieldSpecifier(Expr.Call call, Type declared) {
    boolean isFunction = !place.program().typeOf(place.site(), call.func()).signatures().isEmpty();
    boolean hasDisplay =
        Stream.concat(call.args().stream(), call.keywords().stream().map(Keyword::value))
            .anyMatch(AssignedValueRules::isDisplay);
    if (!isFunction || hasDisplay) {
      return;
    }
    if (place.program().call(place.site(), call) instanceof CallResult.Failure failure) {
      place.error(
          call.span(),
          Code.DEFAULT_VALUE,
          "%s cannot be called so: %s".formatted(Unparser.unparse(call.func()), failure.reason()));
    } else if (place
        .site()
        .declarations()
        .canonicalName(place.site(), call.func())
        .equals("dataclasses.field")) {
      checkValue(call, declared);
    }
  }

  private void checkValue(Expr value, Type declared) {
    if (!new AssignedValueRules(place.program(), place.scope()).fits(value, declared)) {
      place.error(
          value.span(),
          Code.DEFAULT_VALUE,
          "the value %s does not fit %s: %s"
              .formatted(Unparser.unparse(value), symbol.name().simpleName(), declared));
    }
  }

  private void checkQualifiers(QualifiedType annotation, boolean hasType, boolean hasValue) {
    Optional<ClassInfo> owner = place.owner();
    boolean mayBeTypedDict =
        owner.filter(info -> info.isTypedDict() || info.hasUnknownAncestor()).isPresent();
    boolean hasFields = owner.filter(info -> info.isTypedDict() || info.isNamedTuple()).isPresent();
    if (annotation.has(SpecialForm.CLASS_VAR) && (owner.isEmpty() || hasFields)) {
      error("ClassVar is allowed only in the body of an ordinary class");
    } else if (annotation.has(SpecialForm.CLASS_VAR) && !annotation.type().variables().isEmpty()) {
      error("a ClassVar cannot mention type variables");
    } else if (annotation.has(SpecialForm.FINAL)
        && annotation.has(SpecialForm.CLASS_VAR)
        && owner.flatMap(ClassInfo::dataclass).isEmpty()) {
      error("Final and ClassVar go together only in a dataclass; write Final alone");
    } else if (annotation.has(SpecialForm.FINAL) && hasFields) {
      error("Final is not allowed on a field of a TypedDict or a NamedTuple");
    } else if (annotation.has(SpecialForm.FINAL) && !hasType && !hasValue) {
      error("Final needs a type or a value");
    } else if (annotation.has(SpecialForm.TYPE_ALIAS) && !hasValue) {
      place.error(span, Code.ALIAS, "an alias needs a value");
    } else if (!mayBeTypedDict && KEY_QUALIFIERS.stream().anyMatch(annotation::has)) {
      place.error(
          span,
          Code.TYPED_DICT,
          "Required, NotRequired and ReadOnly are allowed only in a TypedDict");
    } else if (annotation.has(SpecialForm.REQUIRED) && annotation.has(SpecialForm.NOT_REQUIRED)) {
      place.error(span, Code.TYPED_DICT, "a key cannot be both Required and NotRequired");
    }
  }

  private void error(String message) {
    place.error(span, Code.QUALIFIER, message);
  }
}
