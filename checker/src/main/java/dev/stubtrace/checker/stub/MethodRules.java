package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The rules for a {@code def} in a class: its receiver, and what special methods must be like. */
final class MethodRules {
  private final StubScope place;
  private final Program program;
  private final ClassInfo owner;
  private final FunctionInfo function;
  private final String name;
  private final Span span;

  MethodRules(StubScope place, ClassInfo owner, FunctionInfo function) {
    this.place = place;
    this.program = place.program();
    this.owner = owner;
    this.function = function;
    this.name = function.node().name();
    this.span = function.node().nameSpan();
  }

  void check() {
    if (function.is(Decorator.STATIC_METHOD) && !name.equals("__new__")) {
      checkStatic();
    } else if (function.decorators().size() >= function.node().decorators().size()) {
      checkReceiver();
    }
    checkSelf();
    Type result = program.expand(function.declaredResult());
    if (name.equals("__init__")
        && !result.isDynamic()
        && !(result instanceof Type.None || result instanceof Type.Never)) {
      place.error(span, Code.SIGNATURE, "__init__ must return None, not " + result);
    }
    if (name.equals("__new__") && !owner.derivesFrom(Types.TYPE.name()) && !isOwnInstance(result)) {
      place.warning(
          span, Code.SIGNATURE, "mypy wants __new__ to return Self or a subclass, not " + result);
    }
    long required =
        function.signature().parameters().stream().filter(Parameter::isRequired).count();
    if (function.is(Decorator.PROPERTY) && required > 1) {
      place.error(span, Code.SIGNATURE, "a property's getter takes no argument but self");
    }
  }

  private boolean isOwnInstance(Type result) {
    return !(result instanceof Type.Union)
        && program.isAssignable(erase(result), erase(owner.selfType()));
  }

  private void checkSelf() {
    List<Parameter> parameters = function.signature().parameters();
    boolean usesSelf =
        Stream.concat(
                parameters.stream().skip(1).map(Parameter::type),
                Stream.of(function.declaredResult()))
            .anyMatch(type -> type.contains(Type.Self.class::isInstance));
    if (usesSelf && owner.derivesFrom(Types.TYPE.name())) {
      place.error(span, Code.INVALID_TYPE, "a metaclass has no Self; use a type variable");
    } else if (usesSelf
        && !parameters.isEmpty()
        && parameters.get(0).type() instanceof Type.Variable receiver
        && !function.is(Decorator.STATIC_METHOD)) {
      place.error(
          span,
          Code.INVALID_TYPE,
          "the receiver is %s, so write that in place of Self".formatted(receiver));
    }
  }

  private void checkStatic() {
    if (new Type.Callable(function.signature()).contains(Type.Self.class::isInstance)) {
      place.error(span, Code.INVALID_TYPE, "a static method has no Self; name the class");
    }
    if (function.signature().parameters().stream()
        .limit(1)
        .anyMatch(first -> first.name().equals("self") || first.name().equals("cls"))) {
      place.warning(span, Code.SIGNATURE, "a static method takes neither self nor cls");
    }
  }

  private void checkReceiver() {
    boolean takesClass =
        function.is(Decorator.CLASS_METHOD) || Declarations.takesClassImplicitly(name);
    String usual = takesClass ? "cls" : "self";
    Parameter receiver = function.signature().parameters().stream().findFirst().orElse(null);
    if (receiver == null || receiver.kind().compareTo(Parameter.Kind.VAR_POSITIONAL) > 0) {
      place.error(
          span,
          Code.SIGNATURE,
          "%s has no parameter for %s; add it, or make the method static".formatted(name, usual));
    } else if (receiver.isPositional()) {
      if (!function.isProperty() && !isUsualName(receiver.name(), takesClass)) {
        place.warning(
            span,
            Code.SIGNATURE,
            "the first parameter of %s should be named %s".formatted(name, usual));
      }
      checkReceiverType(
          receiver.type(), takesClass ? Types.classObject(owner.selfType()) : owner.selfType());
    }
  }

  private boolean isUsualName(String receiver, boolean takesClass) {
    String bare = receiver.replace("_", "");
    boolean inMetaclass = owner.derivesFrom(Types.TYPE.name());
    if (takesClass) {
      return bare.equals("cls") || (inMetaclass && Set.of("mcs", "mcls", "metacls").contains(bare));
    }
    return bare.equals("self")
        || receiver.startsWith("_")
        || (inMetaclass && bare.equals("cls"))
        || name.equals("_generate_next_value_");
  }

  /** An overload, a protocol or a mixin may ask for a receiver that is more than its class. */
  private void checkReceiverType(Type declared, Type actual) {
    if (name.equals("__init__")
        && declared.variables().stream().anyMatch(owner.typeParameters()::contains)
        && !declared.equals(owner.selfType())) {
      place.error(
          span,
          Code.TYPE_VARIABLE,
          "the annotation of self in __init__ needs type variables of its own, not those of the class");
    }
    Type erased = program.expand(erase(declared));
    Type instance = erased instanceof Type.ClassObject object ? object.instance() : erased;
    boolean isProtocol =
        instance instanceof Type.Instance named
            && program.classInfo(named.name()).filter(ClassInfo::isProtocol).isPresent();
    if (!function.is(Decorator.OVERLOAD)
        && !owner.isProtocol()
        && !isProtocol
        && !(erased instanceof Type.Never)
        && !erased.equals(Types.LITERAL_STRING)
        && !program.isAssignable(erase(actual), erased)) {
      place.error(
          span,
          Code.SIGNATURE,
          "the receiver of %s is %s, which does not fit its annotation %s"
              .formatted(name, actual, declared));
    }
  }

  private static Type erase(Type type) {
    return type.transform(
        part -> part instanceof Type.Variable || part instanceof Type.Self ? Types.UNKNOWN : part);
  }
}
