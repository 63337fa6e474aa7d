package dev.stubtrace.python.syntax;

import java.util.List;
import java.util.function.Supplier;

/** Import statements. */
final class ImportParser {
  private final Tokens tokens;

  ImportParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Stmt plainImport() {
    int start = tokens.next().start();
    List<Alias> names = tokens.separated(() -> alias(this::dottedName));
    return new Stmt.Import(tokens.from(start), names);
  }

  Stmt fromImport() {
    int start = tokens.next().start();
    int level = 0;
    while (tokens.at(TokenKind.DOT) || tokens.at(TokenKind.ELLIPSIS)) {
      level += tokens.next().kind().spelling().length();
    }
    String module = level > 0 && tokens.at(TokenKind.IMPORT) ? null : dottedName();
    tokens.expect(TokenKind.IMPORT);
    List<Alias> names = importedNames();

    return new Stmt.ImportFrom(tokens.from(start), module, names, level);
  }

  private List<Alias> importedNames() {
    if (tokens.at(TokenKind.STAR)) {
      return List.of(new Alias(tokens.next().span(), "*", null));
    }
    Supplier<Alias> item = () -> alias(tokens::name);
    return tokens.accept(TokenKind.LPAREN)
        ? tokens.rest(item.get(), TokenKind.RPAREN, item)
        : tokens.separated(item);
  }

  private Alias alias(Supplier<String> nameRule) {
    int start = tokens.start();
    String name = nameRule.get();
    String asname = tokens.accept(TokenKind.AS) ? tokens.name() : null;
    return new Alias(tokens.from(start), name, asname);
  }

  private String dottedName() {
    StringBuilder name = new StringBuilder(tokens.name());
    while (tokens.accept(TokenKind.DOT)) {
      name.append('.').append(tokens.memberName());
    }
    return name.toString();
  }
}
