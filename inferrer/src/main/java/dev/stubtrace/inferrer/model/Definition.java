package dev.stubtrace.inferrer.model;

import dev.stubtrace.inferrer.finding.VariableFinding.Qualifier;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a module or a class binds a name to. */
public sealed interface Definition {
  String name();

  /** Whether the name starts with an underscore and is no special name such as {@code __len__}. */
  default boolean isPrivate() {
    return name().startsWith("_") && !(name().startsWith("__") && name().endsWith("__"));
  }

  /**
   * A function or method. The accessors of a property, and overloads that the author wrote, are
   * functions of their own that share a name.
   *
   * @param node its definition, if it has one. A function that an assignment gave another role, as
   *     in {@code size = property(get_size)}, has none
   * @param decorators those that matter to types
   * @param typeParameters those that the author wrote in brackets
   * @param headers several are inferred overloads. Each has one slot for each parameter of the node
   */
  record Function(
      String name,
      Stmt.@Nullable FunctionDef node,
      List<Term> decorators,
      boolean isAsync,
      List<TypeParameter> typeParameters,
      List<Header> headers)
      implements Definition {
    public Function withHeaders(List<Header> newHeaders) {
      return new Function(name, node, decorators, isAsync, typeParameters, newHeaders);
    }

    public Function withDecorators(List<Term> newDecorators) {
      return new Function(name, node, newDecorators, isAsync, typeParameters, headers);
    }
  }

  /**
   * A class.
   *
   * @param node its definition; none where a call made it, as {@code namedtuple(...)} does
   * @param typeParameters those that the author wrote in brackets
   * @param inferredParameters those that inference found, where none are written
   * @param keywords the metaclass and the like
   */
  record Class(
      String name,
      Stmt.@Nullable ClassDef node,
      List<Term> decorators,
      List<TypeParameter> typeParameters,
      List<Type.Variable> inferredParameters,
      List<Annotation> bases,
      List<Term> keywords,
      List<Definition> members)
      implements Definition {
    public Class withMembers(List<Definition> newMembers) {
      return new Class(
          name, node, decorators, typeParameters, inferredParameters, bases, keywords, newMembers);
    }

    public Class withBases(List<Type.Variable> newParameters, List<Annotation> newBases) {
      return new Class(
          name, node, decorators, typeParameters, newParameters, newBases, keywords, members);
    }
  }

  /**
   * A module variable, an attribute or a field.
   *
   * @param node the first statement that assigns it, which may be in a method
   * @param value the value that a stub shows: that of a constant, or the default of a field
   */
  record Variable(
      String name,
      @Nullable Stmt node,
      Annotation annotation,
      Qualifier qualifier,
      @Nullable Term value)
      implements Definition {}

  /**
   * An assignment that means something to a type checker as it stands: another name for a function
   * or class, a type alias, a {@code TypeVar}, a {@code NewType} or a member of an enum.
   */
  record Assignment(
      String name, Stmt node, Form form, List<TypeParameter> typeParameters, Term value)
      implements Definition {
    /** How it is spelled. */
    public enum Form {
      /** {@code name = value}. */
      PLAIN,
      /** {@code name: TypeAlias = value}. */
      TYPE_ALIAS,
      /** {@code type name = value}. */
      TYPE_STATEMENT
    }
  }

  /** An import that the module offers to others. A star import has the name {@code *}. */
  record Reexport(String name, QualifiedName target) implements Definition {}
}
