package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Definition;
import java.util.List;

/** One way to write types into a source. */
sealed interface Notation permits AnnotationNotation, CommentNotation {
  /** Writes the types of the gaps, and returns the lines that declare the helpers. */
  List<String> write(List<Gap> gaps, List<Definition> helpers);
}
