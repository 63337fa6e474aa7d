package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Type;

/**
 * A field of a dataclass or a named tuple, or a key of a TypedDict.
 *
 * @param place in the file of the class that declares it
 * @param isOptional whether it has a default, or is a key that may be missing
 * @param passing how a constructor takes it
 */
public record Field(
    String name, Span place, Type type, boolean isOptional, boolean isReadOnly, Passing passing) {
  public enum Passing {
    POSITION_OR_KEYWORD,
    KEYWORD,
    NOT_PASSED
  }

  static Field key(String name, Span place, QualifiedType annotation, boolean total) {
    boolean isOptional =
        annotation.has(SpecialForm.NOT_REQUIRED)
            || (!total && !annotation.has(SpecialForm.REQUIRED));
    return new Field(
        name,
        place,
        annotation.type(),
        isOptional,
        annotation.has(SpecialForm.READ_ONLY),
        Passing.KEYWORD);
  }

  static Field item(String name, Span place, Type type, boolean hasDefault) {
    return new Field(name, place, type, hasDefault, true, Passing.POSITION_OR_KEYWORD);
  }

  /** As a parameter of the constructor. */
  public Parameter asParameter() {
    Parameter.Kind kind =
        passing == Passing.KEYWORD
            ? Parameter.Kind.KEYWORD_ONLY
            : Parameter.Kind.POSITIONAL_OR_KEYWORD;
    return new Parameter(name, kind, type, isOptional);
  }

  public Field withType(Type newType) {
    return new Field(name, place, newType, isOptional, isReadOnly, passing);
  }
}
