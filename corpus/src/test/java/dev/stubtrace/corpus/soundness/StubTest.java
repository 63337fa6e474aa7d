package dev.stubtrace.corpus.soundness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StubTest {
  private static final Stub STUB =
      new Stub(
          """
          from _typeshed import Incomplete
          from collections.abc import Callable, Iterable
          from typing import Any, NoReturn

          class Printer: ...
          class ColourPrinter: ...
          class WidePrinter: ...
          class Poster: ...
          class Siren: ...

          def failing(x: int) -> NoReturn: ...
          def hedged(x: int | Incomplete) -> None: ...
          def untyped(x: Any) -> None: ...
          def callback(x: Callable[..., int]) -> None: ...
          def items(x: Iterable[Any]) -> None: ...
          def anything(x: object) -> None: ...
          def generic[T](x: T) -> T: ...
          """);

  @Test
  void vouchesForWhatItAcceptsUnlessTheTypeIsGradual(@TempDir Path scratch) {
    List<Subject> subjects =
        Stream.of("failing", "hedged", "untyped", "callback", "items", "anything", "generic")
            .map(name -> Subject.function(name, new Block("pass\n", "", Set.of())))
            .toList();

    List<String> calls =
        STUB.vouchedFor(subjects, Workspace.in(scratch)).stream().map(Call::source).toList();

    assertThat(calls)
        .contains("failing(3)", "items(set())", "anything(None)", "generic(None)")
        .doesNotContain("failing(None)", "items([1, 2, 3])")
        .noneMatch(call -> call.matches("(hedged|untyped|callback).*"));
  }
}
