package dev.stubtrace.cli.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.apply.AnnotatedPlace;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CauseSearchTest {
  private static final List<AnnotatedPlace> SUSPECTS =
      IntStream.range(0, 100)
          .mapToObj(i -> new AnnotatedPlace(new QualifiedName("lib", "f" + i), "return"))
          .toList();

  @Test
  void inTheEndOnlyTheCausesStayWithdrawn() {
    for (AnnotatedPlace cause : SUSPECTS) {
      assertThat(search(List.of(cause))).containsExactly(cause);
    }
    List<AnnotatedPlace> several = List.of(SUSPECTS.get(3), SUSPECTS.get(40), SUSPECTS.get(41));
    assertThat(search(several)).containsExactlyInAnyOrderElementsOf(several);
  }

  /** For an error that stays while any of its causes does. */
  private static List<AnnotatedPlace> search(List<AnnotatedPlace> causes) {
    CauseSearch search = new CauseSearch();
    while (!search.withdrawn().toList().containsAll(causes)) {
      List<AnnotatedPlace> withdrawn = search.withdrawn().toList();
      search.withdrawMore(SUSPECTS.stream().filter(place -> !withdrawn.contains(place)));
    }
    for (search.startTrial(1); !search.onTrial().isEmpty(); search.startTrial(1)) {
      search.endTrial(!search.withdrawn().toList().containsAll(causes));
    }
    return search.withdrawn().toList();
  }
}
