package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The parser's place in the tokens of a file. */
final class Tokens {
  private final SourceFile source;
  private final Dialect dialect;
  private final Lexer.Result lexed;
  private final Token[] tokens;
  private final Set<String> futureFeatures;
  private int index;
  private Token current;
  private int previousEnd;
  private int depth;

  Tokens(SourceFile source, Dialect dialect, Lexer.Result lexed) {
    this.source = source;
    this.dialect = dialect;
    this.lexed = lexed;
    this.tokens = lexed.tokens().toArray(new Token[0]);
    this.current = tokens[0];
    this.futureFeatures = isPython2() ? findFutureFeatures() : Set.of();
  }

  SourceFile source() {
    return source;
  }

  boolean isPython2() {
    return dialect == Dialect.PYTHON_2;
  }

  List<Comment> comments() {
    return lexed.comments();
  }

  /** Whether a feature is on, as all are in Python 3. */
  boolean has(String futureFeature) {
    return !isPython2() || futureFeatures.contains(futureFeature);
  }

  TokenKind kind() {
    return current.kind();
  }

  TokenKind kind(int ahead) {
    return tokens[Math.min(index + ahead, tokens.length - 1)].kind();
  }

  int start() {
    return current.start();
  }

  boolean at(TokenKind kind) {
    return current.kind() == kind;
  }

  /** Whether the next token is this name. */
  boolean at(String word) {
    return at(TokenKind.NAME)
        && current.end() - current.start() == word.length()
        && source.text().startsWith(word, current.start());
  }

  Token next() {
    Token token = current;
    switch (token.kind()) {
      case END, ERROR -> throw unexpected();
      case NEWLINE, INDENT, DEDENT -> {}
      default -> previousEnd = token.end();
    }
    current = tokens[++index];
    return token;
  }

  boolean accept(TokenKind kind) {
    if (!at(kind)) {
      return false;
    }
    next();
    return true;
  }

  /** Accepts a token that starts a construct of Python 3 alone. */
  boolean acceptPython3(TokenKind kind, String construct) {
    if (at(kind)) {
      require(Dialect.PYTHON_3, construct);
    }
    return accept(kind);
  }

  Token expect(TokenKind kind) {
    if (!at(kind)) {
      throw expected("'" + kind.spelling() + "'");
    }
    return next();
  }

  String text(Token token) {
    return source.text().substring(token.start(), token.end());
  }

  String name() {
    if (!at(TokenKind.NAME)) {
      throw expected("a name");
    }
    return Identifiers.normalize(text(next()));
  }

  /** The name after a dot. Jython takes keywords there, as in {@code System.in}. */
  String memberName() {
    return isPython2() && kind().isKeyword() ? text(next()) : name();
  }

  /** One or more items between commas, with no trailing comma. */
  <T> List<T> separated(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(TokenKind.COMMA));
    return List.copyOf(items);
  }

  /** Any number of items between commas, perhaps a trailing comma, and then the closing token. */
  <T> List<T> until(TokenKind closer, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    while (!accept(closer)) {
      items.add(item.get());
      expectCommaOr(closer);
    }
    return List.copyOf(items);
  }

  /** Like {@link #until}, where the first item has been read. */
  <T> List<T> rest(T first, TokenKind closer, Supplier<T> item) {
    expectCommaOr(closer);
    List<T> items = new ArrayList<>();
    items.add(first);
    items.addAll(until(closer, item));
    return List.copyOf(items);
  }

  /** Skips a comma, or stays before the closing token. */
  void expectCommaOr(TokenKind closer) {
    if (!accept(TokenKind.COMMA) && !at(closer)) {
      throw expected("',' or '" + closer.spelling() + "'");
    }
  }

  /** The span from an offset to the end of the last token read, layout aside. */
  Span from(int start) {
    return new Span(start, previousEnd);
  }

  /** Counts a level of recursion, until {@link #leave}. */
  void enter() {
    if (++depth > Limits.NESTING) {
      throw Limits.tooDeep(source, start(), Limits.NESTING);
    }
  }

  <T> T leave(T result) {
    depth--;
    return result;
  }

  void require(Dialect owner, String construct) {
    dialect.require(owner, construct, this::error);
  }

  SyntaxException expected(String what) {
    return error("expected " + what + ", found " + describe(current));
  }

  SyntaxException unexpected() {
    return error("did not expect " + describe(current));
  }

  /** An error at the next token, unless the lexer knows a likelier cause. */
  SyntaxException error(String reason) {
    Token unclosed = lexed.unclosed();
    boolean followsUnclosed =
        unclosed != null && source.line(unclosed.start()) < source.line(start());
    SyntaxException lexical = lexed.error();
    return lexical != null && (at(TokenKind.ERROR) || followsUnclosed)
        ? lexical
        : source.errorAt(start(), reason);
  }

  SyntaxException errorAt(Node node, String reason) {
    return source.errorAt(node.span().start(), reason);
  }

  /** Found ahead of parsing, because they also apply to the docstring above their import. */
  private Set<String> findFutureFeatures() {
    Set<String> words = new HashSet<>();
    boolean inImport = false;
    for (int i = 1; i < tokens.length; i++) {
      inImport =
          inImport
              ? tokens[i].kind() != TokenKind.NEWLINE
              : tokens[i - 1].kind() == TokenKind.FROM && text(tokens[i]).equals("__future__");
      if (inImport) {
        words.add(text(tokens[i]));
      }
    }
    return words;
  }

  private String describe(Token token) {
    return switch (token.kind()) {
      case NEWLINE -> "the end of the line";
      case END, ERROR -> "the end of the text";
      case INDENT -> "an indent";
      case DEDENT -> "the end of the block";
      case NUMBER -> "a number";
      case STRING, FSTRING_START, FSTRING_TEXT -> "a string";
      default -> "'" + text(token) + "'";
    };
  }
}
