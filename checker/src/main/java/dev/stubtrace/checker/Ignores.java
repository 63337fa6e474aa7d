package dev.stubtrace.checker;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Comment;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.TypeIgnore;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comments of a stub that silence findings. */
final class Ignores {
  private static final Pattern FOR_PYRIGHT = Pattern.compile("#\\s*pyright:\\s*ignore\\b");
  private static final Set<String> OUR_CODES =
      Stream.of(Code.values()).map(Code::toString).collect(Collectors.toUnmodifiableSet());

  private final SourceFile source;
  private final EnclosingDefinitions definitions;
  private final List<TypeIgnore> forFile = new ArrayList<>();
  private final NavigableMap<Integer, List<TypeIgnore>> byLine = new TreeMap<>();

  Ignores(ModuleScope module, EnclosingDefinitions definitions) {
    this.source = module.parsed().source();
    this.definitions = definitions;
    List<TypeIgnore> comments = new ArrayList<>(module.parsed().typeComments().ignores());
    for (Comment comment : module.parsed().comments()) {
      if (FOR_PYRIGHT.matcher(comment.text()).find()) {
        comments.add(new TypeIgnore(comment.span(), List.of("pyright")));
      }
    }
    for (TypeIgnore comment : comments) {
      if (opensFile(comment, module.parsed().body())) {
        forFile.add(comment);
      } else {
        byLine
            .computeIfAbsent(source.line(comment.span().start()), line -> new ArrayList<>())
            .add(comment);
      }
    }
  }

  boolean silence(Span place, Code code) {
    return Stream.concat(forFile.stream(), reachOf(place, code).stream().flatMap(this::beside))
        .anyMatch(comment -> covers(comment, code));
  }

  /** Another checker's code cannot be matched with ours, so it covers all that one could find. */
  private static boolean covers(TypeIgnore comment, Code code) {
    return comment.codes().isEmpty()
        || comment.codes().contains(code.toString())
        || (code.isStatic() && !OUR_CODES.containsAll(comment.codes()));
  }

  /** Checkers differ in which line of a definition, or which overload, they blame for the whole. */
  private List<Span> reachOf(Span place, Code code) {
    boolean isOfAll =
        code == Code.INCOMPATIBLE_OVERRIDE || code == Code.OVERLOAD_OVERLAP || !code.isStatic();
    return definitions
        .around(place)
        .map(Symbol::declarations)
        .filter(all -> all.stream().anyMatch(one -> one.nameSpan().equals(place)))
        .map(
            all ->
                all.stream()
                    .filter(one -> isOfAll || one.nameSpan().equals(place))
                    .map(EnclosingDefinitions::header)
                    .toList())
        .orElse(List.of(place));
  }

  private Stream<TypeIgnore> beside(Span span) {
    return byLine
        .subMap(source.line(span.start()), true, source.line(span.end()), true)
        .values()
        .stream()
        .flatMap(List::stream);
  }

  private boolean opensFile(TypeIgnore comment, List<Stmt> body) {
    return source.position(comment.span().start()).column() == 1
        && (body.isEmpty() || comment.span().end() < body.get(0).span().start());
  }
}
