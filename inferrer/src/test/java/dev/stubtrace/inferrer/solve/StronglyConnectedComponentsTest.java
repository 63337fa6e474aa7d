package dev.stubtrace.inferrer.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class StronglyConnectedComponentsTest {
  private static final int VERTICES = 9;

  @Provide
  Arbitrary<int[][]> graphs() {
    return Arbitraries.integers()
        .between(0, VERTICES - 1)
        .array(int[].class)
        .ofMaxSize(2)
        .array(int[][].class)
        .ofSize(VERTICES);
  }

  @Property(seed = "1", tries = 300)
  void anEdgeLeadsDownUnlessItIsOnACycle(@ForAll("graphs") int[][] graph) {
    int[] heights = StronglyConnectedComponents.heights(graph);
    for (int vertex = 0; vertex < VERTICES; vertex++) {
      for (int next : graph[vertex]) {
        boolean isOnCycle = reaches(graph, next, vertex, new BitSet());
        assertThat(Integer.signum(heights[vertex] - heights[next])).isEqualTo(isOnCycle ? 0 : 1);
      }
    }
  }

  @Example
  void aChainMayBeLongerThanAnyStack() {
    int length = 200_000;
    int[][] chain =
        IntStream.range(0, length)
            .mapToObj(i -> i + 1 < length ? new int[] {i + 1} : new int[0])
            .toArray(int[][]::new);
    assertThat(StronglyConnectedComponents.heights(chain)[0]).isEqualTo(length - 1);
  }

  private static boolean reaches(int[][] graph, int from, int to, BitSet seen) {
    seen.set(from);
    return from == to
        || Arrays.stream(graph[from])
            .anyMatch(next -> !seen.get(next) && reaches(graph, next, to, seen));
  }
}
