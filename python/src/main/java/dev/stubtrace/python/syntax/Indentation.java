package dev.stubtrace.python.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/** The stack of open indents. */
final class Indentation {
  private static final int TAB_STOP = 8;

  /** Python 3 refuses a line whose meaning depends on the width of a tab, so it counts twice. */
  private record Width(int withTabStops, int withTabsAsOne) {}

  private final Chars chars;
  private final Dialect dialect;
  private final Deque<Width> open = new ArrayDeque<>();
  private Width line = new Width(0, 0);

  Indentation(Chars chars, Dialect dialect) {
    this.chars = chars;
    this.dialect = dialect;
    open.push(line);
  }

  int depth() {
    return open.size() - 1;
  }

  /** Reads the blanks that start a line. */
  void measure() {
    int columns = 0;
    int count = 0;
    while (true) {
      if (chars.accept(' ')) {
        columns++;
        count++;
      } else if (chars.accept('\t')) {
        columns += TAB_STOP - columns % TAB_STOP;
        count++;
      } else if (chars.accept('\f')) {
        columns = 0;
        count = 0;
      } else if (columns == 0 && chars.peek() == '\\' && Chars.isLineEnd(chars.peek(1))) {
        chars.skip(1);
        chars.acceptLineEnd();
      } else {
        line = new Width(columns, count);
        return;
      }
    }
  }

  /** Moves to the measured line, and returns how many blocks it opens or, if negative, closes. */
  int change() {
    int before = depth();
    if (line.withTabStops > open.element().withTabStops) {
      checkTabs(line.withTabsAsOne > open.element().withTabsAsOne);
      if (before == Limits.INDENTS) {
        throw chars.error(
            "more than "
                + Limits.INDENTS
                + " levels of indentation; move inner blocks into functions");
      }
      open.push(line);
    }
    while (line.withTabStops < open.element().withTabStops) {
      open.pop();
    }
    if (line.withTabStops != open.element().withTabStops) {
      throw chars.error("the indentation matches no outer level");
    }
    checkTabs(line.withTabsAsOne == open.element().withTabsAsOne);
    return depth() - before;
  }

  private void checkTabs(boolean isConsistent) {
    if (!isConsistent && dialect == Dialect.PYTHON_3) {
      throw chars.error("inconsistent use of tabs and spaces in indentation");
    }
  }
}
