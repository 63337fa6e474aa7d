package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.QualifiedType;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.type.QualifiedName;
import java.util.stream.Stream;

/** A name is declared once, apart from overloads and the accessors of a property. */
final class RedefinitionRules {
  private final StubScope place;

  RedefinitionRules(StubScope place) {
    this.place = place;
  }

  void check(Symbol symbol) {
    String name = symbol.name().simpleName();
    checkImportedFinal(symbol);
    if (symbol.declarations().size() == 1 || name.equals("_") || name.equals("__all__")) {
      return;
    }
    Declaration earlier = symbol.declarations().get(0);
    for (Declaration later : symbol.declarations().subList(1, symbol.declarations().size())) {
      if (!continues(earlier, later)) {
        int line = place.scope().module().parsed().source().line(earlier.nameSpan().start());
        boolean clashes =
            isTyped(earlier) && (isTyped(later) || isFinal(earlier)) && !repeats(earlier, later);
        place
            .stub()
            .report(
                later.nameSpan(),
                clashes ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                Code.REDEFINITION,
                "%s is already declared on line %s; remove or rename one of the two"
                    .formatted(name, line));
      }
      earlier = later;
    }
  }

  private void checkImportedFinal(Symbol symbol) {
    if (!(symbol.declaration() instanceof Declaration.OfVariable assigned)
        || assigned.annotation() != null
        || !(place.scope() instanceof ModuleScope module)) {
      return;
    }
    Names names = place.program().names();
    String name = symbol.name().simpleName();
    Stream<Symbol> named =
        symbol.declarations().stream()
            .flatMap(
                one ->
                    one instanceof Declaration.OfImport from && from.member() != null
                        ? names.symbol(new QualifiedName(from.module(), from.member())).stream()
                        : Stream.empty());
    Stream<Symbol> starred =
        module.starImports().stream()
            .flatMap(source -> names.imported(module, source).stream())
            .filter(from -> names.exports().starNames(from).contains(name))
            .flatMap(from -> names.member(from, name).stream());
    Stream.concat(named, starred)
        .filter(imported -> MemberPair.hasQualifier(place.program(), imported, SpecialForm.FINAL))
        .findFirst()
        .ifPresent(
            imported ->
                place.error(
                    assigned.nameSpan(),
                    Code.REDEFINITION,
                    "%s is Final, so it cannot be assigned again".formatted(imported.name())));
  }

  private boolean continues(Declaration earlier, Declaration later) {
    if (earlier instanceof Declaration.OfFunction first
        && later instanceof Declaration.OfFunction second) {
      FunctionInfo previous = place.program().declarations().function(place.scope(), first.node());
      FunctionInfo next = place.program().declarations().function(place.scope(), second.node());
      // Overloads has its own words for a missing @overload.
      return previous.is(Decorator.OVERLOAD)
          || next.is(Decorator.SETTER)
          || next.is(Decorator.DELETER)
          || next.is(Decorator.GETTER);
    }
    return (earlier instanceof Declaration.OfImport && later instanceof Declaration.OfImport)
        || (earlier instanceof Declaration.OfVariable
            && later instanceof Declaration.OfVariable
            && !isTyped(later)
            && !isFinal(earlier));
  }

  private boolean repeats(Declaration earlier, Declaration later) {
    return earlier instanceof Declaration.OfVariable first
        && later instanceof Declaration.OfVariable second
        && first.annotation() != null
        && second.annotation() != null
        && !isFinal(earlier)
        && place
            .site()
            .annotation(first.annotation())
            .equals(place.site().annotation(second.annotation()));
  }

  private boolean isFinal(Declaration declaration) {
    if (declaration instanceof Declaration.OfVariable variable && variable.annotation() != null) {
      QualifiedType annotation = place.site().annotation(variable.annotation());
      return annotation.has(SpecialForm.FINAL) || annotation.has(SpecialForm.TYPE_ALIAS);
    }
    return false;
  }

  private static boolean isTyped(Declaration declaration) {
    return declaration instanceof Declaration.OfVariable variable
        ? variable.annotation() != null
        : !(declaration instanceof Declaration.OfImport);
  }
}
