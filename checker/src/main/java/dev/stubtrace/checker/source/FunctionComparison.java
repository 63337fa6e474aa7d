package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.stream.Stream;

/** Compares the kind of a function in a stub with that in the source, and then its parameters. */
record FunctionComparison(StubUnderCheck stub, FunctionGroup declared, FunctionGroup actual) {
  void compare() {
    if (!declared.isWrappedLike(actual)) {
      return;
    }
    if (!kind(declared).equals(kind(actual))) {
      report("is " + kind(actual) + " in the source, not " + kind(declared));
    } else if (actual.isProperty()) {
      compareAccessors();
    } else if (!actual.last().is(Decorator.OVERLOAD)) {
      declared.signatures().forEach(this::compareAsync);
      new ParameterComparison(stub, declared, actual.last()).compare();
      new ConstantComparison(
              stub, declared, actual.last(), actual.symbol().scope().module().isPython2())
          .compare();
    }
  }

  private static String kind(FunctionGroup function) {
    String name = function.last().node().name();
    if (function.isProperty()) {
      return "a property";
    } else if (!(function.symbol().scope() instanceof ClassScope)
        || name.equals("__new__")
        || Declarations.takesClassImplicitly(name)) {
      return "a function";
    } else if (function.last().is(Decorator.STATIC_METHOD)
        || function.last().node().parameters().isEmpty()) {
      return "a static method";
    }
    return function.last().is(Decorator.CLASS_METHOD) ? "a class method" : "an instance method";
  }

  private void compareAccessors() {
    if (!isSettable(declared) && !actual.marked(Decorator.SETTER).isEmpty()) {
      report("has a setter in the source, but none in the stub");
    } else if (!declared.marked(Decorator.SETTER).isEmpty()
        && !isSettable(actual)
        && !isAbstract(actual)
        && Decorator.extendedProperty(actual.site(), actual.all().get(0).node()).isEmpty()) {
      report("has no setter in the source");
    }
  }

  private static boolean isSettable(FunctionGroup property) {
    return !property.marked(Decorator.SETTER).isEmpty()
        || property.last().is(Decorator.CACHED_PROPERTY);
  }

  private static boolean isAbstract(FunctionGroup property) {
    return property.last().is(Decorator.ABSTRACT);
  }

  private void compareAsync(FunctionInfo signature) {
    Stmt.FunctionDef source = actual.last().node();
    boolean isAsync = signature.node().isAsync();
    if (isAsync && !source.isAsync()) {
      report("is not async in the source");
    } else if (!isAsync && source.isAsync() && !givesAsyncValue(signature)) {
      report("is async in the source");
    }
  }

  /** A stub writes an async generator as a plain function, and may do so with a coroutine. */
  private boolean givesAsyncValue(FunctionInfo signature) {
    Type result = stub.program().expand(signature.declaredResult());
    boolean isWrapped =
        signature.node().decorators().stream()
            .anyMatch(one -> Decorator.of(declared.site(), one).isEmpty());
    return isWrapped
        || Stream.of("Awaitable", "AsyncIterable")
            .anyMatch(name -> stub.program().isAssignable(result, Types.typing(name, Types.ANY)));
  }

  private void report(String fault) {
    stub.error(
        declared.all().get(0).node().nameSpan(),
        Code.SOURCE_KIND,
        declared.symbol().name().qualname() + " " + fault);
  }
}
