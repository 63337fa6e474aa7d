package dev.stubtrace.stubgen.javaclass;

import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The text of one Java package. */
final class JavaPackageStub {
  private static final String INDENT = "    ";

  private final String name;
  private final SortedSet<String> imports = new TreeSet<>();
  private final ClassStub top = new ClassStub();

  JavaPackageStub(String name) {
    this.name = name;
  }

  void addImport(String module) {
    if (!module.equals(name)) {
      imports.add(module);
    }
  }

  void mention(String qualname) {
    top.find(qualname);
  }

  void describe(String qualname, List<String> bases, SortedMap<String, String> members) {
    ClassStub stub = top.find(qualname);
    stub.bases = bases;
    stub.members = members;
  }

  String text() {
    String classes =
        top.nested.entrySet().stream()
            .map(entry -> "\n" + entry.getValue().text(entry.getKey()))
            .collect(Collectors.joining());
    var header = new StringBuilder();
    imports.forEach(module -> header.append("import ").append(module).append('\n'));
    if (classes.contains("typing.")) {
      header.append("import typing\n");
    }
    if (classes.contains(JavaTypes.UNKNOWN)) {
      header.append("from _typeshed import " + JavaTypes.UNKNOWN + "\n");
    }
    return (header + classes).stripLeading();
  }

  /** Opaque until it is described: with an unknown base, it fits anywhere and has any member. */
  private static final class ClassStub {
    private final SortedMap<String, ClassStub> nested = new TreeMap<>();
    private List<String> bases = List.of(JavaTypes.UNKNOWN);
    private SortedMap<String, String> members = new TreeMap<>();

    ClassStub find(String qualname) {
      ClassStub found = this;
      for (String part : qualname.split("\\.", -1)) {
        found = found.nested.computeIfAbsent(part, unused -> new ClassStub());
      }
      return found;
    }

    String text(String name) {
      var body = new StringBuilder();
      nested.forEach((inner, stub) -> body.append(stub.text(inner)));
      members.forEach((member, text) -> body.append(nested.containsKey(member) ? "" : text + "\n"));
      String header =
          "class " + name + (bases.isEmpty() ? "" : "(" + String.join(", ", bases) + ")");
      return header
          + (body.isEmpty() ? ": ...\n" : ":\n" + body.toString().indent(INDENT.length()));
    }
  }
}
