package dev.stubtrace.python.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a run of adjacent string literals as one expression. */
final class StringParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final List<Expr> parts = new ArrayList<>();

  /** The text since the last field, which becomes one constant. */
  private final StringBuilder pending = new StringBuilder();

  private @Nullable Span pendingSpan;

  StringParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Expr strings() {
    int start = tokens.start();
    StringStyle first = null;
    boolean hasFields = false;
    boolean isUnicode = false;
    boolean isBytes = true;
    do {
      Token token = tokens.next();
      StringStyle style = StringStyle.at(tokens.source().text(), token.start(), token.end());
      first = first == null ? style : first;
      checkJoinable(first, style, token);
      hasFields |= style.hasFields();
      isUnicode |= isUnicode(style);
      isBytes &= style.isBytes();
      literal(token, style);
    } while (tokens.at(TokenKind.STRING) || tokens.at(TokenKind.FSTRING_START));
    Span span = tokens.from(start);
    if (hasFields) {
      return first.isTemplate()
          ? new Expr.TemplateStr(span, finish())
          : new Expr.JoinedStr(span, finish());
    }
    String value = pending.toString();
    return new Expr.Constant(
        span, isBytes ? new Literal.Bytes(value) : new Literal.Str(value, isUnicode));
  }

  private void checkJoinable(StringStyle first, StringStyle next, Token token) {
    if (!tokens.isPython2()
        && (first.isBytes() != next.isBytes() || first.isTemplate() != next.isTemplate())) {
      throw tokens
          .source()
          .errorAt(token.start(), "bytes and t-strings can only be joined to their own kind");
    }
  }

  private boolean isUnicode(StringStyle style) {
    return !style.isBytes() && (style.isUnicode() || tokens.has("unicode_literals"));
  }

  private void literal(Token token, StringStyle style) {
    if (style.hasFields()) {
      textAndFields(style);
      tokens.next();
      return;
    }
    Span content = new Span(token.start() + style.length(), token.end() - style.quote().length());
    String value = StringContent.decode(tokens.source(), content, style, isUnicode(style));
    if (style.isBytes() && !tokens.isPython2()) {
      checkAscii(content);
    }
    append(value, token.span());
  }

  private void checkAscii(Span content) {
    for (int i = content.start(); i < content.end(); i++) {
      if (tokens.source().text().charAt(i) >= 128) {
        throw tokens
            .source()
            .errorAt(i, "a bytes literal holds only ASCII characters; use \\x escapes");
      }
    }
  }

  private void textAndFields(StringStyle style) {
    while (tokens.at(TokenKind.FSTRING_TEXT) || tokens.at(TokenKind.LBRACE)) {
      Token token = tokens.next();
      if (token.kind() == TokenKind.LBRACE) {
        field(token, style);
      } else {
        append(StringContent.decode(tokens.source(), token.span(), style, true), token.span());
      }
    }
  }

  private void field(Token brace, StringStyle style) {
    Expr value = expressions.yieldOrList();
    boolean isEchoed = tokens.accept(TokenKind.ASSIGN);
    if (isEchoed) {
      echo(new Span(/* start= */ brace.end(), /* end= */ tokens.start()));
    }
    Character conversion = tokens.accept(TokenKind.BANG) ? conversion() : null;
    Expr formatSpec = tokens.at(TokenKind.COLON) ? formatSpec(style) : null;
    if (isEchoed && conversion == null && formatSpec == null) {
      conversion = 'r';
    }
    tokens.expect(TokenKind.RBRACE);
    flush();
    parts.add(new Expr.FormattedValue(tokens.from(brace.start()), value, conversion, formatSpec));
  }

  /** A field that ends in {@code =} also shows its own text, but for comments. */
  private void echo(Span span) {
    StringBuilder text = new StringBuilder();
    int from = span.start();
    for (Comment comment : tokens.comments()) {
      if (span.contains(comment.span())) {
        text.append(tokens.source().text(), from, comment.span().start());
        from = comment.span().end();
      }
    }
    text.append(tokens.source().text(), from, span.end());
    append(text.toString().replace("\r\n", "\n").replace('\r', '\n'), span);
  }

  private Character conversion() {
    if (!tokens.at("s") && !tokens.at("r") && !tokens.at("a")) {
      throw tokens.expected("the conversion 's', 'r' or 'a'");
    }
    return tokens.name().charAt(0);
  }

  private Expr formatSpec(StringStyle style) {
    int start = tokens.next().start();
    StringParser spec = new StringParser(tokens, expressions);
    spec.textAndFields(style);
    return new Expr.JoinedStr(tokens.from(start), spec.finish());
  }

  private void append(String text, Span span) {
    pending.append(text);
    pendingSpan = pendingSpan == null ? span : new Span(pendingSpan.start(), span.end());
  }

  private void flush() {
    if (pendingSpan != null && !pending.isEmpty()) {
      parts.add(new Expr.Constant(pendingSpan, new Literal.Str(pending.toString(), true)));
    }
    pending.setLength(0);
    pendingSpan = null;
  }

  private List<Expr> finish() {
    flush();
    return List.copyOf(parts);
  }
}
