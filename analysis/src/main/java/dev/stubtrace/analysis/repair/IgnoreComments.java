package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Stub;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Marks what a stub must say although checkers object, with the codes that mypy knows. */
final class IgnoreComments {
  private IgnoreComments() {}

  static Map<Integer, SortedSet<String>> byLine(Stub stub, List<Diagnostic> faults) {
    Map<Integer, SortedSet<String>> codes = new TreeMap<>();
    for (Diagnostic fault : faults) {
      for (int line : lines(stub, fault)) {
        String text = stub.lines().get(line - 1).text().strip();
        codes.computeIfAbsent(line, unused -> new TreeSet<>()).add(mypyCode(fault.code(), text));
      }
    }
    return codes;
  }

  /** Checkers blame different ones of a method's overloads, so each of them is marked. */
  private static List<Integer> lines(Stub stub, Diagnostic fault) {
    int blamed = fault.position().line();
    Optional<QualifiedName> owner = stub.ownerOf(blamed);
    if (fault.code() != Code.INCOMPATIBLE_OVERRIDE || owner.isEmpty()) {
      return List.of(blamed);
    }
    List<Integer> own = stub.numbersOf(owner.get());
    List<Integer> marked =
        new ArrayList<>(
            own.stream().filter(line -> isDef(stub.lines().get(line - 1).text().strip())).toList());
    if (marked.size() > 1) {
      marked.add(own.get(0));
    }
    return marked.isEmpty() ? List.of(blamed) : marked;
  }

  private static boolean isDef(String line) {
    return line.startsWith("def ") || line.startsWith("async def ");
  }

  private static String mypyCode(Code code, String line) {
    return switch (code) {
      case INCOMPATIBLE_OVERRIDE -> overrideCode(line);
      case UNRESOLVED_IMPORT -> "import";
      case NOT_EXPORTED -> "attr-defined";
      case UNDEFINED_NAME -> "name-defined";
      case INVALID_TYPE, LITERAL -> "valid-type";
      case TYPE_ARGUMENTS -> "type-arg";
      case TYPE_BOUND -> "type-var";
      case DEFAULT_VALUE -> "assignment";
      case REDEFINITION -> "no-redef";
      default -> "misc";
    };
  }

  private static String overrideCode(String line) {
    if (line.startsWith("class ")) {
      return "misc";
    }
    return isDef(line) || line.startsWith("@") ? "override" : "assignment";
  }
}
