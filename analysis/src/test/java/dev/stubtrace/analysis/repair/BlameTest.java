package dev.stubtrace.analysis.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.checker.Checker;
import dev.stubtrace.checker.stub.StubLayer;
import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Line;
import dev.stubtrace.stubgen.stub.Stub;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BlameTest {
  private static final Line IMPORT = new Line("from gone import Row", null);

  @Test
  void theUsersOfAHelperAnswerForItThroughOtherHelpers() {
    assertThat(
            blamed(
                Annotation.UNKNOWN,
                line("_Inner", "type _Inner = list[int, int]"),
                line("_Outer", "type _Outer = _Inner | list[_Outer]"),
                line("x", "x: _Outer")))
        .containsExactly("x");
  }

  @Test
  void anInferredTypeAnswersForItsImport() {
    assertThat(blamed(Annotation.UNKNOWN, IMPORT, line("x", "x: Row"))).containsExactly("x");
  }

  @Test
  void nobodyAnswersForAnImportThatTheAuthorNeeds() {
    Annotation written = Annotation.written(Term.reference("gone", "Row"));

    assertThat(blamed(written, IMPORT, line("x", "x: Row"))).containsExactly("nobody");
  }

  /** The owners of the checker's findings, in the stub of a module that defines only {@code x}. */
  private static List<String> blamed(Annotation annotation, Line... lines) {
    Stub stub = new Stub(List.of(lines));
    SourceFile text = SourceFile.of(Path.of("lib.pyi"), stub.text());
    ParsedFile parsed = Parser.parse(text);
    Definition variable = new Definition.Variable("x", null, annotation, Qualifier.NONE, null);
    Blame blame =
        new Blame(
            new ModuleInterface("lib", false, parsed, null, Set.of(), List.of(variable)),
            stub,
            parsed);
    return new Checker(List.of(new StubLayer()))
            .check(ModuleFinder.of(List.of()), Target.of(PythonVersion.NEWEST), Map.of("lib", text))
            .diagnostics()
            .stream()
            .flatMap(finding -> blame.faultsOf(finding).stream())
            .map(fault -> fault.owner().map(QualifiedName::qualname).orElse("nobody"))
            .toList();
  }

  private static Line line(String owner, String text) {
    return new Line(text, new QualifiedName("lib", owner));
  }
}
