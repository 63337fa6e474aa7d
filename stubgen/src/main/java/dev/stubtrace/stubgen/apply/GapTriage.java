package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sorts the gaps of one file into those to fill and those to skip. */
final class GapTriage {
  private final SourceFile source;
  private final ApplyStyle style;
  private final SourceAnnotations bodies;
  private final Set<AnnotatedPlace> withdrawn;
  private final List<Gap> toFill = new ArrayList<>();
  private final List<Skip> skipped = new ArrayList<>();

  GapTriage(
      SourceFile source,
      ApplyStyle style,
      SourceAnnotations bodies,
      Set<AnnotatedPlace> withdrawn) {
    this.source = source;
    this.style = style;
    this.bodies = bodies;
    this.withdrawn = withdrawn;
  }

  boolean isWanted(QualifiedName name) {
    return style.selection().includes(name.qualname());
  }

  boolean isWithdrawn(QualifiedName name, String slot) {
    return withdrawn.contains(new AnnotatedPlace(name, slot));
  }

  /** Returns whether the gap will be filled. */
  boolean offer(Gap gap, Optional<String> hazard) {
    if (gap.annotations().isEmpty() || isWithdrawn(gap.name(), AnnotatedPlace.WHOLE)) {
      return false;
    }
    Optional<String> reason =
        hazard.or(
            () ->
                style.usesComments()
                    ? CommentNotation.obstacle(source, gap)
                    : AnnotationNotation.obstacle(source, gap));
    reason.ifPresentOrElse(
        why -> skip(gap.statement(), gap.name(), why, ""), () -> toFill.add(gap));
    return reason.isEmpty();
  }

  boolean isFilling(Stmt statement) {
    return !toFill.isEmpty()
        && toFill.get(toFill.size() - 1).statement().span().equals(statement.span());
  }

  /** Notes the types of a definition that do not fit the code. */
  void noteLeftOut(Stmt statement, QualifiedName name) {
    bodies
        .leftOutOf(name)
        .forEach(
            one ->
                skip(
                    statement,
                    name,
                    "a checker would reject the code with this type",
                    (one.slot().isEmpty() ? "" : one.slot() + ", since ") + one.reason()));
  }

  void skip(Stmt statement, QualifiedName name, String cause, String detail) {
    if (isWanted(name)) {
      skipped.add(new Skip(source.line(statement.span().start()), name.qualname(), cause, detail));
    }
  }

  List<Gap> toFill() {
    return toFill;
  }

  List<Skip> skipped() {
    return skipped.stream().sorted(Comparator.comparingInt(Skip::line)).toList();
  }
}
