package dev.stubtrace.python;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
public final class Spelling {
  private Spelling() {}

  /** The candidate that takes the fewest edits to reach; of equals, the first. */
  public static String nearest(String word, Collection<String> candidates) {
    return Collections.min(candidates, Comparator.comparingInt(other -> distance(word, other)));
  }

  /** Insertions and deletions only, so that a word is nearer to its prefix than to a stranger. */
  private static int distance(String from, String to) {
    int[] above = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        boolean same =
            Character.toLowerCase(from.charAt(i - 1)) == Character.toLowerCase(to.charAt(j - 1));
        row[j] = same ? above[j - 1] : 1 + Math.min(above[j], row[j - 1]);
      }
      above = row;
    }
    return above[to.length()];
  }
}
