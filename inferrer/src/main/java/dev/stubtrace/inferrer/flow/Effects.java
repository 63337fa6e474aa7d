package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.constraint.Cell;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Store;
import dev.stubtrace.inferrer.constraint.Use;
import java.util.ArrayList;
import java.util.List;

/** What one operation did, beside giving its result. */
final class Effects {
  final List<Use> uses = new ArrayList<>(0);
  final List<Flow> flows = new ArrayList<>(0);
  final List<Cell> reads = new ArrayList<>(0);
  boolean fails;
  private boolean isRepeatable = true;

  /** The operation has depended on the pass that it was part of. */
  void markUnrepeatable() {
    isRepeatable = false;
  }

  boolean isRepeatable() {
    return isRepeatable;
  }

  boolean isCurrent(Store store, int time) {
    for (int i = 0; i < reads.size(); i++) {
      if (store.hasChangedSince(reads.get(i), time)) {
        return false;
      }
    }
    return true;
  }

  void replay(Evaluation reading, int line) {
    for (Cell cell : reads) {
      reading.solution().onRead().accept(cell);
    }
    if (fails) {
      reading.noteFailure(line);
    }
    for (Use use : uses) {
      reading.note(new Use(use.probe(), use.seenAs(), use.constraint(), line));
    }
    for (Flow flow : flows) {
      reading.note(new Flow(flow.target(), flow.type(), flow.kind(), line));
    }
  }
}
