package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Spells the types of one module. It remembers the helpers that they turn out to need. */
public final class TypeSpeller {
  private final NamedTypes classes;
  private final TypeVariables variables;
  private final AnonymousTypes anonymous;
  private final Generics generics;
  private final Program program;

  /**
   * @param version the Python whose standard library the types must be found in
   * @param isTaken the names that a helper must not get
   * @param inBrackets whether type parameters may be written as Python 3.12 writes them
   */
  public TypeSpeller(
      String module,
      Program program,
      PythonVersion version,
      Predicate<String> isTaken,
      boolean inBrackets) {
    HelperNames names = new HelperNames(isTaken);
    this.program = program;
    this.classes = new NamedTypes(program, version);
    this.variables = new TypeVariables(module, names);
    this.generics = new Generics(this, variables, inBrackets);
    this.anonymous = new AnonymousTypes(module, names, this, program);
  }

  /** Gives the scope of each class and function. */
  public Generics generics() {
    return generics;
  }

  /** The declarations that the terms spelled so far refer to. All their annotations are written. */
  public List<Definition> helpers() {
    return Stream.concat(variables.declarations().stream(), anonymous.declarations().stream())
        .toList();
  }

  public Term spell(Annotation annotation, TypeScope scope) {
    Term written = annotation.written();
    return written == null ? spell(annotation.type(), scope) : scope.respell(written);
  }

  /** The same header with every annotation written. */
  public Header spell(Header header, TypeScope scope) {
    List<Header.Slot> slots = new ArrayList<>();
    for (Header.Slot slot : header.parameters()) {
      Annotation annotation = slot.annotation();
      slots.add(
          annotation == null
              ? slot
              : slot.withAnnotation(Annotation.written(parameter(slot, annotation, scope))));
    }
    boolean neverReturns =
        header.result().written() == null && header.result().type() instanceof Type.Never;
    Term result = neverReturns ? Term.typing("NoReturn") : spell(header.result(), scope);
    return new Header(slots, Annotation.written(result));
  }

  public Term spell(Type type, TypeScope scope) {
    if (type instanceof Type.Instance instance) {
      return instance(instance, scope);
    } else if (type instanceof Type.Union || type instanceof Type.Literal) {
      return union(type.alternatives(), scope);
    } else if (type instanceof Type.Variable variable) {
      return scope.variables().getOrDefault(variable, Term.incomplete());
    } else if (type instanceof Type.Self self) {
      return self.owner().name().equals(scope.self())
          ? Term.typing("Self")
          : instance(self.owner(), scope);
    } else if (type instanceof Type.Tuple tuple) {
      return new Term.Subscript(builtin("tuple"), all(tuple.items(), scope));
    } else if (type instanceof Type.ClassObject object) {
      boolean isClass = object.instance().signatures().isEmpty();
      return builtin("type").of(isClass ? spell(object.instance(), scope) : Term.incomplete());
    } else if (type instanceof Type.Alias alias) {
      return named(alias.name(), alias.arguments(), scope);
    } else if (type instanceof Type.Guard guard) {
      String form = guard.narrowsBothWays() ? "TypeIs" : "TypeGuard";
      return Term.typing(form).of(spell(guard.narrowed(), scope));
    } else if (type instanceof Type.Unpacked unpacked) {
      return Term.typing("Unpack").of(spell(unpacked.packed(), scope));
    } else if (type instanceof Type.Parameters parameters) {
      return parameters(new Signature(parameters.parameters(), Types.NONE), scope);
    } else if (!type.signatures().isEmpty()) {
      return callable(type.signatures(), scope);
    }
    return anonymous.spell(type, scope).orElseGet(() -> simple(type));
  }

  Term applied(Term target, List<? extends Type> arguments, TypeScope scope) {
    return arguments.isEmpty() ? target : new Term.Subscript(target, all(arguments, scope));
  }

  private Term parameter(Header.Slot slot, Annotation annotation, TypeScope scope) {
    Term term = spell(annotation, scope);
    if (annotation.written() == null
        && annotation.type() instanceof Type.Variable variable
        && variable.kind() == Type.Variable.Kind.PARAM_SPEC) {
      boolean positional =
          slot.kind() == dev.stubtrace.python.syntax.ParameterNode.Kind.VAR_POSITIONAL;
      return TypeScope.member(term, positional ? "args" : "kwargs");
    }
    return term;
  }

