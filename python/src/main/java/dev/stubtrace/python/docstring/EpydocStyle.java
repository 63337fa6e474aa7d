package dev.stubtrace.python.docstring;

import java.util.List;

/** Reads the {@code type}, {@code rtype} and {@code ytype} fields that start with an at sign. */
final class EpydocStyle {
  private EpydocStyle() {}

  static List<DocstringEntry> read(List<DocstringLine> lines) {
    return TaggedField.bodyTypes(TaggedField.allIn(lines, "@"));
  }
}
