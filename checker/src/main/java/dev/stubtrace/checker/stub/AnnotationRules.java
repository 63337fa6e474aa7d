package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.TypeExpressionListener;
import dev.stubtrace.python.declared.TypeVariableInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Type;

/** Reports what is met while the type expressions of a stub are read. */
final class AnnotationRules implements TypeExpressionListener {
  private final StubUnderCheck stub;

  AnnotationRules(StubUnderCheck stub) {
    this.stub = stub;
  }

  @Override
  public void fault(Span place, Fault fault, String message) {
    Code code =
        switch (fault) {
          case NOT_A_TYPE, SHADOWED -> Code.INVALID_TYPE;
          case ARGUMENTS -> Code.TYPE_ARGUMENTS;
          case UNBOUND_VARIABLE -> Code.TYPE_VARIABLE;
          case LITERAL -> Code.LITERAL;
          case PARAM_SPEC -> Code.PARAM_SPEC;
          case QUALIFIER -> Code.QUALIFIER;
        };
    stub.report(
        place,
        fault == Fault.SHADOWED ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
        code,
        message);
  }

  @Override
  public void reference(Site site, Expr name) {
    new ReferenceRules(stub).check(site, name);
  }

  @Override
  public void argument(Span place, TypeVariableInfo parameter, Type argument) {
    Type.Variable variable = parameter.variable();
    if (!TypeVariableRules.admits(stub.program(), variable, argument)) {
      stub.error(
          place,
          Code.TYPE_BOUND,
          "%s cannot stand for %s, which %s"
              .formatted(argument, variable, TypeVariableRules.limits(variable)));
    }
  }
}
