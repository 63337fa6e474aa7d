package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.TypeParam;
import java.util.List;

/** A name, and the one of its declarations that holds once the module has been imported. */
record NameBinding(Symbol symbol, Declaration declaration) {
  String name() {
    return symbol.name().simpleName();
  }

  List<Definition> definitions(Namespace place) {
    if (declaration instanceof Declaration.OfFunction function) {
      return new FunctionDefinitions(place).group(symbol, function.node());
    } else if (declaration instanceof Declaration.OfClass type) {
      return new ClassDefinitions(place).define(type.body());
    } else if (declaration instanceof Declaration.OfVariable variable) {
      return new AssignedDefinitions(place).define(symbol, variable);
    } else if (declaration instanceof Declaration.OfTypeAlias alias) {
      List<TypeParam> parameters = alias.node().typeParams();
      Terms terms = place.terms().with(parameters);
      return List.of(
          new Definition.Assignment(
              name(),
              Definition.Assignment.Form.TYPE_STATEMENT,
              terms.typeParameters(parameters),
              terms.annotation(alias.node().value())));
    }
    return List.of(place.undeclared(symbol.name()));
  }
}
