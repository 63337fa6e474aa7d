package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.Stub;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;

/** Holds a stub to the typing specification. */
public final class StubLayer implements Layer {
  @Override
  public String name() {
    return "stub";
  }

  @Override
  public boolean check(Stub stub) {
    new Imports(stub).check();
    check(stub, stub.module());
    return true;
  }

  private static void check(Stub stub, Scope scope) {
    Place place = new Place(stub, scope);
    new Statements(place).check();
    for (Symbol symbol : scope.symbols()) {
      new Redefinitions(place).check(symbol);
      new Overloads(place).check(symbol);
      symbol.declarations().forEach(declaration -> check(place, symbol, declaration));
    }
  }

  private static void check(Place place, Symbol symbol, Declaration declaration) {
    if (declaration instanceof Declaration.OfFunction function) {
      new Functions(place, function.node()).check();
    } else if (declaration instanceof Declaration.OfVariable variable) {
      new Variables(place, symbol, variable).check();
    } else if (declaration instanceof Declaration.OfTypeAlias alias) {
      new Aliases(place).check(symbol, alias.nameSpan());
    } else if (declaration instanceof Declaration.OfClass type) {
      ClassInfo info = place.program().declarations().classInfo(type.body());
      new Bases(place, info, type.node()).check();
      new GenericClasses(place, info, type.node()).check();
      new SpecialClasses(place.stub(), info, type.body()).check();
      new Overrides(place.stub(), info, type.body()).check();
      check(place.stub(), type.body());
    }
  }
}
