package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.TypeExpressionListener;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import java.util.Optional;

/** A module or a class body of the stub under check. */
record StubScope(StubUnderCheck stub, Scope scope) {
  Program program() {
    return stub.program();
  }

  /** A site that reports nothing. */
  Site site() {
    return program().site(scope);
  }

  /** The same site, but reporting what is wrong with the type expressions read there. */
  Site checking(Site site) {
    return site.observedBy(observer());
  }

  TypeExpressionListener observer() {
    return new AnnotationRules(stub);
  }

  /** Checks the names in an expression that is a value and not a type. */
  void checkNames(Expr value) {
    new ReferenceRules(stub).checkAll(site(), value);
  }

  /** The class whose body this is. */
  Optional<ClassInfo> owner() {
    return scope instanceof ClassScope body
        ? Optional.of(program().declarations().classInfo(body))
        : Optional.empty();
  }

  void error(Span span, Code code, String message) {
    stub.error(span, code, message);
  }

  void warning(Span span, Code code, String message) {
    stub.warning(span, code, message);
  }
}
