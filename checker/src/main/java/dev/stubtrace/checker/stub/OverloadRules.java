package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Overloads come two or more together, agree in kind, and can each be chosen without surprise. */
final class OverloadRules {
  private final StubScope place;
  private final Program program;

  OverloadRules(StubScope place) {
    this.place = place;
    this.program = place.program();
  }

  void check(Symbol symbol) {
    List<FunctionInfo> all = new ArrayList<>();
    for (Declaration declaration : symbol.declarations()) {
      if (declaration instanceof Declaration.OfFunction function) {
        all.add(program.declarations().function(place.scope(), function.node()));
      }
    }
    List<FunctionInfo> overloads = all.stream().filter(one -> one.is(Decorator.OVERLOAD)).toList();
    if (overloads.isEmpty()) {
      return;
    }
    checkStructure(all, overloads);
    for (int later = 1;
        later < overloads.size() && !symbol.name().simpleName().equals("__get__");
        later++) {
      boolean isReachable = true;
      for (int earlier = 0; earlier < later && isReachable; earlier++) {
        isReachable = checkPair(overloads, earlier, later);
      }
    }
  }

  private void checkStructure(List<FunctionInfo> all, List<FunctionInfo> overloads) {
    FunctionInfo first = overloads.get(0);
    if (overloads.size() == 1) {
      error(
          first,
          Code.OVERLOAD,
          "%s has only one overload; add another, or remove @overload"
              .formatted(first.node().name()));
    }
    for (FunctionInfo function : all) {
      if (!function.is(Decorator.OVERLOAD)) {
        error(
            function,
            Code.OVERLOAD,
            "a stub has no implementation for its overloads; add @overload, or remove this definition");
      } else if (Stream.of(Decorator.STATIC_METHOD, Decorator.CLASS_METHOD)
          .anyMatch(kind -> function.is(kind) != first.is(kind))) {
        error(
            function,
            Code.OVERLOAD,
            "@staticmethod or @classmethod must be on all overloads or on none");
      } else if (function.is(Decorator.ABSTRACT) != first.is(Decorator.ABSTRACT)) {
        error(function, Code.OVERLOAD, "@abstractmethod must be on all overloads or on none");
      } else if (Stream.of(Decorator.FINAL, Decorator.OVERRIDE)
          .anyMatch(mark -> function.is(mark) && !function.equals(first))) {
        error(function, Code.OVERLOAD, "@final and @override belong on the first overload alone");
      }
    }
  }

  /** Returns false if the earlier one hides the later one. */
  private boolean checkPair(List<FunctionInfo> overloads, int earlier, int later) {
    OverloadPair pair =
        new OverloadPair(
            program, signature(overloads.get(earlier)), signature(overloads.get(later)));
    Optional<Diagnostic.Severity> hiding = pair.hiding();
    if (hiding.isPresent()) {
      place
          .stub()
          .report(
              overloads.get(later).node().nameSpan(),
              hiding.get(),
              Code.OVERLOAD_UNREACHABLE,
              "overload %s is never chosen, because overload %s takes all its calls; move it up or remove it"
                  .formatted(later + 1, earlier + 1));
      return false;
    }
    pair.unsafeOverlap()
        .ifPresent(
            severity ->
                place
                    .stub()
                    .report(
                        overloads.get(earlier).node().nameSpan(),
                        severity,
                        Code.OVERLOAD_OVERLAP,
                        "overloads %s and %s take the same call, but return %s and %s; make the second result include the first"
                            .formatted(
                                earlier + 1,
                                later + 1,
                                overloads.get(earlier).declaredResult(),
                                overloads.get(later).declaredResult())));
    return true;
  }

  private Signature signature(FunctionInfo function) {
    return place
        .owner()
        .map(owner -> function.signature().map(type -> type.substituteSelf(owner.selfType())))
        .orElse(function.signature());
  }

  private void error(FunctionInfo function, Code code, String message) {
    place.error(function.node().nameSpan(), code, message);
  }
}
