package dev.stubtrace.tracer.store;

import dev.stubtrace.tracer.model.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A call is written as it starts and as it yields, in case its end never comes. Such a record is
 * dropped once another of the same entry says at least as much.
 */
final class CallsInProgress {
  /** A generator that yields ever new shapes must not make reading quadratic. */
  private static final int MAX_COMPARED = 64;

  private final Map<Long, List<Call>> byEntry = new HashMap<>();

  void add(long entry, Call call) {
    supersede(entry, call);
    byEntry.computeIfAbsent(entry, id -> new ArrayList<>()).add(call);
  }

  void supersede(long entry, Call later) {
    List<Call> calls = byEntry.get(entry);
    if (calls != null) {
      calls
          .subList(Math.max(0, calls.size() - MAX_COMPARED), calls.size())
          .removeIf(earlier -> covers(later, earlier));
      if (calls.isEmpty()) {
        byEntry.remove(entry);
      }
    }
  }

  List<Call> neverFinished() {
    return byEntry.values().stream().flatMap(List::stream).toList();
  }

  private static boolean covers(Call later, Call earlier) {
    return earlier.yielded().stream()
            .allMatch(shape -> Collections.binarySearch(later.yielded(), shape) >= 0)
        && earlier.sent().stream()
            .allMatch(shape -> Collections.binarySearch(later.sent(), shape) >= 0);
  }
}
