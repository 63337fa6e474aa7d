package dev.stubtrace.inferrer.model;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a module or a class binds a name to. */
public sealed interface Definition {
  String name();

  /** Whether the name starts with an underscore and is no special name such as {@code __len__}. */
  static boolean isPrivate(String name) {
    return name.startsWith("_") && !(name.startsWith("__") && name.endsWith("__"));
  }

  default boolean isPrivate() {
    return isPrivate(name());
  }

  /** The type parameters that its author wrote in brackets. */
  default List<TypeParameter> typeParameters() {
    return List.of();
  }

  /** Its own annotations, or the bases of a class. */
  default List<Annotation> annotations() {
    if (this instanceof Function function) {
      return function.headers().stream().flatMap(one -> one.annotations().stream()).toList();
    } else if (this instanceof ClassDef type) {
      return type.bases();
    }
    return this instanceof Variable variable ? List.of(variable.annotation()) : List.of();
  }

  /** Its own terms that can refer to other definitions. */
  default List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    annotations().forEach(one -> Stream.ofNullable(one.written()).forEach(terms::add));
    for (TypeParameter one : typeParameters()) {
      Stream.of(one.bound(), one.defaultValue()).filter(Objects::nonNull).forEach(terms::add);
    }
    if (this instanceof Function function) {
      terms.addAll(function.decorators());
    } else if (this instanceof ClassDef type) {
      terms.addAll(type.decorators());
      terms.addAll(type.keywords());
    } else if (this instanceof Assignment assignment) {
      terms.add(assignment.value());
    } else if (this instanceof Reexport reexport) {
      terms.add(new Term.Reference(reexport.target()));
    }
    return terms;
  }

  /**
   * A function or method. The accessors of a property, and overloads that the author wrote, are
   * functions of their own that share a name.
   *
   * @param node its definition, if it has one. A function that an assignment gave another role, as
   *     in {@code size = property(get_size)}, has none
   * @param decorators those that matter to types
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
    /** One that no statement defines. */
    public static Function of(String name, List<Term> decorators, Header... headers) {
      return new Function(name, null, decorators, false, List.of(), List.of(headers));
    }

    /** The same signatures for a name that no statement defines. */
    public Function copiedTo(String newName) {
      return new Function(newName, null, decorators, isAsync, typeParameters, headers);
    }

    public Function withHeaders(List<Header> newHeaders) {
      return new Function(name, node, decorators, isAsync, typeParameters, newHeaders);
    }

    public Function mapHeaders(UnaryOperator<Header> function) {
      return withHeaders(headers.stream().map(function).toList());
    }

    public Function withDecorators(List<Term> newDecorators) {
      return new Function(name, node, newDecorators, isAsync, typeParameters, headers);
    }
  }

  /**
   * A class.
   *
   * @param node its definition; none where a call made it, as {@code namedtuple(...)} does
   * @param inferredParameters those that inference found, where none are written
   * @param keywords the metaclass and the like
   */
  record ClassDef(
      String name,
      Stmt.@Nullable ClassDef node,
      List<Term> decorators,
      List<TypeParameter> typeParameters,
      List<Type.Variable> inferredParameters,
      List<Annotation> bases,
      List<Term> keywords,
      boolean isMetaclass,
      List<Definition> members)
      implements Definition {
    /** One that no statement defines. */
    public static ClassDef of(String name, List<Annotation> bases, List<Definition> members) {
      return new ClassDef(
          name, null, List.of(), List.of(), List.of(), bases, List.of(), false, members);
    }

    public Optional<Definition> member(String wanted) {
      return members.stream().filter(one -> one.name().equals(wanted)).findFirst();
    }

    /** With further members, which stand between its variables and the rest. */
    public ClassDef with(List<Definition> more) {
      List<Definition> all = new ArrayList<>(members);
      all.addAll((int) members.stream().takeWhile(Variable.class::isInstance).count(), more);
      return withMembers(all);
    }

    public ClassDef withName(String newName) {
      return copy(newName, inferredParameters, bases, members);
    }

    public ClassDef withMembers(List<Definition> newMembers) {
      return copy(name, inferredParameters, bases, newMembers);
    }

    public ClassDef mapMembers(UnaryOperator<Definition> function) {
      return withMembers(members.stream().map(function).toList());
    }

    public ClassDef withBases(List<Type.Variable> newParameters, List<Annotation> newBases) {
      return copy(name, newParameters, newBases, members);
    }

    private ClassDef copy(
        String name, List<Type.Variable> inferred, List<Annotation> bases, List<Definition> body) {
      return new ClassDef(
          name, node, decorators, typeParameters, inferred, bases, keywords, isMetaclass, body);
    }
  }

  /**
   * A module variable, an attribute or a field.
   *
   * @param node the first statement that assigns it, which may be in a method. It has none where
   *     the annotation would be wrong on that statement, as on the assignment of a descriptor
   * @param value the value that a stub shows: that of a constant, or the default of a field
   */
  record Variable(
      String name,
      @Nullable Stmt node,
      Annotation annotation,
      Qualifier qualifier,
      @Nullable Term value)
      implements Definition {
    /** One that no statement assigns as it is declared. */
    public static Variable of(String name, Annotation annotation) {
      return new Variable(name, null, annotation, Qualifier.NONE, null);
    }

    public Variable with(Qualifier newQualifier, @Nullable Term newValue) {
      return new Variable(name, node, annotation, newQualifier, newValue);
    }

    public Variable asClassVariable() {
      return with(Qualifier.CLASS_VAR, null);
    }

    public Variable withAnnotation(Annotation newAnnotation) {
      return new Variable(name, node, newAnnotation, qualifier, value);
    }
  }

  /**
   * An assignment that means something to a type checker as it stands: another name for a function
   * or class, a type alias, a {@code TypeVar}, a {@code NewType} or a member of an enum.
   */
  record Assignment(String name, Form form, List<TypeParameter> typeParameters, Term value)
      implements Definition {
    public static Assignment plain(String name, Term value) {
      return new Assignment(name, Form.PLAIN, List.of(), value);
    }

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
  record Reexport(String name, QualifiedName target) implements Definition {
    public boolean isStar() {
      return name.equals("*");
    }
  }
}