  private static Term simple(Type type) {
    if (type instanceof Type.None) {
      return Term.none();
    } else if (type instanceof Type.Any) {
      return Term.typing("Any");
    } else if (type instanceof Type.Never) {
      return Term.typing("Never");
    }
    return type instanceof Type.ModuleObject
        ? Term.reference("types", "ModuleType")
        : Term.incomplete();
  }

  private Term instance(Type.Instance instance, TypeScope scope) {
    if (instance.name().isBuiltin("tuple")) {
      return builtin("tuple").of(spell(instance.argument(0), scope), Term.ellipsis());
    }
    return named(instance.name(), classes.argumentsToWrite(instance), scope);
  }

  private Term named(QualifiedName name, List<Type> arguments, TypeScope scope) {
    return classes
        .reference(name)
        .map(target -> applied(target, arguments, scope))
        .orElse(Term.incomplete());
  }

  /** Literals share one {@code Literal}, and {@code None} comes last. */
  private Term union(List<Type> alternatives, TypeScope scope) {
    List<Term> literals =
        alternatives.stream()
            .filter(Type.Literal.class::isInstance)
            .map(literal -> value((Type.Literal) literal))
            .toList();
    List<Term> members =
        alternatives.stream()
            .sorted(Comparator.comparing(Type.None.class::isInstance))
            .map(
                member ->
                    member instanceof Type.Literal
                        ? new Term.Subscript(Term.typing("Literal"), literals)
                        : spell(member, scope))
            .distinct()
            .toList();
    if (members.size() == 1) {
      return members.get(0);
    }
    return alternatives.stream().anyMatch(this::redefinesBar)
        ? new Term.Subscript(Term.typing("Union"), members)
        : new Term.Union(members);
  }

  /** Whether the metaclass gives {@code A | B} another meaning than a union. */
  private boolean redefinesBar(Type member) {
    return member instanceof Type.Instance named
        && program
            .classInfo(named.name())
            .flatMap(info -> program.member(info.metaclass(), "__or__"))
            .map(Member::owner)
            .filter(owner -> !owner.module().isStub())
            .isPresent();
  }

  private static Term value(Type.Literal literal) {
    Type.Instance type = literal.fallback();
    if (type.equals(Types.STR)) {
      return Term.text(literal.value());
    } else if (type.equals(Types.BYTES)) {
      return new Term.Constant(new Literal.Bytes(literal.value()));
    } else if (type.equals(Types.INT)) {
      return new Term.Constant(new Literal.Int(new BigInteger(literal.value())));
    }
    return type.equals(Types.BOOL)
        ? Term.flag(literal.value().equals("True"))
        : new Term.Reference(type.name().member(literal.value()));
  }

  private Term callable(List<Signature> signatures, TypeScope scope) {
    Term parameters =
        signatures.size() == 1 ? parameters(signatures.get(0), scope) : Term.ellipsis();
    Type result = Types.union(signatures.stream().map(Signature::result).toList());
    Term spelled = result instanceof Type.Never ? Term.typing("NoReturn") : spell(result, scope);
    return Term.typing("Callable").of(parameters, spelled);
  }

  /** The first argument of {@code Callable}, which can only list required positional parameters. */
  private Term parameters(Signature signature, TypeScope scope) {
    List<Parameter> fixed = signature.fixedParameters();
    if (!fixed.stream().allMatch(one -> one.isPositional() && one.isRequired())) {
      return Term.ellipsis();
    }
    List<Term> prefix = new ArrayList<>(all(fixed.stream().map(Parameter::type).toList(), scope));
    if (fixed.size() == signature.parameters().size()) {
      return new Term.Display(Term.Brackets.LIST, prefix);
    }
    Optional<Term> rest = signature.paramSpec().map(scope.variables()::get);
    if (rest.isEmpty() || prefix.isEmpty()) {
      return rest.orElse(Term.ellipsis());
    }
    prefix.add(rest.get());
    return new Term.Subscript(Term.typing("Concatenate"), prefix);
  }

  private List<Term> all(List<? extends Type> types, TypeScope scope) {
    return types.stream().map(type -> spell(type, scope)).toList();
  }

  private static Term builtin(String name) {
    return Term.reference("builtins", name);
  }
}
