package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import java.util.Optional;

/** An expression that a test can narrow: a name, or an attribute or a constant subscript of one. */
sealed interface Reference {
  record Name(String id)
      implements Reference { // Written out for speed: every use of a variable looks one up.
    @Override
    public boolean equals(Object other) {
      return other instanceof Name that && id.equals(that.id);
    }

    @Override
    public int hashCode() {
      return id.hashCode();
    }
  }

  record Member(Reference owner, String name) implements Reference {}

  record Item(Reference owner, Type.Literal key) implements Reference {}

  static Optional<Reference> of(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return Optional.of(new Name(name.id()));
    } else if (expression instanceof Expr.Attribute attribute) {
      return of(attribute.value()).map(owner -> new Member(owner, attribute.attr()));
    } else if (expression instanceof Expr.Subscript subscript
        && LiteralValues.of(subscript.slice()).orElse(null) instanceof Type.Literal key) {
      return of(subscript.value()).map(owner -> new Item(owner, key));
    }
    return expression instanceof Expr.NamedExpr named ? of(named.target()) : Optional.empty();
  }

  /** Whether it is reached through another. */
  default boolean isBelow(Reference other) {
    Reference owner =
        this instanceof Member member
            ? member.owner()
            : this instanceof Item item ? item.owner() : null;
    return owner != null && (owner.equals(other) || owner.isBelow(other));
  }
}
