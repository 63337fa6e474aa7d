package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.declared.Declarations;
import java.util.List;

/** What the first parameter of a function gets. */
enum Receiver {
  NONE,
  INSTANCE,
  CLASS,
  /** An instance of a metaclass, which goes by either name. */
  METACLASS_INSTANCE;

  static Receiver of(Namespace place, String function, List<Term> decorators) {
    if (!place.isClass() || decorators.contains(Decorators.STATIC_METHOD)) {
      return NONE;
    } else if (decorators.contains(Decorators.CLASS_METHOD)
        || Declarations.takesClassImplicitly(function)) {
      return CLASS;
    }
    return place.owner().filter(ClassDefinitions::isMetaclass).isPresent()
        ? METACLASS_INSTANCE
        : INSTANCE;
  }

  /** The name that checkers insist on. */
  String rename(String written) {
    return switch (this) {
      case NONE -> written;
      case INSTANCE -> "self";
      case CLASS -> "cls";
      case METACLASS_INSTANCE -> written.equals("self") ? written : "cls";
    };
  }
}
