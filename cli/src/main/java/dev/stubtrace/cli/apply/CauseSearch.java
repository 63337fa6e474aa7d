package dev.stubtrace.cli.apply;

import dev.stubtrace.stubgen.apply.AnnotatedPlace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The annotations that are withdrawn for one error.
 *
 * <p>While the error stays, ever more are withdrawn. Once it has gone, they come back on trial, a
 * group at a time. A group that brings the error back is withdrawn again, and halved.
 */
final class CauseSearch {
  private static final int GROWTH = 4;

  private final List<List<AnnotatedPlace>> untried = new ArrayList<>();
  private final List<AnnotatedPlace> causes = new ArrayList<>();
  private List<AnnotatedPlace> onTrial = List.of();
  private long allowance = 1;

  Stream<AnnotatedPlace> withdrawn() {
    return Stream.concat(causes.stream(), untried.stream().flatMap(List::stream));
  }

  List<AnnotatedPlace> onTrial() {
    return onTrial;
  }

  boolean isFresh() {
    return allowance == 1;
  }

  /**
   * Should the error return, as when another search restores its cause, this starts small again.
   */
  void noteGone() {
    allowance = 1;
  }

  void withdrawMore(Stream<AnnotatedPlace> likeliestFirst) {
    List<AnnotatedPlace> latest = likeliestFirst.limit(allowance).toList();
    if (!isFresh()) {
      // The last group did not help, or not alone.
      List<AnnotatedPlace> earlier = withdrawn().toList();
      causes.clear();
      untried.clear();
      untried.add(earlier);
    }
    allowance = Math.min(allowance * GROWTH, Integer.MAX_VALUE);
    halve(latest);
  }

  /** Starts none if every group is smaller than {@code leastSize}. */
  void startTrial(int leastSize) {
    if (causes.isEmpty() && untried.size() == 1) {
      halve(untried.remove(0));
    }
    if (untried.stream().anyMatch(group -> group.size() >= leastSize)) {
      onTrial = Collections.max(untried, Comparator.comparing(List::size));
      untried.remove(onTrial);
    }
  }

  void endTrial(boolean isErrorBack) {
    if (isErrorBack) {
      halve(onTrial);
    }
    onTrial = List.of();
  }

  /** For a group that is taken to hold a cause. Its less likely half is tried first. */
  private void halve(List<AnnotatedPlace> group) {
    if (group.size() <= 1) {
      causes.addAll(group);
    } else {
      int middle = group.size() / 2;
      untried.addAll(List.of(group.subList(middle, group.size()), group.subList(0, middle)));
    }
  }
}
