package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Spells the types of one package's stub, and remembers the imports and the type variables that
 * they need.
 */
final class JavaSpelling {
  /** Stands for the module of a name that needs none where it is written. */
  private static final String IN_SCOPE = "";

  private final String module;
  private final Set<String> globals;
  private final SortedSet<String> imports = new TreeSet<>();
  private final SortedSet<String> variables = new TreeSet<>();

  /** {@code globals} are the names that the stub binds. */
  JavaSpelling(String module, Set<String> globals) {
    this.module = module;
    this.globals = globals;
  }

  /** The imports, and then the declarations of the variables. Call it last. */
  String preamble() {
    String declarations =
        variables.stream()
            .map(
                name ->
                    "%s = %s(\"%s\")\n"
                        .formatted(name, name(QualifiedName.typing("TypeVar"), Set.of()), name))
            .collect(Collectors.joining());
    return imports.stream().map(line -> line + "\n").collect(Collectors.joining())
        + (declarations.isEmpty() ? "" : "\n" + declarations);
  }

  /** {@code hidden} are the names that the class around the place binds. */
  String name(QualifiedName name, Set<String> hidden) {
    if (name.module().equals(IN_SCOPE)) {
      return name.qualname();
    }
    String first = ModuleNames.parts(name.qualname()).get(0);
    String root = ModuleNames.parts(name.module()).get(0);
    if (!hidden.contains(first)
        && (name.module().equals(module)
            || (name.module().equals("builtins") && !globals.contains(first)))) {
      return name.qualname();
    }
    boolean isHidden = hidden.contains(root) || globals.contains(root);
    String alias = "_" + name.module().replace('.', '_');
    imports.add("import " + name.module() + (isHidden ? " as " + alias : ""));
    return (isHidden ? alias : name.module()) + "." + name.qualname();
  }

  String type(Type type, Set<String> hidden) {
    if (type instanceof Type.Instance instance) {
      return name(instance.name(), hidden)
          + (instance.arguments().isEmpty()
              ? ""
              : "["
                  + list(instance.arguments(), hidden)
                  + (instance.name().isBuiltin("tuple") ? ", ...]" : "]"));
    } else if (type instanceof Type.Union) {
      return type.alternatives().stream()
          .sorted(Comparator.comparing(Type.None.class::isInstance))
          .map(one -> type(one, hidden))
          .collect(Collectors.joining(" | "));
    } else if (type instanceof Type.Variable variable) {
      return variable(variable);
    } else if (type instanceof Type.Callable callable) {
      Signature signature = callable.signature();
      return "%s[%s, %s]"
          .formatted(
              name(QualifiedName.typing("Callable"), hidden),
              signature.isGradual()
                  ? "..."
                  : "["
                      + list(signature.parameters().stream().map(Parameter::type).toList(), hidden)
                      + "]",
              type(signature.result(), hidden));
    } else if (type instanceof Type.None) {
      return "None";
    }
    QualifiedName head =
        type instanceof Type.Tuple
            ? QualifiedName.builtin("tuple")
            : type instanceof Type.ClassObject
                ? QualifiedName.builtin("type")
                : type instanceof Type.Unpacked
                    ? new QualifiedName("typing_extensions", "Unpack")
                    : type instanceof Type.Any
                        ? QualifiedName.typing("Any")
                        : new QualifiedName("_typeshed", "Incomplete");
    return name(head, hidden)
        + (type.children().isEmpty() ? "" : "[" + list(type.children(), hidden) + "]");
  }

  /**
   * Pyright cannot reach a class through its outer one while it reads its bases, so these name
   * their neighbours directly.
   */
  String bases(QualifiedName owner, List<Type> bases, Set<String> hidden) {
    return list(
        bases.stream().map(base -> within(ModuleNames.parent(owner.qualname()), base)).toList(),
        hidden);
  }

  /**
   * A type as it is spelled in the body of a class. Mypy may not find a nested class through that
   * one's name yet.
   */
  Type within(String qualname, Type whole) {
    String outer = qualname + ".";
    return whole.transform(
        type ->
            type instanceof Type.Instance instance
                    && instance.name().module().equals(module)
                    && instance.name().qualname().startsWith(outer)
                ? new Type.Instance(
                    new QualifiedName(
                        IN_SCOPE, instance.name().qualname().substring(outer.length())),
                    instance.arguments())
                : type);
  }

  private String list(List<? extends Type> types, Set<String> hidden) {
    return types.stream().map(type -> type(type, hidden)).collect(Collectors.joining(", "));
  }

  /**
   * A method and a nested class may reuse the letter of a class around them, which Python forbids.
   */
  private String variable(Type.Variable variable) {
    long depth = variable.scope().chars().filter(letter -> letter == '$').count();
    String name =
        "_"
            + variable.name().replaceAll("\\W", "_")
            + (JavaSubtypes.isOfMethod(variable) ? "_m" : depth == 0 ? "" : "_" + depth);
    variables.add(name);
    return name;
  }
}
