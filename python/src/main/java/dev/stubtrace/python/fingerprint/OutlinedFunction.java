package dev.stubtrace.python.fingerprint;

import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;

/**
 * A function as traces know it.
 *
 * @param node a {@code Stmt.FunctionDef} or an {@code Expr.Lambda}
 * @param qualname as in Python 3, except that a comprehension is no scope
 * @param fingerprint a hash of its tree without positions, annotations and docstrings
 * @param returns its own return statements in source order; a trace names one by its index
 */
public record OutlinedFunction(
    Node node, String qualname, String fingerprint, List<Stmt.Return> returns) {}
