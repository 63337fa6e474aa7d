package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The text of one Java package. */
final class JavaPackageStub {
  private static final int INDENT = 4;
  private final String name;
  private final SortedMap<String, JavaClassStub> classes = new TreeMap<>();
  private final SortedSet<String> subpackages = new TreeSet<>();

  JavaPackageStub(String name) {
    this.name = name;
  }

  void addSubpackage(String simpleName) {
    subpackages.add(simpleName);
  }

  void add(JavaClassStub stub) {
    classes.put(stub.name().qualname(), stub);
  }

  boolean has(String qualname) {
    return classes.containsKey(qualname);
  }

  /**
   * A package passes its subpackages on, since Jython reaches them through {@code import java}
   * alone.
   */
  String text() {
    Set<String> globals = new HashSet<>(subpackages);
    globals.addAll(classes.keySet());
    JavaSpelling spelling = new JavaSpelling(name, globals);
    StringBuilder body = new StringBuilder();
    classes.values().stream()
        .filter(stub -> !stub.keywords().isEmpty())
        .forEach(stub -> body.append('\n').append(keywords(stub, spelling)));
    classes.values().stream()
        .filter(stub -> !stub.name().qualname().contains("."))
        .forEach(stub -> body.append('\n').append(classText(stub, spelling, Set.of())));
    String passedOn =
        subpackages.stream()
            .filter(inner -> !classes.containsKey(inner))
            .map(inner -> "from . import " + inner + " as " + inner + "\n")
            .collect(Collectors.joining());
    return passedOn + spelling.preamble() + body;
  }

  private static String keywords(JavaClassStub stub, JavaSpelling spelling) {
    StringBuilder body = new StringBuilder();
    Set<String> hidden = stub.keywords().keySet();
    stub.keywords()
        .forEach(
            (keyword, type) ->
                body.append(keyword).append(": ").append(spelling.type(type, hidden)).append('\n'));
    return "class %s(%s, total=False):\n%s"
        .formatted(
            stub.keywordsName().orElseThrow().qualname(),
            spelling.name(
                stub.inheritedKeywords().orElse(QualifiedName.typing("TypedDict")), Set.of()),
            body.toString().indent(INDENT));
  }

  private String classText(JavaClassStub stub, JavaSpelling spelling, Set<String> hiddenOutside) {
    Set<String> hidden = stub.members().keySet();
    StringBuilder body = new StringBuilder();

    stub.members()
        .forEach(
            (member, declared) ->
                body.append(
                    member(
                        member,
                        declared.map(type -> spelling.within(stub.name().qualname(), type)),
                        spelling,
                        hidden)));
    List<Type> bases = new ArrayList<>(stub.bases());
    if (!stub.typeParameters().isEmpty()) {
      bases.add(
          new Type.Instance(QualifiedName.typing("Generic"), List.copyOf(stub.typeParameters())));
    }
    return "class "
        + stub.name().simpleName()
        + (bases.isEmpty() ? "" : "(" + spelling.bases(stub.name(), bases, hiddenOutside) + ")")
        + (body.isEmpty() ? ": ...\n" : ":\n" + body.toString().indent(INDENT));
  }

  private String member(String name, JavaMember member, JavaSpelling spelling, Set<String> hidden) {
    Function<QualifiedName, String> decorator = one -> "@" + spelling.name(one, hidden) + "\n";
    if (member instanceof JavaMember.Nested nested) {
      return classText(
          Objects.requireNonNull(classes.get(nested.name().qualname())), spelling, hidden);
    } else if (member instanceof JavaMember.Attribute field) {
      return name
          + ": "
          + spelling.type(
              field.isStatic() ? Types.typing("ClassVar", field.type()) : field.type(), hidden)
          + "\n";
    } else if (member instanceof JavaMember.Property property) {
      String getter =
          decorator.apply(QualifiedName.builtin("property"))
              + "def "
              + name
              + "(self) -> "
              + spelling.type(property.read(), hidden)
              + ": ...\n";
      return property.assigned() == null
          ? getter
          : getter
              + "@%s.setter\ndef %s(self, value: %s) -> None: ...\n"
                  .formatted(name, name, spelling.type(property.assigned(), hidden));
    }
    JavaMember.Methods methods = (JavaMember.Methods) member;
    String decorators =
        (methods.signatures().size() > 1 ? decorator.apply(QualifiedName.typing("overload")) : "")
            + (methods.isStatic() ? decorator.apply(QualifiedName.builtin("staticmethod")) : "");
    return methods.signatures().stream()
        .map(
            one ->
                decorators
                    + "def "
                    + name
                    + "("
                    + parameters(one, methods.isStatic(), spelling, hidden)
                    + ") -> "
                    + spelling.type(one.result(), hidden)
                    + ": ...\n")
        .collect(Collectors.joining());
  }

  private static String parameters(
      Signature signature, boolean isStatic, JavaSpelling spelling, Set<String> hidden) {
    List<String> items = new ArrayList<>(isStatic ? List.of() : List.of("self"));
    Kind previous = Kind.POSITIONAL_OR_KEYWORD;
    for (Parameter parameter : signature.parameters()) {
      Kind kind = parameter.kind();
      if (previous == Kind.POSITIONAL_ONLY && kind != previous) {
        items.add("/");
      } else if (kind == Kind.KEYWORD_ONLY && kind != previous) {
        items.add("*");
      }
      items.add(
          ParameterNode.Kind.valueOf(kind.name()).stars()
              + parameter.name()
              + ": "
              + spelling.type(parameter.type(), hidden)
              + (parameter.hasDefault() ? " = ..." : ""));
      previous = kind;
    }
    return String.join(", ", items) + (previous == Kind.POSITIONAL_ONLY ? ", /" : "");
  }
}
