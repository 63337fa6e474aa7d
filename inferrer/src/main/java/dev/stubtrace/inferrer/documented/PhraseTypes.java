package dev.stubtrace.inferrer.documented;

import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.docstring.TypePhrase;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns type phrases into types. One name that does not resolve fails the whole phrase. */
record PhraseTypes(DocumentedNames names, Scope scope) {
  private static final Set<String> WORDS_FOR_NONE = Set.of("None", "none", "NoneType");

  Optional<Type> of(TypePhrase phrase) {
    if (phrase instanceof TypePhrase.Named named) {
      return WORDS_FOR_NONE.contains(named.name()) && named.arguments().isEmpty()
          ? Optional.of(Types.NONE)
          : names
              .meaningOf(named.name(), scope)
              .flatMap(meaning -> applied(meaning, named.arguments()));
    } else if (phrase instanceof TypePhrase.Either either) {
      return all(either.alternatives(), this::of).map(Types::union);
    } else if (phrase instanceof TypePhrase.Parenthesized tuple) {
      return tuple(tuple.items());
    } else if (phrase instanceof TypePhrase.Bracketed list) {
      return union(list.items()).map(Types::list);
    }
    return phrase instanceof TypePhrase.Value value
        ? Optional.of(value.literal())
        : Optional.empty();
  }

  private Optional<Type> applied(Meaning meaning, List<TypePhrase> arguments) {
    if (meaning instanceof Meaning.OfForm special) {
      return switch (special.form()) {
        case ANY -> Optional.of(Types.ANY);
        case OPTIONAL -> union(arguments).map(Types::optional);
        case UNION, LITERAL -> union(arguments);
        case CALLABLE -> callable(arguments);
        default -> Optional.empty();
      };
    } else if (meaning instanceof Meaning.OfAlias alias) {
      return all(arguments, this::argument).map(all -> new Type.Alias(alias.info().name(), all));
    }
    ClassInfo info = ((Meaning.OfClass) meaning).info();
    if (arguments.isEmpty()) {
      return Optional.of(Types.instance(info.name()));
    } else if (info.name().isBuiltin("tuple")) {
      return tuple(spread(arguments));
    } else if (info.name().isBuiltin("type")) {
      return union(arguments).map(Types::classObject);
    }
    return generic(info, arguments);
  }

  private Optional<Type> generic(ClassInfo info, List<TypePhrase> written) {
    int count = info.typeParameters().size();
    if (count == 1) {
      return union(written).map(item -> Types.instance(info.name(), item));
    }
    boolean isMapping = info.derivesFrom(QualifiedName.typing("Mapping"));
    List<Type> arguments =
        all(isMapping ? keyAndValue(written) : written, this::argument).orElse(null);
    if (arguments == null || arguments.size() > count) {
      return Optional.empty();
    }
    // "dict of str" does not say whether these are the keys or the values.
    List<Type> padded =
        new ArrayList<>(isMapping && arguments.size() < count ? List.of() : arguments);
    padded.addAll(Collections.nCopies(count - padded.size(), Types.UNKNOWN));
    return Optional.of(new Type.Instance(info.name(), padded));
  }

  /** Sees through "dict of (str, int)" and "dict of {str: int}". */
  private static List<TypePhrase> keyAndValue(List<TypePhrase> written) {
    return written.size() == 1
            && written.get(0) instanceof TypePhrase.Named inner
            && inner.name().equals("dict")
            && inner.arguments().size() == 2
        ? inner.arguments()
        : spread(written);
  }

  private static List<TypePhrase> spread(List<TypePhrase> written) {
    return written.size() == 1 && written.get(0) instanceof TypePhrase.Parenthesized inner
        ? inner.items()
        : written;
  }

  /** A single type is that of all items: nobody documents a tuple of one. */
  private Optional<Type> tuple(List<TypePhrase> items) {
    return withoutDots(items).size() == 1
        ? union(items).map(Types::variadicTuple)
        : all(items, this::argument).map(Types::tuple);
  }

  private Optional<Type> callable(List<TypePhrase> arguments) {
    if (arguments.size() != 2) {
      return Optional.of(Types.UNKNOWN_FUNCTION);
    }
    Optional<Type> result = of(arguments.get(1));
    if (arguments.get(0) instanceof TypePhrase.Bracketed parameters) {
      return all(parameters.items(), this::of)
          .flatMap(all -> result.map(type -> new Type.Callable(Signature.positional(all, type))));
    }
    return arguments.get(0) instanceof TypePhrase.Dots
        ? result.map(type -> new Type.Callable(Signature.gradual(type)))
        : Optional.empty();
  }

  private Optional<Type> union(List<TypePhrase> arguments) {
    return all(withoutDots(arguments), this::argument)
        .filter(types -> !types.isEmpty())
        .map(Types::union);
  }

  /** What a container holds may be in the plural. */
  private Optional<Type> argument(TypePhrase phrase) {
    if (phrase instanceof TypePhrase.Either either) {
      return union(either.alternatives());
    }
    Optional<Type> type = of(phrase);
    if (type.isEmpty() && phrase instanceof TypePhrase.Named named) {
      return InformalNames.singulars(named.name()).stream()
          .flatMap(singular -> of(new TypePhrase.Named(singular, named.arguments())).stream())
          .findFirst();
    }
    return type;
  }

  private static List<TypePhrase> withoutDots(List<TypePhrase> phrases) {
    return phrases.stream().filter(one -> !(one instanceof TypePhrase.Dots)).toList();
  }

  private static Optional<List<Type>> all(
      List<TypePhrase> phrases, Function<TypePhrase, Optional<Type>> resolve) {
    List<Type> types = phrases.stream().flatMap(one -> resolve.apply(one).stream()).toList();
    return types.size() == phrases.size() ? Optional.of(types) : Optional.empty();
  }
}
