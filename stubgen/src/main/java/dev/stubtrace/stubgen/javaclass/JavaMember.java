package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a name of a Java class is to Python code. */
sealed interface JavaMember {
  /** The signatures have no receiver. */
  record Methods(boolean isStatic, List<Signature> signatures) implements JavaMember {}

  /**
   * A bean property or an event.
   *
   * @param assigned null if it is read-only
   */
  record Property(Type read, @Nullable Type assigned) implements JavaMember {}

  /**
   * A field. One of type Any also stands where no declaration fits all that a class and its bases
   * mean by a name.
   */
  record Attribute(boolean isStatic, Type type) implements JavaMember {}

  /** A class inside another. */
  record Nested(QualifiedName name) implements JavaMember {}

  default JavaMember map(UnaryOperator<Type> function) {
    if (this instanceof Nested) {
      return this;
    } else if (this instanceof Methods methods) {
      return new Methods(
          methods.isStatic(),
          methods.signatures().stream()
              .map(one -> function.apply(new Type.Callable(one)).signatures().get(0))
              .toList());
    } else if (this instanceof Property property) {
      return new Property(
          function.apply(property.read()),
          property.assigned() == null ? null : function.apply(property.assigned()));
    }
    Attribute attribute = (Attribute) this;
    return new Attribute(attribute.isStatic(), function.apply(attribute.type()));
  }
}
