package dev.stubtrace.python.fingerprint;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Pattern;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.TypeParam;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Hashes the canonical text of a syntax tree: each node's label, then its children in parentheses.
 * The agent's {@code fingerprint.py} writes the same text, and recorded traces depend on it.
 */
final class Fingerprint {
  private final StringBuilder text = new StringBuilder();

  private Fingerprint() {}

  static String of(Node function) {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.write(function);
    ByteBuffer units = ByteBuffer.allocate(2 * fingerprint.text.length());
    units.asCharBuffer().put(fingerprint.text.toString());
    CRC32 hash = new CRC32();
    hash.update(units);
    return HexFormat.of().toHexDigits((int) hash.getValue());
  }

  private void write(@Nullable Node node) {
    if (node != null && !isLeftOut(node)) {
      text.append(Labels.of(node)).append('(');
      writeChildren(node);
      text.append(')');
    }
  }

  private static boolean isLeftOut(Node node) {
    return node instanceof Stmt.Pass
        || node instanceof TypeParam
        || (node instanceof Stmt.AnnAssign declaration && declaration.value() == null)
        || (node instanceof Stmt.ExprStmt statement && stringIn(statement.value()) != null);
  }

  private void writeChildren(Node node) {
    if (node instanceof Stmt.FunctionDef function) {
      writeAll(function.decorators(), function.parameters(), function.body());
    } else if (node instanceof Stmt.ClassDef type) {
      writeAll(type.decorators(), type.bases(), type.keywords(), type.body());
    } else if (node instanceof ParameterNode parameter) {
      write(parameter.unpacking());
      write(parameter.defaultValue());
    } else if (node instanceof Stmt.AnnAssign assignment) {
      write(assignment.target());
      write(assignment.value());
    } else if (node instanceof Stmt) {
      writeStatementChildren(node);
    } else {
      writeExpressionChildren(node);
    }
  }

  private void writeStatementChildren(Node node) {
    if (node instanceof Stmt.If branch) {
      writeAll(List.of(branch.test()), branch.body());
      writeBlock("orelse", branch.orelse());
    } else if (node instanceof Stmt.While loop) {
      writeAll(List.of(loop.test()), loop.body());
      writeBlock("orelse", loop.orelse());
    } else if (node instanceof Stmt.For loop) {
      writeAll(List.of(loop.target(), loop.iter()), loop.body());
      writeBlock("orelse", loop.orelse());
    } else if (node instanceof Stmt.Try attempt) {
      writeAll(attempt.body(), attempt.handlers());
      writeBlock("orelse", attempt.orelse());
      writeBlock("finalbody", attempt.finalbody());
    } else {
      writeAll(node.children());
    }
  }

  private void writeExpressionChildren(Node node) {
    if (node instanceof Expr.Call call) {
      writeAll(List.of(call.func()), call.args(), call.keywords());
    } else if (node instanceof Expr.IfExp choice) {
      writeAll(List.of(choice.test(), choice.body(), choice.orelse()));
    } else if (node instanceof Pattern.MatchMapping mapping) {
      writeAll(mapping.keys(), mapping.patterns());
    } else if (node instanceof Expr.Slice slice) {
      write(slice.lower());
      text.append(':');
      write(slice.upper());
      text.append(':');
      write(slice.step());
    } else if (node instanceof Expr.JoinedStr || node instanceof Expr.TemplateStr) {
      node.children().forEach(this::writePiece);
    } else {
      writeAll(node.children());
    }
  }

  /** Versions of Python split the literal text of an f-string differently, so it runs together. */
  private void writePiece(Node piece) {
    String literal = stringIn(piece);
    if (literal == null) {
      write(piece);
    } else {
      text.append(literal);
    }
  }

  private void writeBlock(String name, List<Stmt> block) {
    if (!block.isEmpty()) {
      text.append(name);
      writeAll(block);
    }
  }

  @SafeVarargs
  private void writeAll(List<? extends Node>... lists) {
    for (List<? extends Node> nodes : lists) {
      nodes.forEach(this::write);
    }
  }

  private static @Nullable String stringIn(Node node) {
    return node instanceof Expr.Constant constant && constant.value() instanceof Literal.Str string
        ? string.value()
        : null;
  }
}
