package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps the decorators that matter to types, in the spelling that checkers know. */
public record Decorators(Namespace place) {
  static final Term PROPERTY = Term.reference("builtins", "property");
  static final Term CACHED_PROPERTY = Term.reference("functools", "cached_property");
  static final Term STATIC_METHOD = Term.reference("builtins", "staticmethod");
  static final Term CLASS_METHOD = Term.reference("builtins", "classmethod");
  static final Term OVERLOAD = Term.typing("overload");

  /** In the order in which they must be stacked. */
  private static final List<Map.Entry<Decorator, Term>> SPELLINGS =
      List.of(
          Map.entry(Decorator.OVERLOAD, OVERLOAD),
          Map.entry(Decorator.STATIC_METHOD, STATIC_METHOD),
          Map.entry(Decorator.CLASS_METHOD, CLASS_METHOD),
          Map.entry(Decorator.PROPERTY, PROPERTY),
          Map.entry(Decorator.CACHED_PROPERTY, CACHED_PROPERTY),
          Map.entry(Decorator.ABSTRACT, Term.reference("abc", "abstractmethod")),
          Map.entry(Decorator.FINAL, Term.typing("final")),
          Map.entry(Decorator.OVERRIDE, Term.typing("override")),
          Map.entry(Decorator.RUNTIME_CHECKABLE, Term.typing("runtime_checkable")));

  static Term setterOf(String property) {
    return new Term.Local(property + ".setter");
  }

  static Term deleterOf(String property) {
    return new Term.Local(property + ".deleter");
  }

  /** The decorators of a getter that has a setter, whatever kind of property it came from. */
  static List<Term> asProperty(List<Term> decorators) {
    return Stream.concat(
            Stream.of(PROPERTY), decorators.stream().filter(one -> !one.equals(CACHED_PROPERTY)))
        .distinct()
        .toList();
  }

  /** Whether a checker works out what a kept decorator makes, as opposed to knowing its role. */
  public static boolean hasEffect(Term decorator) {
    return !(decorator instanceof Term.Local)
        && SPELLINGS.stream().noneMatch(role -> role.getValue().equals(decorator));
  }

  List<Term> ofFunction(Stmt.FunctionDef node, List<Expr> decorators) {
    Set<Decorator> meanings = meanings(decorators);
    if (place.isClass()
        && decorators.stream().anyMatch(one -> Decorator.of(place.site(), one).isEmpty())) {
      new Descriptors(place).roleOf(node).ifPresent(meanings::add);
    }
    if (!place.isClass()) {
      meanings.retainAll(Set.of(Decorator.OVERLOAD));
    } else if (Declarations.takesClassImplicitly(node.name())) {
      meanings.removeAll(Set.of(Decorator.STATIC_METHOD, Decorator.CLASS_METHOD));
    }
    if (meanings.contains(Decorator.CACHED_PROPERTY)) {
      meanings.removeAll(
          Set.of(Decorator.STATIC_METHOD, Decorator.CLASS_METHOD, Decorator.PROPERTY));
    }
    List<Term> kept = spelled(meanings);
    if (meanings.contains(Decorator.SETTER) || meanings.contains(Decorator.DELETER)) {
      kept.remove(PROPERTY);
      kept.add(
          0, meanings.contains(Decorator.SETTER) ? setterOf(node.name()) : deleterOf(node.name()));
    } else if (!kept.contains(PROPERTY) && !kept.contains(CACHED_PROPERTY)) {
      boolean isTrusted = place.fallback(node.name()).usesAll();
      for (Expr decorator : decorators) {
        if (isStandard(decorator) || (isTrusted && changesSignature(decorator))) {
          spell(decorator).ifPresent(kept::add);
        }
      }
    }
    return kept;
  }

  List<Term> ofClass(ClassInfo type, List<Expr> decorators) {
    Set<Decorator> meanings = meanings(decorators);
    meanings.retainAll(Set.of(Decorator.FINAL, Decorator.RUNTIME_CHECKABLE));
    List<Term> kept = spelled(meanings);
    for (Expr decorator : decorators) {
      boolean makesFields = type.dataclass().isPresent() && declaresTransform(decorator);
      if (isStandard(decorator) || makesFields) {
        spell(decorator).ifPresent(kept::add);
      }
    }
    return kept;
  }

  private Set<Decorator> meanings(List<Expr> decorators) {
    return new HashSet<>(Decorator.ofAll(place.site(), decorators));
  }

  private static List<Term> spelled(Set<Decorator> meanings) {
    return new ArrayList<>(
        SPELLINGS.stream()
            .filter(one -> meanings.contains(one.getKey()))
            .map(Map.Entry::getValue)
            .toList());
  }

  /** As written, less the options that only a run could evaluate. */
  private Optional<Term> spell(Expr decorator) {
    Terms terms = place.terms();
    if (!(decorator instanceof Expr.Call call)) {
      return terms.value(decorator);
    }
    List<Keyword> options =
        call.keywords().stream()
            .filter(one -> one.arg() != null && terms.value(one.value()).isPresent())
            .toList();
    return terms.value(new Expr.Call(call.span(), call.func(), call.args(), options));
  }

  /**
   * Whether it is one of the standard library's that give a function or class another interface.
   */
  private boolean isStandard(Expr decorator) {
    return switch (place.nameOf(head(decorator))) {
      case "contextlib.contextmanager",
          "contextlib.asynccontextmanager",
          "dataclasses.dataclass",
          "functools.cache",
          "functools.lru_cache",
          "functools.singledispatch",
          "functools.singledispatchmethod",
          "functools.total_ordering",
          "typing.dataclass_transform",
          "typing.deprecated",
          "warnings.deprecated" ->
          true;
      default -> false;
    };
  }

  private boolean declaresTransform(Expr decorator) {
    Symbol symbol = resolve(decorator).orElse(null);
    return symbol != null
        && (symbol.scope().module().isStub()
            || FunctionDefinitions.definitionsOf(symbol).stream()
                .anyMatch(
                    node -> place.in(symbol.scope()).has(node, Decorator.DATACLASS_TRANSFORM)));
  }

  /** What a decorator names, whether or not it is called with options. */
  public Optional<Symbol> resolve(Expr decorator) {
    return place.site().resolve(head(decorator));
  }

  /** Empty unless the decorator is a function under inference. */
  public Optional<InferredSignature> signatureOf(Expr decorator) {
    return resolve(decorator).map(Symbol::declaration).orElse(null)
            instanceof Declaration.OfFunction own
        ? place.inferredTypes().function(own.node()).map(InferredFunction::single)
        : Optional.empty();
  }

  /** Whether it is the project's, and makes something else out of the function that it is given. */
  private boolean changesSignature(Expr decorator) {
    InferredSignature signature = signatureOf(decorator).orElse(null);
    if (signature == null) {
      return false;
    } else if (!(decorator instanceof Expr.Call)) {
      return !signature.parameters().isEmpty()
          && transforms(signature.parameter(0).type(), signature.result().type());
    }
    return signature.result().type() instanceof Type.Callable made
        && made.signature().parameters().size() == 1
        && transforms(made.signature().parameters().get(0).type(), made.signature().result());
  }

  private static boolean transforms(Type given, Type made) {
    boolean keepsParameters =
        made.variables().stream().anyMatch(one -> one.kind() == Type.Variable.Kind.PARAM_SPEC);
    return keepsParameters && !made.equals(given);
  }

  private static Expr head(Expr decorator) {
    return decorator instanceof Expr.Call call ? call.func() : decorator;
  }
}
