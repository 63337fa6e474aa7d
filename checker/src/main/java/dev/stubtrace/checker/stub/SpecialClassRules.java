package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Dataclass;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rules for TypedDicts, named tuples, dataclasses, enums and abstract classes. */
final class SpecialClassRules {
  private final StubUnderCheck stub;
  private final Program program;
  private final ClassInfo info;
  private final ClassScope body;
  private final Stmt.ClassDef node;

  SpecialClassRules(StubUnderCheck stub, ClassInfo info, ClassScope body) {
    this.stub = stub;
    this.program = stub.program();
    this.info = info;
    this.body = body;
    this.node = body.node();
  }

  void check() {
    if (info.isTypedDict()) {
      checkTypedDict();
    } else if (info.isNamedTuple()) {
      checkNamedTuple();
    } else if (info.isEnum()) {
      body.symbols().forEach(this::checkEnumMember);
    } else {
      info.dataclass().ifPresent(this::checkDataclass);
    }
    if (info.decorators().contains(Decorator.RUNTIME_CHECKABLE) && !info.isProtocol()) {
      stub.error(
          node.nameSpan(),
          Code.PROTOCOL,
          "@runtime_checkable is for protocols; add Protocol to the bases");
    }
    checkAbstract();
  }

  private void checkTypedDict() {
    for (Symbol symbol : body.symbols()) {
      if (!(symbol.declaration() instanceof Declaration.OfVariable key)
          || key.annotation() == null
          || key.value() != null) {
        stub.error(
            symbol.declaration().nameSpan(),
            Code.TYPED_DICT,
            "a TypedDict holds only keys with their types, without values or methods");
      }
    }
    for (Keyword keyword : node.keywords()) {
      boolean isFlag = "total".equals(keyword.arg()) || "closed".equals(keyword.arg());
      if (isFlag
          ? LiteralValues.of(keyword.value())
              .filter(value -> program.isAssignable(value, Types.BOOL))
              .isEmpty()
          : !"extra_items".equals(keyword.arg())) {
        stub.error(
            keyword.span(),
            Code.TYPED_DICT,
            "a TypedDict takes total and closed, each True or False, and extra_items");
      }
    }
    List<Field> keys = info.fields(info.selfType());
    for (Type.Instance base : info.bases()) {
      for (Field inherited :
          program.classInfo(base.name()).map(parent -> parent.fields(base)).orElse(List.of())) {
        keys.stream()
            .filter(key -> key.name().equals(inherited.name()) && !mayRedeclare(key, inherited))
            .forEach(
                key ->
                    stub.error(
                        spanOf(key),
                        Code.TYPED_DICT,
                        "the key %s must stay as it is in %s: %s%s"
                            .formatted(
                                key.name(),
                                base,
                                inherited.isOptional() ? "an optional " : "a required ",
                                inherited.type())));
      }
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

  private void checkNamedTuple() {
    checkOrder(info.ownFields());
    for (Field field : info.ownFields()) {
      if (field.name().startsWith("_")) {
        stub.error(
            field.place(), Code.FIELDS, "a field of a named tuple cannot start with an underscore");
      }
    }
  }

  private void checkDataclass(Dataclass dataclass) {
    if (dataclass.hasInit()) {
      checkOrder(info.fields(info.selfType()));
    }
    for (ClassInfo ancestor : info.mro()) {
      if (ancestor
          .dataclass()
          .filter(other -> other.isFrozen() != dataclass.isFrozen() && other.transform().isEmpty())
          .isPresent()) {
        stub.error(
            node.nameSpan(),
            Code.FIELDS,
            "%s and its base %s must both be frozen, or neither"
                .formatted(node.name(), ancestor.name().qualname()));
      }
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

  private void checkEnumMember(Symbol symbol) {
    if (program.declarations().enumMember(symbol).isEmpty()) {
      return;
    }
    if (symbol.declarations().size() > 1) {
      stub.error(
          symbol.declarations().get(1).nameSpan(),
          Code.ENUM,
          "%s is already a member".formatted(symbol.name().simpleName()));
    } else if (symbol.declaration() instanceof Declaration.OfVariable member
        && member.annotation() != null) {
      stub.error(member.nameSpan(), Code.ENUM, "a member of an enum has a value but no annotation");
    }
  }

  private void checkAbstract() {
    if (info.isProtocol() || info.isTypedDict() || info.hasUnknownAncestor()) {
      return;
    }
    Map<String, Symbol> members = new TreeMap<>();
    info.mro().stream()
        .flatMap(one -> one.body().stream())
        .flatMap(scope -> scope.symbols().stream())
        .forEach(one -> members.putIfAbsent(one.name().simpleName(), one));
    List<Symbol> missing = members.values().stream().filter(this::isAbstract).toList();
    String names =
        missing.stream().map(one -> one.name().simpleName()).collect(Collectors.joining(", "));
    if (!missing.isEmpty() && info.isFinal()) {
      stub.error(
          node.nameSpan(),
          Code.ABSTRACT_CLASS,
          "%s is final, but leaves abstract: %s".formatted(node.name(), names));
    } else if (!missing.isEmpty()
        && missing.stream().noneMatch(one -> one.scope().equals(body))
        && info.keyword("metaclass").isEmpty()
        && info.bases().stream()
            .noneMatch(base -> base.name().equals(new QualifiedName("abc", "ABC")))) {
      stub.warning(
          node.nameSpan(),
          Code.ABSTRACT_CLASS,
          "%s leaves abstract: %s; declare them, or add metaclass=ABCMeta"
              .formatted(node.name(), names));
    }
  }

  private boolean isAbstract(Symbol symbol) {
    return symbol.declarations().get(0) instanceof Declaration.OfFunction function
        && !function.node().decorators().isEmpty()
        && program.declarations().function(symbol.scope(), function.node()).is(Decorator.ABSTRACT);
  }

  private Span spanOf(Field field) {
    return info.ownMember(field.name())
        .map(own -> own.declaration().nameSpan())
        .orElse(node.nameSpan());
  }
}
