package dev.stubtrace.agent.recorder;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.TracedFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.python.core.PyBaseCode;
import org.python.core.PyCode;
import org.python.core.PyFrame;

/** The files in scope that have started to run. */
final class Sources {
  /** What classes take for their module where the globals have no name. */
  private static final String NAMELESS = "__builtin__";

  private final TracedScope scope;
  private final Vocabulary vocabulary;
  private final Journal journal;
  private final Consumer<String> warnings;
  private final Map<String, Source> byFilename = new ConcurrentHashMap<>();

  /** A host may run many files under one name. The latest comes first. */
  private final Map<String, Deque<Source>> byModule = new ConcurrentHashMap<>();

  Sources(TracedScope scope, Vocabulary vocabulary, Journal journal, Consumer<String> warnings) {
    this.vocabulary = vocabulary;
    this.scope = scope;
    this.journal = journal;
    this.warnings = warnings;
  }

  static boolean isModule(PyBaseCode code) {
    return code.co_name.equals("<module>");
  }

  /** The source of a frame, if it is in scope. A file is read as its first line starts. */
  @Nullable Source running(PyFrame frame) {
    if (isModule(frame.f_code)) {
      load(frame);
    }
    return byFilename.get(frame.f_code.co_filename);
  }

  @Nullable SourceFunction function(@Nullable PyCode code) {
    if (!(code instanceof PyBaseCode body)) {
      return null;
    }
    Source source = byFilename.get(body.co_filename);
    return source == null ? null : source.function(body);
  }

  /** The source of a class, by the {@code __name__} under which it was made. */
  @Nullable Source ofClass(String module, String name) {
    List<Source> candidates = List.copyOf(byModule.getOrDefault(module, new ArrayDeque<>()));
    return candidates.stream()
        .filter(source -> !source.qualnamesOfClass(name).isEmpty())
        .findFirst()
        .orElse(module.equals(NAMELESS) || candidates.isEmpty() ? null : candidates.get(0));
  }

  /** The methods, inherited ones too, that assign to an attribute of a class's instances. */
  List<FunctionRef> setters(ClassRef owner, String attribute) {
    List<FunctionRef> setters = new ArrayList<>();
    for (ClassRef type : owner.lineage().toList()) {
      Source source =
          ofClass(type.module(), type.qualname().substring(type.qualname().lastIndexOf('.') + 1));
      if (source != null) {
        setters.addAll(source.setters(type.qualname(), attribute));
      }
    }
    return setters;
  }

  private void load(PyFrame frame) {
    String filename = frame.f_code.co_filename;
    String name =
        Objects.requireNonNullElse(Namespaces.text(frame.f_globals, "__name__"), NAMELESS);
    Path path = TracedScope.existing(filename).filter(Files::isRegularFile).orElse(null);
    TracedScope.Member member =
        path == null ? null : scope.classify(path, name, isEntryScript(frame));
    if (path == null || member == null) {
      return;
    }
    TracedFile file = member.file();
    try {
      ParsedFile parsed = Parser.parse(SourceFile.read(path), Dialect.PYTHON_2);
      var source = new Source(member, parsed, frame.f_globals);
      vocabulary.learn(parsed, file.origin());
      if (member.isTraced()) {
        journal.add(file);
      }
      byFilename.put(filename, source);
      // The name differs for the main script, and for a file that execfile() runs in another's.
      for (String module : new HashSet<>(List.of(file.module(), name))) {
        Deque<Source> sharing =
            byModule.computeIfAbsent(module, unused -> new ConcurrentLinkedDeque<>());
        sharing.removeIf(earlier -> earlier.file().equals(file));
        sharing.addFirst(source);
      }
    } catch (InputException e) {
      warnings.accept(e.getMessage() + "; the file is not traced");
    }
  }

  /**
   * Whether Jython's own command line runs it. To a Java application, each file that it runs is a
   * library.
   */
  private static boolean isEntryScript(PyFrame frame) {
    return "__main__".equals(Namespaces.text(frame.f_globals, "__name__"))
        && StackWalker.getInstance()
            .walk(
                calls ->
                    calls.anyMatch(call -> call.getClassName().equals("org.python.util.jython")));
  }
}
