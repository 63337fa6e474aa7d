package dev.stubtrace.inferrer.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Tarjan's algorithm, without recursion, since a chain of calls may be as long as a project. */
final class StronglyConnectedComponents {
  private final int[][] successors;
  private final int[] order;
  private final int[] lowest;
  private final int[] nextEdge;
  private final int[] heights;
  private final Deque<Integer> open = new ArrayDeque<>();
  private int visited;

  private StronglyConnectedComponents(int[][] successors) {
    this.successors = successors;
    this.order = new int[successors.length];
    this.lowest = new int[successors.length];
    this.nextEdge = new int[successors.length];
    this.heights = new int[successors.length];
    Arrays.fill(heights, -1);
  }

  /**
   * For each vertex, the length of the longest chain of components below its own. So an edge never
   * leads upwards, and stays on one height only inside a cycle.
   */
  static int[] heights(int[][] successors) {
    StronglyConnectedComponents search = new StronglyConnectedComponents(successors);
    for (int vertex = 0; vertex < successors.length; vertex++) {
      if (search.order[vertex] == 0) {
        search.from(vertex);
      }
    }
    return search.heights;
  }

  private void from(int start) {
    Deque<Integer> path = new ArrayDeque<>(List.of(start));
    while (!path.isEmpty()) {
      int vertex = path.element();
      if (order[vertex] == 0) {
        lowest[vertex] = order[vertex] = ++visited;
        open.push(vertex);
      }
      if (nextEdge[vertex] == successors[vertex].length) {
        path.pop();
        if (lowest[vertex] == order[vertex]) {
          close(vertex);
        }
        continue;
      }
      int next = successors[vertex][nextEdge[vertex]];
      if (order[next] == 0) {
        path.push(next);
      } else {
        lowest[vertex] =
            heights[next] < 0 ? Math.min(lowest[vertex], lowest[next]) : lowest[vertex];
        nextEdge[vertex]++;
      }
    }
  }

  private void close(int root) {
    List<Integer> members = new ArrayList<>();
    while (members.isEmpty() || members.get(members.size() - 1) != root) {
      members.add(open.pop());
    }
    int height = 0;
    for (int member : members) {
      for (int next : successors[member]) {
        height = Math.max(height, heights[next] + 1);
      }
    }
    for (int member : members) {
      heights[member] = height;
    }
  }
}
