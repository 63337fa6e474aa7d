package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Applies the rules for the kind of a class. Those of enums and abstract classes are here. */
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
      new TypedDictRules(stub, info, body).check();
    } else if (info.isNamedTuple()) {
      new FieldRules(stub, info, body).checkNamedTuple();
    } else if (info.isEnum()) {
      body.symbols().forEach(this::checkEnumMember);
    } else {
      info.dataclass().ifPresent(new FieldRules(stub, info, body)::checkDataclass);
    }
    if (info.decorators().contains(Decorator.RUNTIME_CHECKABLE) && !info.isProtocol()) {
      stub.error(
          node.nameSpan(),
          Code.PROTOCOL,
          "@runtime_checkable is for protocols; add Protocol to the bases");
    }
    if (info.isProtocol() || info.isTypedDict()) {
      node.decorators().stream()
          .filter(
              one -> Decorator.of(info.parameters().site(), one).contains(Decorator.DISJOINT_BASE))
          .forEach(
              one ->
                  stub.error(
                      one.span(),
                      Code.DECORATOR,
                      "@disjoint_base is for nominal classes, not for a protocol or a TypedDict"));
    }
    checkAbstract();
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
    } else if (symbol.declaration() instanceof Declaration.OfVariable member
        && member.value() != null) {
      checkEnumValue(member.value());
    }
  }

  /** A constructor of the enum's own may make another value of the one that is written. */
  private void checkEnumValue(Expr value) {
    Optional<Type> declared = info.ownMember("_value_").map(program::typeOf);
    boolean isConverted =
        info.ownMember("__new__").or(() -> info.ownMember("__init__")).isPresent();
    if (declared.isPresent()
        && !isConverted
        && !(value instanceof Expr.Call)
        && !new AssignedValueRules(program, body).fits(value, declared.get())) {
      stub.error(
          value.span(),
          Code.ENUM,
          "%s does not fit _value_: %s".formatted(Unparser.unparse(value), declared.get()));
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
}
