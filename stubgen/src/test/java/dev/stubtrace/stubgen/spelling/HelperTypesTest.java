package dev.stubtrace.stubgen.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Type.Protocol;
import dev.stubtrace.python.type.Type.TypedDict;
import dev.stubtrace.python.type.Type.Variable;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.stubgen.stub.StubWriter;
import dev.stubtrace.testkit.Pyright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types that need a declaration of their own, as each version of Python writes them. */
class HelperTypesTest {
  private static final Program PROGRAM = Program.standardLibrary(PythonVersion.parse("3.12"));
  private static final Variable T = new Variable("T", "lib.f", Variable.Kind.TYPE_VAR);
  private static final Variable U = T.withName("T", "lib.g");
  private static final Variable P = new Variable("P", "lib.wrap", Variable.Kind.PARAM_SPEC);
  private static final Type JSON =
      new Type.Recursive(
          "Json", Types.union(Types.INT, Types.list(new Type.BackReference("Json"))));
  private static final Type TREE =
      new Type.Recursive(
          "Tree",
          new TypedDict(
              "Node",
              List.of(
                  new Type.Keyed.Field("name", Types.STR, true),
                  new Type.Keyed.Field("left", new Type.BackReference("Tree"), false))));
  private static final Type HEADERS =
      new TypedDict(
          "Headers; import os", List.of(new Type.Keyed.Field("content-type", Types.STR, true)));
  private static final Type WRAPPED =
      new Type.Callable(Signature.concatenate(List.of(Types.INT), P, T));

  private static final List<Definition> FUNCTIONS =
      List.of(
          function("f", method("SupportsRead", "read", List.of(), T), T),
          function("g", method("Reader", "read", List.of(), U), U),
          function("send", method("SupportsPut", "put", List.of(T), Types.NONE), Types.list(T)),
          function("swap", method("SupportsSwap", "swap", List.of(Types.list(T)), Types.SELF), T),
          function("longest", T.withBound(Types.typing("Sized")), T),
          function("join", T.withConstraints(List.of(Types.STR, Types.BYTES)), T),
          function("wrap", WRAPPED, new Type.Callable(Signature.concatenate(List.of(), P, T))),
          function("walk", TREE, JSON),
          function(
              "mode", HEADERS, Types.union(Types.NONE, Types.literal("r"), Types.literal("w\""))),
          function("stray", Types.INT, T));

  @Test
  void declaresTypeVarsWithTheirVarianceBefore312() {
    assertThat(stubFor("3.8"))
        .contains(
            "from typing_extensions import Concatenate, NotRequired, ParamSpec, Self, TypeAlias")
        .contains(
            "class _SupportsRead(Protocol[_T_co]):", "class _SupportsPut(Protocol[_T_contra]):")
        .contains("class _SupportsSwap(Protocol[_T]):", "_T2 = TypeVar(\"_T2\", bound=Sized)")
        .contains("_Json: TypeAlias = int | list[_Json]");
  }

  @Test
  void usesBracketsFrom312() {
    assertThat(stubFor("3.12"))
        .contains("def longest[T: Sized](value: T) -> T: ...", "def join[T: (str, bytes)](")
        .contains("def wrap[**P, T](value: Callable[Concatenate[int, P], T]) -> Callable[P, T]")
        .contains("type _Json = int | list[_Json]")
        .doesNotContain("TypeVar", "typing_extensions");
  }

  @Test
  void declaresEachShapeOnceUnderASafeName() {
    assertThat(stubFor("3.12"))
        .contains("def g[T](value: _SupportsRead[T]) -> T: ...", "left: NotRequired[_Tree]")
        .contains("_Headersimportos = TypedDict(\"_Headersimportos\", {\"content-type\": str})")
        .contains("-> Literal[\"r\", 'w\"'] | None", "def stray(value: int) -> Incomplete");
  }

  @Test
  void pyrightAcceptsEveryVersion(@TempDir Path folder) throws IOException {
    for (int minor = 8; minor <= 14; minor++) {
      Path project = Files.createDirectory(folder.resolve("v" + minor));
      Files.writeString(project.resolve("lib.pyi"), stubFor("3." + minor));
    }
    assertThat(Pyright.errorsBelow(folder)).isEmpty();
  }

  private static String stubFor(String version) {
    ParsedFile source = Parser.parse(SourceFile.of(Path.of("lib.py"), ""));
    var module = new ModuleInterface("lib", false, source, null, Set.of(), FUNCTIONS);
    return new StubWriter(PROGRAM, PythonVersion.parse(version), false).write(module).text();
  }

  private static Type method(String hint, String name, List<Type> parameters, Type result) {
    Type type = new Type.Callable(Signature.positional(parameters, result));
    return new Protocol(hint, List.of(new Protocol.Member(name, Protocol.Kind.METHOD, type)));
  }

  private static Definition function(String name, Type parameter, Type result) {
    var slot =
        new Header.Slot(
            "value", ParameterNode.Kind.POSITIONAL_OR_KEYWORD, inferred(parameter), null);
    Header header = new Header(List.of(slot), inferred(result));
    return new Definition.Function(name, null, List.of(), false, List.of(), List.of(header));
  }

  private static Annotation inferred(Type type) {
    return Annotation.of(new Inferred(type, Basis.RUN, List.of()));
  }
}
