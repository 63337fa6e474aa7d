package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.ExtraItems;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.QualifiedType;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A TypedDict holds only keys, and keeps what its bases promise of their keys and of all others.
 */
final class TypedDictRules {
  private final StubUnderCheck stub;
  private final Program program;
  private final ClassInfo info;
  private final ClassScope body;

  TypedDictRules(StubUnderCheck stub, ClassInfo info, ClassScope body) {
    this.stub = stub;
    this.program = stub.program();
    this.info = info;
    this.body = body;
  }

  void check() {
    for (Symbol symbol : body.symbols()) {
      if (!(symbol.declaration() instanceof Declaration.OfVariable key)
          || key.annotation() == null
          || key.value() != null) {
        error(
            symbol.declaration().nameSpan(),
            "a TypedDict holds only keys with their types, without values or methods");
      }
    }
    checkKeywords(stub, info.parameters().site(), body.node().keywords());
    for (Type.Instance base : info.bases()) {
      program
          .classInfo(base.name())
          .filter(ClassInfo::isTypedDict)
          .ifPresent(parent -> checkAgainst(parent, base));
    }
  }

  static void checkKeywords(StubUnderCheck stub, Site site, List<Keyword> keywords) {
    for (Keyword keyword : keywords) {
      if ("extra_items".equals(keyword.arg())) {
        QualifiedType extra =
            site.observedBy(new AnnotationRules(stub)).annotation(keyword.value());
        if (!Set.of(SpecialForm.READ_ONLY).containsAll(extra.qualifiers())) {
          stub.error(
              keyword.span(), Code.TYPED_DICT, "extra_items takes no qualifier but ReadOnly");
        }
      } else if (!("total".equals(keyword.arg()) || "closed".equals(keyword.arg()))
          || !(keyword.value() instanceof Expr.Constant flag
              && flag.value() instanceof Literal.Bool)) {
        stub.error(
            keyword.span(),
            Code.TYPED_DICT,
            "a TypedDict takes total and closed, each True or False, and extra_items");
      }
    }
  }

  private void checkAgainst(ClassInfo parent, Type.Instance base) {
    Map<String, Field> inherited = new HashMap<>();
    parent.fields(base).forEach(key -> inherited.put(key.name(), key));
    ExtraItems allowed = ExtraItems.of(parent, base);
    Span name = body.node().nameSpan();
    for (Field key : info.fields(info.selfType())) {
      Span place = info.ownMember(key.name()).map(own -> own.declaration().nameSpan()).orElse(name);
      Field earlier = inherited.get(key.name());
      if (earlier != null && !mayRedeclare(key, earlier)) {
        error(
            place,
            "the key %s must stay as it is in %s: %s%s"
                .formatted(
                    key.name(),
                    base,
                    earlier.isOptional() ? "an optional " : "a required ",
                    earlier.type()));
      } else if (earlier == null && !mayRedeclare(key, allowed.asKey())) {
        error(
            place,
            allowed.equals(ExtraItems.CLOSED)
                ? "%s is closed, so the key %s cannot be added".formatted(base, key.name())
                : "the key %s must fit the extra items of %s: an optional %s"
                    .formatted(key.name(), base, allowed.type()));
      }
    }
    if (!mayRedeclare(ExtraItems.of(info, info.selfType()).asKey(), allowed.asKey())) {
      error(
          name,
          "%s cannot change which other keys %s allows; only ReadOnly extra_items can be narrowed"
              .formatted(body.node().name(), base));
    }
  }

  private boolean mayRedeclare(Field key, Field inherited) {
    if (!program.isAssignable(key.type(), inherited.type())
        || (key.isOptional() && !inherited.isOptional())) {
      return false;
    }
    return inherited.isReadOnly()
        || (!key.isReadOnly()
            && key.isOptional() == inherited.isOptional()
            && program.isAssignable(inherited.type(), key.type()));
  }

  private void error(Span place, String message) {
    stub.error(place, Code.TYPED_DICT, message);
  }
}
