package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.HashSet;
import java.util.Set;

/**
 * What a module's code can bind without declaring it. Any other name that only a trace knows has
 * been deleted from the source since.
 */
public final class DynamicBindings {
  private static final Set<String> MEANS =
      Set.of(
          "globals",
          "locals",
          "vars",
          "exec",
          "setattr",
          "__dict__",
          "modules",
          "_convert_",
          "global_enum");

  private final Set<String> storedAttributes = new HashSet<>();
  private boolean bindsAnyName;

  DynamicBindings(ModuleScope module) {
    bindsAnyName = !module.starImports().isEmpty();
    module.parsed().walk(this::note);
  }

  /** Whether the source, as it is now, can have made a name that it does not declare. */
  boolean mayBind(String name) {
    return bindsAnyName || storesAttribute(name);
  }

  /** Whether it assigns to {@code count} of any object, or to {@code ticket.count} of that one. */
  public boolean storesAttribute(String name) {
    return storedAttributes.contains(name);
  }

  private void note(Node node) {
    if (node instanceof Expr.Attribute attribute) {
      bindsAnyName |= MEANS.contains(attribute.attr());
      if (attribute.ctx() == Expr.Context.STORE) {
        storedAttributes.add(attribute.attr());
        if (attribute.value() instanceof Expr.Name owner) {
          storedAttributes.add(owner.id() + "." + attribute.attr());
        }
      }
    } else {
      bindsAnyName |=
          node instanceof Stmt.Exec
              || (node instanceof Expr.Name name && MEANS.contains(name.id()));
    }
  }
}
