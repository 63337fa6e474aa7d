package dev.stubtrace.python.syntax;

import java.util.List;

/**
 * A signature comment, {@code (int, *str) -> bool}, with the stars dropped.
 *
 * @param isElided whether the parameters are written {@code (...)}; there are none then
 */
public record FunctionType(List<Expr> parameters, boolean isElided, Expr returns) {}
