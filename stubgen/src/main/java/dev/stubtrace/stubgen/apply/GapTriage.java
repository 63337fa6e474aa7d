package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sorts the gaps of one file into those to fill and those to skip. */
final class GapTriage {
  private final SourceFile source;
  private final ChosenDefinitions selection;
  private final Function<Gap, Optional<String>> obstacle;
  private final List<Gap> toFill = new ArrayList<>();
  private final List<Skip> skipped = new ArrayList<>();

  /** {@code obstacle} says why the file has no room for a gap's types, if it has none. */
  GapTriage(
      SourceFile source, ChosenDefinitions selection, Function<Gap, Optional<String>> obstacle) {
    this.source = source;
    this.selection = selection;
    this.obstacle = obstacle;
  }

  boolean isWanted(QualifiedName name) {
    return selection.includes(name.qualname());
  }

  /** Returns whether the gap will be filled. */
  boolean offer(Gap gap, Optional<String> hazard) {
    if (gap.terms().isEmpty()) {
      return false;
    }
    Optional<String> reason = hazard.or(() -> obstacle.apply(gap));
    reason.ifPresentOrElse(why -> skip(gap.statement(), gap.name(), why), () -> toFill.add(gap));
    return reason.isEmpty();
  }

  void skip(Stmt statement, QualifiedName name, String reason) {
    if (isWanted(name)) {
      skipped.add(new Skip(source.line(statement.span().start()), name.qualname(), reason));
    }
  }

  List<Gap> toFill() {
    return toFill;
  }

  List<Skip> skipped() {
    return skipped.stream().sorted(Comparator.comparingInt(Skip::line)).toList();
  }
}
