package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The arguments that a bound method or a {@code partial} passes on behalf of its caller.
 *
 * @param skipped how many of the caller's come first, as the receiver of a {@code partialmethod}
 *     does
 */
record SuppliedArguments(int skipped, int positional, List<String> keywords) {
  static SuppliedArguments receiverIf(boolean isBound) {
    return new SuppliedArguments(0, isBound ? 1 : 0, List.of());
  }

  static SuppliedArguments of(Shape.Partial call) {
    return new SuppliedArguments(call.isMethod() ? 1 : 0, call.positional(), call.keywords());
  }

  /** Empty if no signature takes them. */
  Optional<Definition.Function> removeFrom(Definition.Function function) {
    List<Header> headers =
        function.headers().stream()
            .flatMap(header -> removeFrom(header).stream())
            .distinct()
            .toList();
    return headers.isEmpty() ? Optional.empty() : Optional.of(function.withHeaders(headers));
  }

  private Optional<Header> removeFrom(Header header) {
    List<Header.Slot> slots = new ArrayList<>(header.parameters());
    for (int i = 0; i < positional; i++) {
      if (skipped >= slots.size() || slots.get(skipped).kind().compareTo(Kind.VAR_POSITIONAL) > 0) {
        return Optional.empty();
      } else if (slots.get(skipped).isPositional()) {
        slots.remove(skipped);
      }
    }
    return Optional.of(new Header(afterKeywords(slots), header.result()));
  }

  /** A keyword becomes a default, and from there on nothing can be passed by position. */
  private List<Header.Slot> afterKeywords(List<Header.Slot> slots) {
    List<Header.Slot> kept = new ArrayList<>();
    boolean byKeywordOnly = false;
    for (Header.Slot slot : slots) {
      boolean isSupplied = keywords.contains(slot.name()) && !slot.isVariadic();
      byKeywordOnly |= isSupplied && slot.isPositional();
      if (!byKeywordOnly || slot.kind() != Kind.VAR_POSITIONAL) {
        Header.Slot left = isSupplied ? slot.withDefault(Term.ellipsis()) : slot;
        kept.add(byKeywordOnly && slot.isPositional() ? left.withKind(Kind.KEYWORD_ONLY) : left);
      }
    }
    return kept;
  }
}
