package dev.stubtrace.cli;

import com.google.gson.Gson;
import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.JavaClasses;
import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.confidence.Features;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Prints the candidates and features of every choice in some traced projects, as lines of JSON, for
 * {@code corpus/benchmarks/train.py}. It is no command: users have no need of it.
 */
public final class TrainingExamples {
  private TrainingExamples() {}

  /** The arguments are the folders of the projects. */
  public static void main(String[] arguments) {
    for (String folder : arguments) {
      Path root = Path.of(folder).toAbsolutePath();
      ProjectTraces traces =
          ProjectTraces.load(root, root.resolve(".stubtrace"), System.err::println);
      Analysis.of(traces, List.of(), List.of(), JavaClasses.NONE)
          .replayChoices(
              example -> System.out.println(new Gson().toJson(describe(folder, example))));
    }
  }

  private static Map<String, Object> describe(String folder, Example example) {
    return Map.of(
        "project", folder,
        "slot",
            List.of(example.definition().module(), example.definition().qualname(), example.name()),
        "names", example.features().get(0).names(),
        "types",
            example.candidates().stream()
                .map(type -> type.transform(TrainingExamples::inPython).toString())
                .toList(),
        "values", example.features().stream().map(Features::values).toList(),
        "keys", example.features().stream().map(Features::keys).toList());
  }

  /** Names the types that messages spell in no Python, as the benchmarks name them. */
  private static Type inPython(Type type) {
    if (type instanceof Type.Callable callable) {
      Signature signature = callable.signature();
      List<Type> taken = signature.fixedParameters().stream().map(Parameter::type).toList();
      Type parameters =
          taken.size() < signature.parameters().size()
              ? Types.builtin("...")
              : taken.isEmpty()
                  ? Types.builtin("[]")
                  : new Type.Instance(QualifiedName.builtin(""), taken);
      return Types.typing("Callable", parameters, signature.result());
    } else if (type instanceof Type.Variable variable) {
      return Types.typing(
          variable.kind() == Type.Variable.Kind.PARAM_SPEC ? "ParamSpec" : "TypeVar");
    } else if (type instanceof Type.Unpacked unpacked) {
      return Types.typing("Unpack", unpacked.packed());
    }
    return type instanceof Type.Protocol
            || type instanceof Type.TypedDict
            || type instanceof Type.Recursive
        ? Types.typing(type.getClass().getSimpleName())
        : type;
  }
}
