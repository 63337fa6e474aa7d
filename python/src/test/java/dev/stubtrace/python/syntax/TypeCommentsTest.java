package dev.stubtrace.python.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class TypeCommentsTest {
  private final ParsedFile file = Parser.parse(Samples.source("type_comments.py"));
  private final TypeComments comments = file.typeComments();

  @Test
  void eachParameterGetsTheCommentAfterIt() {
    Stmt.FunctionDef send = function(0);

    assertThat(
            send.parameters().stream()
                .map(parameter -> text(comments.ofParameter(send, parameter))))
        .containsExactly("str", "int", "none");
  }

  @Test
  void aSignatureStandsBetweenHeaderAndBody() {
    assertThat(signature(0).isElided()).isTrue();
    assertThat(file.text(signature(0).returns().span())).isEqualTo("bool");
    assertThat(signature(1).parameters().stream().map(Unparser::unparse))
        .containsExactly("int", "str", "bytes");
    assertThat(comments.ofSignature(function(2))).isEmpty();
  }

  @Test
  void anAssignmentGetsTheCommentDirectlyAfterIt() {
    assertThat(
            function(0).body().stream()
                .limit(3)
                .map(statement -> text(comments.ofAssignment((Stmt.Assign) statement))))
        .containsExactly("List[str]", "none", "int");
  }

  @Test
  void ignoresCarryTheirCodes() {
    assertThat(
            comments.ignores().stream()
                .map(ignore -> file.source().line(ignore.span().start()) + " " + ignore.codes()))
        .containsExactly("4 [misc, override]", "9 []");
  }

  private Stmt.FunctionDef function(int index) {
    return (Stmt.FunctionDef) file.body().get(index);
  }

  private FunctionType signature(int index) {
    return Parser.parseFunctionType(
        file.source(), comments.ofSignature(function(index)).orElseThrow().span());
  }

  private static String text(Optional<TypeComment> comment) {
    return comment.map(TypeComment::text).orElse("none");
  }
}
