package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern of a {@code match} statement. */
public sealed interface Pattern extends Node {
  record MatchValue(Span span, Expr value) implements Pattern {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  record MatchSingleton(Span span, Literal value) implements Pattern {}

  record MatchSequence(Span span, List<Pattern> patterns) implements Pattern {
    @Override
    public List<Node> children() {
      return NodeChildren.of(patterns);
    }
  }

  record MatchMapping(Span span, List<Expr> keys, List<Pattern> patterns, @Nullable String rest)
      implements Pattern {
    @Override
    public List<Node> children() {
      return NodeChildren.sorted(keys, patterns);
    }
  }

  record MatchClass(
      Span span, Expr cls, List<Pattern> patterns, List<String> kwdAttrs, List<Pattern> kwdPatterns)
      implements Pattern {
    @Override
    public List<Node> children() {
      return NodeChildren.of(cls, patterns, kwdPatterns);
    }
  }

  record MatchStar(Span span, @Nullable String name) implements Pattern {}

  /** A capture or, with neither pattern nor name, the wildcard. */
  record MatchAs(Span span, @Nullable Pattern pattern, @Nullable String name) implements Pattern {
    @Override
    public List<Node> children() {
      return NodeChildren.of(pattern);
    }
  }

  record MatchOr(Span span, List<Pattern> patterns) implements Pattern {
    @Override
    public List<Node> children() {
      return NodeChildren.of(patterns);
    }
  }
}
