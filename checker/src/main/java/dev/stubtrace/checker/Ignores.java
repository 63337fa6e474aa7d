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
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comments of a stub that silence findings. */
final class Ignores {
  private static final Pattern FOR_PYRIGHT = Pattern.compile("#\\s*pyright:\\s*ignore\\b");
  private static final Set<String> OUR_CODES =
      Stream.of(Code.values()).map(Code::toString).collect(Collectors.toUnmodifiableSet());

  private final ModuleScope module;
  private final SourceFile source;
  private final List<TypeIgnore> comments = new ArrayList<>();

  Ignores(ModuleScope module) {
    this.module = module;
    this.source = module.parsed().source();
    comments.addAll(module.parsed().typeComments().ignores());
    for (Comment comment : module.parsed().comments()) {
      if (FOR_PYRIGHT.matcher(comment.text()).find()) {
        comments.add(new TypeIgnore(comment.span(), List.of("pyright")));
      }
    }
  }

  boolean silence(Span place, Code code) {
    List<Span> reach = comments.isEmpty() ? List.of() : reachOf(place, code);
    return comments.stream()
        .anyMatch(
            comment ->
                covers(comment, code)
                    && (opensFile(comment)
                        || reach.stream().anyMatch(span -> isBeside(comment, span))));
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
    return EnclosingDefinitions.around(module, place)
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

  private boolean isBeside(TypeIgnore comment, Span span) {
    int line = source.line(comment.span().start());
    return source.line(span.start()) <= line && line <= source.line(span.end());
  }

  private boolean opensFile(TypeIgnore comment) {
    List<Stmt> body = module.parsed().body();
    return source.position(comment.span().start()).column() == 1
        && (body.isEmpty() || comment.span().end() < body.get(0).span().start());
  }
}
