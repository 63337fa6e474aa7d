package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** What a TypedDict says of the keys that it does not list. A closed one has only Never there. */
public record ExtraItems(Type type, boolean isReadOnly) {
  public static final ExtraItems OPEN = new ExtraItems(Types.OBJECT, true);
  public static final ExtraItems CLOSED = new ExtraItems(Types.NEVER, false);

  public static ExtraItems of(ClassInfo dict, Type.Instance instance) {
    for (ClassInfo ancestor : dict.mro()) {
      Optional<QualifiedType> extra =
          ancestor.keyword("extra_items").map(ancestor.parameters().site()::annotation);
      if (extra.isPresent()) {
        return new ExtraItems(
            extra.get().type().substitute(dict.bindingsOf(ancestor, instance)),
            extra.get().has(SpecialForm.READ_ONLY));
      }
      Optional<Type> closed = ancestor.keyword("closed").flatMap(LiteralValues::of);
      if (closed.isPresent()) {
        return closed.get().equals(Types.literal(true)) ? CLOSED : OPEN;
      }
    }
    return OPEN;
  }

  /** They relate to keys and to each other as an optional key does. */
  public Field asKey() {
    return new Field("", new Span(0, 0), type, true, isReadOnly, Field.Passing.KEYWORD);
  }
}
