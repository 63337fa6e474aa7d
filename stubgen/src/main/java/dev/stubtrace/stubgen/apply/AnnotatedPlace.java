package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.type.QualifiedName;

/**
 * Where one annotation stands.
 *
 * @param slot a parameter's name, {@code return}, {@link #WHOLE} for a variable, or {@link
 *     #GENERIC_BASE}
 */
public record AnnotatedPlace(QualifiedName definition, String slot) {
  public static final String WHOLE = "";
  public static final String GENERIC_BASE = "Generic base";

  @Override
  public String toString() {
    return definition.qualname() + (slot.isEmpty() ? "" : " (" + slot + ")");
  }
}
