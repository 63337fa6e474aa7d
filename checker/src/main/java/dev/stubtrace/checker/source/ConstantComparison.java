package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;

/**
 * Holds the declared types against the constants that a function spells out, which needs no run.
 * What the source annotates itself is left to its own type checker.
 */
record ConstantComparison(
    StubUnderCheck stub, FunctionGroup declared, FunctionInfo source, boolean isPython2) {
  void compare() {
    List<FunctionInfo> signatures = declared.signatures();
    if (signatures.size() == 1) {
      source.node().parameters().forEach(parameter -> compareDefault(signatures.get(0), parameter));
    }
    if (source.declaredResult() instanceof Type.Unknown && !FunctionBodies.yields(source.node())) {
      compareResult(signatures);
    }
  }

  private void compareDefault(FunctionInfo signature, ParameterNode actual) {
    boolean isAnnotated =
        !(source.signature().parameters().get(source.node().parameters().indexOf(actual)).type()
            instanceof Type.Unknown);
    if (isAnnotated
        || !(actual.defaultValue() instanceof Expr.Constant value)
        || !isPlain(value.value())) {
      return;
    }
    List<ParameterNode> parameters = signature.node().parameters();
    for (int i = 0;
        i < Math.min(parameters.size(), signature.signature().parameters().size());
        i++) {
      ParameterNode parameter = parameters.get(i);
      Type type = signature.signature().parameters().get(i).type();
      // The stub layer judges a default that the stub spells out.
      if (parameter.name().equals(actual.name())
          && Constants.isEllipsis(parameter.defaultValue())
          && !allows(type, value)) {
        stub.error(
            parameter.nameSpan(),
            Code.SOURCE_DEFAULT,
            "parameter %s of %s defaults to %s in the source, which %s does not allow"
                .formatted(actual.name(), name(), Unparser.unparse(value), type));
      }
    }
  }

  /** An ellipsis is a sentinel, and text is bytes as well in Python 2. */
  private boolean isPlain(Literal literal) {
    boolean isText = literal instanceof Literal.Str || literal instanceof Literal.Bytes;
    return literal != Literal.Singleton.ELLIPSIS && !(isText && isPython2);
  }

  private void compareResult(List<FunctionInfo> signatures) {
    FunctionBodies.own(source.node(), Stmt.Return.class).stream()
        .flatMap(statement -> Stream.ofNullable(statement.value()))
        .filter(Constants::isNone)
        .findFirst()
        .filter(
            none ->
                signatures.stream()
                    .noneMatch(
                        one ->
                            allows(one.declaredResult(), none)
                                || one.node().isAsync() != source.node().isAsync()))
        .ifPresent(
            none ->
                stub.error(
                    signatures.get(0).node().nameSpan(),
                    Code.SOURCE_RESULT,
                    name()
                        + " has a 'return None' in the source, which its result does not allow; add | None"));
  }

  private boolean allows(Type type, Expr constant) {
    Program program = stub.program();
    Type erased = type.transform(part -> part instanceof Type.Variable ? Types.UNKNOWN : part);
    return program.isAssignable(program.typeOf(declared.site(), constant), erased);
  }

  private String name() {
    return declared.symbol().name().qualname() + "()";
  }
}
