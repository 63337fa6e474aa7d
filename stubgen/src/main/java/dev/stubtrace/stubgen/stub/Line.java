package dev.stubtrace.stubgen.stub;

import dev.stubtrace.python.type.QualifiedName;
import org.jspecify.annotations.Nullable;

/**
 * One line of a stub.
 *
 * @param owner the definition that it is part of; null for imports and blank lines
 */
public record Line(String text, @Nullable QualifiedName owner) {
  static final Line BLANK = new Line("", null);
}
