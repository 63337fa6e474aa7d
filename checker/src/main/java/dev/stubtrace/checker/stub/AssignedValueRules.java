package dev.stubtrace.checker.stub;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.ExtraItems;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether a value, as written, fits a declared type. A display takes its item types from it. */
final class AssignedValueRules {
  private final Site site;
  private final Program program;

  AssignedValueRules(Program program, Scope scope) {
    this.site = program.site(scope);
    this.program = program;
  }

  boolean fits(Expr value, Type declared) {
    Type type = program.typeOf(site, value);

    return program.isAssignable(
            value instanceof Expr.Call ? withoutArguments(type) : type, declared)
        || (isDisplay(value)
            && program.expand(declared).alternatives().stream()
                .anyMatch(one -> displayFits(value, withoutArguments(type), one)))
        || isConstantOf(value, declared);
  }

  static boolean isDisplay(Expr value) {
    return Constants.items(value).isPresent()
        || value instanceof Expr.SetDisplay
        || value instanceof Expr.Dict;
  }

  private boolean displayFits(Expr display, Type container, Type declared) {
    if (declared instanceof Type.Tuple tuple) {
      return display instanceof Expr.Tuple items
          && items.elts().size() == tuple.items().size()
          && IntStream.range(0, items.elts().size())
              .allMatch(i -> fits(items.elts().get(i), tuple.items().get(i)));
    } else if (display instanceof Expr.Dict dict && typedDict(declared).isPresent()) {
      return keysFit(dict, typedDict(declared).get(), (Type.Instance) declared);
    } else if (display instanceof Expr.Dict dict) {
      Optional<Type.Instance> mapping = program.viewAs(declared, QualifiedName.typing("Mapping"));
      return (program.isAssignable(container, declared)
          && mapping.stream()
              .allMatch(
                  view ->
                      dict.entries().stream()
                          .allMatch(
                              entry ->
                                  entry.key() == null
                                      || (fits(entry.key(), view.argument(0))
                                          && fits(entry.value(), view.argument(1))))));
    }
    Type item = program.iterated(declared).orElse(Types.ANY);
    return program.isAssignable(container, declared)
        && display.children().stream().allMatch(child -> fits((Expr) child, item));
  }

  /** {@code SIZE = 3} declares an int, but where it is used, it is still 3. */
  private boolean isConstantOf(Expr value, Type declared) {
    return site.resolve(value).map(Symbol::declaration).orElse(null)
            instanceof Declaration.OfVariable variable
        && variable.value() != null
        && LiteralValues.of(variable.value())
            .filter(literal -> program.isAssignable(literal, declared))
            .isPresent();
  }

  private boolean keysFit(Expr.Dict dict, ClassInfo info, Type.Instance declared) {
    Map<String, Expr> given = new HashMap<>();
    for (DictEntry entry : dict.entries()) {
      Optional<String> key = Constants.text(entry.key());
      if (key.isEmpty()) {
        return true;
      }
      given.put(key.get(), entry.value());
    }
    for (Field key : info.fields(declared)) {
      Expr value = given.remove(key.name());
      if (value == null ? !key.isOptional() : !fits(value, key.type())) {
        return false;
      }
    }
    ExtraItems extra = ExtraItems.of(info, declared);
    return info.hasUnknownAncestor()
        || given.values().stream()
            .allMatch(value -> !extra.equals(ExtraItems.OPEN) && fits(value, extra.type()));
  }

  private Optional<ClassInfo> typedDict(Type type) {
    return type instanceof Type.Instance instance
        ? program.classInfo(instance.name()).filter(ClassInfo::isTypedDict)
        : Optional.empty();
  }

  private static Type withoutArguments(Type type) {
    if (type instanceof Type.Tuple) {
      return Types.variadicTuple(Types.UNKNOWN);
    }
    return type instanceof Type.Instance instance ? Types.instance(instance.name()) : type;
  }
}
