package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares {@code __all__}. */
record ExportComparison(StubUnderCheck stub, Program sources) {
  private static final Span TOP = new Span(0, 0);

  void compare(ModuleScope source) {
    Optional<Set<String>> actual = sources.names().exports().all(source);
    if (actual.isEmpty()) {
      return;
    }
    Optional<Symbol> written = stub.module().symbol("__all__");
    Span place = written.map(symbol -> symbol.declaration().nameSpan()).orElse(TOP);
    if (written.isEmpty()) {
      stub.error(
          place, Code.SOURCE_ALL, "the source has an __all__, and the stub has none; copy it");
    }
    stub.program()
        .names()
        .exports()
        .all(stub.module())
        .ifPresent(
            declared -> {
              // A stub may leave out a name that the source lists but never defines.
              List<String> lacking =
                  actual.get().stream()
                      .filter(
                          name ->
                              !declared.contains(name)
                                  && sources.names().member(source, name).isPresent())
                      .toList();
              List<String> surplus =
                  declared.stream().filter(name -> !actual.get().contains(name)).toList();
              report(place, lacking, "__all__ lacks %s, which the source lists");
              report(place, surplus, "__all__ lists %s, which the source does not");
            });
  }

  private void report(Span place, List<String> names, String message) {
    if (!names.isEmpty()) {
      stub.error(place, Code.SOURCE_ALL, message.formatted(String.join(", ", names)));
    }
  }
}
