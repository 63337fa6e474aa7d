package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassFactory;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.QualifiedType;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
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
    }
    if (meaning instanceof Meaning.OfAlias alias && alias.info().name().equals(symbol.name())) {
      new AliasRules(place).check(symbol, span);
    } else if (value != null) {
      place.checkNames(value);
      if (value instanceof Expr.Call call) {
        checkCall(meaning, call);
      } else if (meaning instanceof Meaning.Unresolved) {
        new AliasRules(place).checkRenaming(symbol, span);
      }
    }
  }

  private void checkAnnotated(Expr written, @Nullable Expr value) {
    QualifiedType annotation = place.checking(place.site()).annotation(written);
    checkQualifiers(annotation, written instanceof Expr.Subscript, value != null);
    if (value != null
        && !new AssignedValueRules(place.program(), place.scope()).fits(value, annotation.type())
        && !isFieldSpecifier(value)) {
      place.error(
          value.span(),
          Code.DEFAULT_VALUE,
          "the value %s does not fit %s: %s"
              .formatted(Unparser.unparse(value), symbol.name().simpleName(), annotation.type()));
    }
  }

  private boolean isFieldSpecifier(Expr value) {
    return value instanceof Expr.Call
        && place
            .owner()
            .filter(owner -> owner.dataclass().isPresent() || owner.hasUnknownAncestor())
            .isPresent();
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

  private void checkCall(Meaning meaning, Expr.Call call) {
    if (meaning instanceof Meaning.OfTypeVariable declared) {
      checkGivenName(call, Code.TYPE_VARIABLE);
      new TypeVariableRules(place).checkDeclaration(declared.info(), call.keywords(), span);
    } else if (meaning instanceof Meaning.OfClass made) {
      made.info().factory().ifPresent(factory -> checkFactory(factory, call));
    }
  }

  private void checkFactory(ClassFactory factory, Expr.Call call) {
    Site site = place.checking(place.site());
    factory.fields(site, call);
    if (factory == ClassFactory.TYPED_DICT) {
      checkGivenName(call, Code.TYPED_DICT);
      if (call.args().size() != 2
          || !(call.args().get(1) instanceof Expr.Dict dict)
          || dict.entries().stream().anyMatch(entry -> Constants.text(entry.key()).isEmpty())) {
        place.error(
            call.span(),
            Code.TYPED_DICT,
            "TypedDict takes a name and a dict whose keys are strings");
      }
    } else if (factory == ClassFactory.NEW_TYPE) {
      checkGivenName(call, Code.BASE_CLASS);
      Type base =
          call.args().size() == 2
              ? place.program().expand(site.type(call.args().get(1)))
              : Types.NEVER;
      if (!(base instanceof Type.Instance
          || base instanceof Type.Tuple
          || base instanceof Type.ClassObject
          || base instanceof Type.Unknown)) {
        place.error(call.span(), Code.BASE_CLASS, "NewType takes a name and one class");
      }
    }
  }

  private void checkGivenName(Expr.Call call, Code code) {
    String name = symbol.name().simpleName();
    if (call.args().isEmpty() || !Constants.text(call.args().get(0)).equals(Optional.of(name))) {
      place.error(
          call.span(),
          code,
          "the first argument must be the name that it is assigned to, \"%s\"".formatted(name));
    }
  }

  private void error(String message) {
    place.error(span, Code.QUALIFIER, message);
  }
}
