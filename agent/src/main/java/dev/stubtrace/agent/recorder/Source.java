package dev.stubtrace.agent.recorder;

import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.TracedFile;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.python.core.PyBaseCode;
import org.python.core.PyObject;

/** A file of the project that has started to run, as its syntax tree describes it. */
final class Source {
  private final TracedScope.Member member;
  private final ParsedFile parsed;
  private final Set<String> freeNames;
  private final WeakReference<PyObject> globals;
  private final Map<Start, List<SourceFunction>> functions = new HashMap<>();
  private final Map<String, List<String>> classQualnames = new HashMap<>();
  private final Map<String, List<FunctionRef>> settersByAttribute = new HashMap<>();

  /**
   * The name and first line of a body, which is all that Jython's code object says of its place.
   */
  private record Start(String name, int line) {}

  Source(TracedScope.Member member, ParsedFile parsed, PyObject globals) {
    this.member = member;
    this.parsed = parsed;
    this.globals = new WeakReference<>(globals);
    freeNames = freeNamesIn(parsed);
    Outline.of(parsed).functions().forEach(this::addFunction);
    parsed.body().forEach(statement -> addClasses(statement, ""));
  }

  TracedFile file() {
    return member.file();
  }

  boolean isTraced() {
    return member.isTraced();
  }

  /** The names that it reads and binds nowhere, builtins among them. */
  Set<String> freeNames() {
    return freeNames;
  }

  boolean importsStar() {
    return parsed.body().stream()
        .anyMatch(
            statement ->
                statement instanceof Stmt.ImportFrom from
                    && from.names().get(0).name().equals("*"));
  }

  /** The module's namespace, unless the program has dropped it. */
  @Nullable PyObject globals() {
    return globals.get();
  }

  /** Null for a class body, a generator expression, and lambdas that cannot be told apart. */
  @Nullable SourceFunction function(PyBaseCode code) {
    List<SourceFunction> found =
        functions.getOrDefault(new Start(code.co_name, code.co_firstlineno), List.of());
    if (found.size() > 1) {
      int count = code.co_argcount + (code.varargs ? 1 : 0) + (code.varkwargs ? 1 : 0);
      List<String> names = Arrays.asList(code.co_varnames).subList(0, count);
      found = found.stream().filter(function -> function.parameters().equals(names)).toList();
    }
    return found.stream().map(SourceFunction::ref).distinct().count() == 1 ? found.get(0) : null;
  }

  /** The qualnames of the classes with a name; Python 2 keeps only the name. */
  List<String> qualnamesOfClass(String name) {
    return classQualnames.getOrDefault(name, List.of());
  }

  /** The methods of a class that assign to an attribute, whose name may be mangled. */
  List<FunctionRef> setters(String className, String attribute) {
    return settersByAttribute.getOrDefault(
        className + "." + Vocabulary.unmangled(attribute), List.of());
  }

  private void addFunction(OutlinedFunction outlined) {
    Node first = outlined.node();
    String name = "<lambda>";
    if (outlined.node() instanceof Stmt.FunctionDef def) {
      name = def.name();
      first = def.decorators().isEmpty() ? def : def.decorators().get(0);
    }
    var start = new Start(name, parsed.source().line(first.span().start()));
    var function = new SourceFunction(member, outlined, parsed.source());
    functions.computeIfAbsent(start, unused -> new ArrayList<>()).add(function);
    outlined.node().walk(node -> noteSetter(function.ref(), node));
  }

  private void noteSetter(FunctionRef function, Node node) {
    if (node instanceof Expr.Attribute target && target.ctx() == Expr.Context.STORE) {
      String owner = function.qualname().substring(0, function.qualname().lastIndexOf('.') + 1);
      settersByAttribute
          .computeIfAbsent(owner + Vocabulary.unmangled(target.attr()), unused -> new ArrayList<>())
          .add(function);
    }
  }

  private void addClasses(Node node, String prefix) {
    String inner = prefix;
    if (node instanceof Stmt.ClassDef type) {
      classQualnames
          .computeIfAbsent(type.name(), unused -> new ArrayList<>())
          .add(prefix + type.name());
      inner = prefix + type.name() + ".";
    } else if (node instanceof Stmt.FunctionDef function) {
      inner = prefix + function.name() + ".<locals>.";
    }
    for (Node child : node.children()) {
      if (!(child instanceof Expr)) {
        addClasses(child, inner);
      }
    }
  }

  private static Set<String> freeNamesIn(ParsedFile file) {
    Set<String> read = new TreeSet<>();
    Set<String> bound = new HashSet<>(BoundNames.of(file).all());
    file.walk(
        node -> {
          if (node instanceof Expr.Name name) {
            (name.ctx() == Expr.Context.LOAD ? read : bound).add(name.id());
          } else if (node instanceof ParameterNode parameter) {
            bound.add(parameter.name());
          } else if (node instanceof Stmt.FunctionDef function) {
            bound.addAll(BoundNames.of(function.body()).all());
          }
        });
    read.removeAll(bound);
    return read;
  }
}
