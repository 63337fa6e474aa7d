package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.StubUnderCheck;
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
  public boolean check(StubUnderCheck stub) {
    new ImportRules(stub).check();
    check(stub, stub.module());
    return true;
  }

  private static void check(StubUnderCheck stub, Scope scope) {
    StubScope place = new StubScope(stub, scope);
    new StatementRules(place).check();
    for (Symbol symbol : scope.symbols()) {
      new RedefinitionRules(place).check(symbol);
      new OverloadRules(place).check(symbol);
      symbol.declarations().forEach(declaration -> check(place, symbol, declaration));
    }
  }

  private static void check(StubScope place, Symbol symbol, Declaration declaration) {
    if (declaration instanceof Declaration.OfFunction function) {
      new FunctionRules(place, function.node()).check();
    } else if (declaration instanceof Declaration.OfVariable variable) {
      new VariableRules(place, symbol, variable).check();
    } else if (declaration instanceof Declaration.OfTypeAlias alias) {
      new AliasRules(place).check(symbol, alias.nameSpan());
    } else if (declaration instanceof Declaration.OfClass type) {
      ClassInfo info = place.program().declarations().classInfo(type.body());
      new BaseRules(place, info, type.node()).check();
      new GenericClassRules(place, info, type.node()).check();
      new SpecialClassRules(place.stub(), info, type.body()).check();
      new OverrideRules(place.stub(), info, type.body()).check();
      check(place.stub(), type.body());
    }
  }
}
