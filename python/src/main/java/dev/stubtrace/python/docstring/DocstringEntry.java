package dev.stubtrace.python.docstring;

/**
 * One place where a docstring gives a type.
 *
 * @param name that of the parameter or attribute, without stars; empty for the other subjects
 * @param type as it is written, which may turn out to be prose
 * @param line the line of the file
 */
public record DocstringEntry(Subject subject, String name, String type, int line) {
  /** What the type belongs to. */
  public enum Subject {
    PARAMETER,
    ATTRIBUTE,
    RESULT,
    YIELD,
    /** The property that has the docstring. */
    PROPERTY
  }

  public DocstringEntry {
    name = name.replaceAll("^[-+•] |[\\\\*`\\s]", "");
    type = type.strip();
  }
}
