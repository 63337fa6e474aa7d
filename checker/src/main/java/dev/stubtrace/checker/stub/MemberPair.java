package dev.stubtrace.checker.stub;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.SymbolType.Kind;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A member and the one that it hides, both as instances of one class see them. */
final class MemberPair {
  private final Program program;
  private final ClassInfo info;
  private final Symbol symbol;
  private final Symbol baseSymbol;
  private final String name;
  private final Member member;
  private final Member base;

  MemberPair(Program program, ClassInfo info, Symbol symbol, Symbol baseSymbol) {
    this.program = program;
    this.info = info;
    this.symbol = symbol;
    this.baseSymbol = baseSymbol;
    this.name = symbol.name().simpleName();
    this.member = program.bind(symbol, info.selfType(), info.selfType());
    this.base = program.bind(baseSymbol, info.selfType(), info.selfType());
  }

  static boolean hasQualifier(Program program, Symbol symbol, SpecialForm qualifier) {
    return symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.annotation() != null
        && program.site(symbol.scope()).annotation(variable.annotation()).has(qualifier);
  }

  /**
   * Type checkers differ over attributes that replace those of {@code object}, and over
   * descriptors.
   */
  Optional<Conflict> conflict() {
    boolean isLenient =
        (!member.kind().isMethod() && baseSymbol.scope().name().equals(Types.OBJECT.name()))
            || bindsItself(member)
            || bindsItself(base);
    return byKind().map(conflict -> isLenient ? conflict.asWarning() : conflict);
  }

  private boolean bindsItself(Member attribute) {
    Type type = program.expand(attribute.type());
    if (attribute.kind() == Kind.CLASS_VARIABLE && !type.signatures().isEmpty()) {
      return true;
    }
    return attribute.kind().isVariable()
        && type instanceof Type.Instance instance
        && program.classInfo(instance.name()).flatMap(owner -> owner.lookUp("__get__")).isPresent();
  }

  private Optional<Conflict> byKind() {
    boolean involvesProperty = member.kind() == Kind.PROPERTY || base.kind() == Kind.PROPERTY;
    if (!isDeclared(baseSymbol)) {
      return Optional.empty();
    } else if (!involvesProperty && program.expand(member.type()).isDynamic()) {
      return base.kind().isVariable() ? qualifiers() : Optional.empty();
    } else if (base.kind().isMethod()) {
      return ofMethod();
    } else if (base.kind() == Kind.PROPERTY) {
      return ofProperty();
    }
    return base.kind().isVariable() ? ofVariable() : ofNestedClass();
  }

  private Optional<Conflict> ofMethod() {
    if (member.kind().isMethod()) {
      return new MethodPair(program, name, member, base)
          .conflict()
          .or(this::ofSelfParameters)
          .or(this::ofGenericReceivers)
          .or(this::ofMembership)
          .or(this::ofUntypedBase);
    }
    List<Signature> offered = program.signaturesOf(member.type());
    if (offered.isEmpty() && !(program.expand(member.type()) instanceof Type.Never)) {
      return Conflict.error("a method is replaced by " + member.type());
    }
    Member callable =
        offered.isEmpty()
            ? base
            : new Member(base.kind(), Types.callable(offered), null, null, null);
    return new MethodPair(program, name, callable, base)
        .conflict()
        .map(Conflict::asWarning)
        .or(() -> Conflict.warning("a method is replaced by an attribute"));
  }

  /** Where the base takes Self, a caller that knows only the base may pass any instance of it. */
  private Optional<Conflict> ofSelfParameters() {
    ClassInfo owner = base.owner();
    boolean takesSelf =
        program.typeOf(baseSymbol).signatures().stream()
            .flatMap(one -> one.parameters().stream().skip(1))
            .anyMatch(one -> one.type().contains(Type.Self.class::isInstance));
    if (!takesSelf || owner == null || owner.isProtocol()) {
      return Optional.empty();
    }
    Member wide =
        program.bind(
            baseSymbol,
            info.selfType(),
            info.asAncestor(info.selfType(), owner.name()).orElse(info.selfType()));
    return new MethodPair(program, name, member, wide).conflict().map(Conflict::asWarning);
  }

  /**
   * Pyright also holds an override to the overloads for receivers such as {@code dict[K, T |
   * None]}.
   */
  private Optional<Conflict> ofGenericReceivers() {
    List<Signature> declared = program.typeOf(baseSymbol).signatures();
    if (declared.size() <= base.type().signatures().size()) {
      return Optional.empty();
    }
    boolean allGeneric =
        declared.stream()
            .allMatch(
                one ->
                    one.parameters().stream()
                        .limit(1)
                        .map(Parameter::type)
                        .allMatch(
                            receiver ->
                                receiver instanceof Type.Self
                                    || receiver.contains(one.typeParameters()::contains)));
    Member all = program.bind(baseSymbol, info.selfType(), Types.UNKNOWN);
    return allGeneric
        ? new MethodPair(program, name, member, all).conflict().map(Conflict::asWarning)
        : Optional.empty();
  }

  /**
   * In a subclass of Collection, pyright reads the Any that {@code __contains__} takes as object.
   */
  private Optional<Conflict> ofMembership() {
    Type anything = new Type.Callable(Signature.positional(List.of(Types.OBJECT), Types.ANY));
    return baseSymbol.name().equals(QualifiedName.typing("Container.__contains__"))
            && info.derivesFrom(QualifiedName.typing("Collection"))
            && !program.isAssignable(member.type(), anything)
        ? Conflict.warning("it must take any object")
        : Optional.empty();
  }

  private Optional<Conflict> ofUntypedBase() {
    return UntypedResult.of(program, baseSymbol)
        .filter(
            inferred ->
                member.type().signatures().stream()
                    .anyMatch(one -> !program.isAssignable(one.result(), inferred)))
        .flatMap(
            inferred ->
                Conflict.warning("pyright infers that the untyped base returns " + inferred));
  }

  private Optional<Conflict> ofProperty() {
    Type assigned = member.assignedType();
    Type baseAssigned = base.assignedType();
    if (!isNarrower()) {
      return Conflict.error(typeClash());
    } else if (member.kind() != Kind.PROPERTY) {
      boolean isOwnAndUnknown =
          program.expand(member.type()).isDynamic() && symbol.scope().name().equals(info.name());
      return isOwnAndUnknown || !isDeclared(symbol) || isCached(baseSymbol)
          ? Optional.empty()
          : Conflict.warning("a property is replaced by an attribute");
    } else if (baseAssigned != null && assigned == null) {
      return isCached(baseSymbol)
          ? Conflict.warning("the base can be assigned")
          : Conflict.error("the base has a setter");
    } else if (baseAssigned != null
        && assigned != null
        && !program.isAssignable(baseAssigned, assigned)) {
      return Conflict.warning(
          "the setter takes %s, but that of the base takes %s".formatted(assigned, baseAssigned));
    } else if (baseAssigned != null && setterNamesDiffer()) {
      return Conflict.warning("the setter's parameter has another name than in the base");
    } else if (isCached(symbol) != isCached(baseSymbol)) {
      return Conflict.warning("only one of them is a cached_property");
    }
    return hasAccessor(baseSymbol, Decorator.DELETER) && !hasAccessor(symbol, Decorator.DELETER)
        ? Conflict.warning("the base has a deleter")
        : Optional.empty();
  }

  private Optional<Conflict> ofVariable() {
    Type declared = program.expand(base.type());
    if (member.kind().isMethod() && !declared.signatures().isEmpty()) {
      return new MethodPair(
              program, name, member, new Member(member.kind(), declared, null, null, null))
          .conflict();
    } else if (!isNarrower()) {
      return Conflict.error(typeClash());
    } else if (declared.isDynamic()) {
      return qualifiers();
    } else if (member.kind() == Kind.PROPERTY) {
      boolean losesWrites = member.assignedType() == null && base.assignedType() != null;
      return losesWrites
          ? Conflict.error("an attribute is replaced by a read-only property")
          : Conflict.warning("an attribute is replaced by a property");
    } else if (isDeclared(symbol)
        && member.kind().isVariable()
        && base.assignedType() != null
        && !program.isAssignable(base.type(), member.type())) {
      return qualifiers()
          .or(
              () ->
                  Conflict.warning(
                      "it can be assigned, so its type must stay %s, not %s"
                          .formatted(base.type(), member.type())));
    }
    return qualifiers();
  }

  private Optional<Conflict> ofNestedClass() {
    boolean bothClasses =
        baseSymbol.declaration() instanceof Declaration.OfClass
            && symbol.declaration() instanceof Declaration.OfClass;
    return bothClasses && !isNarrower()
        ? Conflict.warning("it does not derive from the class that it hides")
        : Optional.empty();
  }

  private Optional<Conflict> qualifiers() {
    if (!isDeclared(symbol)
        || !member.kind().isVariable()
        || !info.ownMember(name).equals(Optional.of(symbol))) {
      return Optional.empty();
    } else if (member.kind() != base.kind()) {
      return Conflict.error("only one of them is a ClassVar");
    }
    return hasQualifier(program, symbol, SpecialForm.FINAL)
        ? Conflict.warning("it is Final, but the base can be assigned")
        : Optional.empty();
  }

  private boolean isNarrower() {
    if (!isDeclared(symbol)
        && symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.value() != null
        && member.kind().isVariable()) {
      return new AssignedValueRules(program, symbol.scope()).fits(variable.value(), base.type())
          || program.declarations().enumMember(symbol).isPresent();
    }
    return program.isAssignable(member.type(), base.type());
  }

  private String typeClash() {
    return "%s is not assignable to %s".formatted(member.type(), base.type());
  }

  private boolean isCached(Symbol property) {
    return hasAccessor(property, Decorator.CACHED_PROPERTY);
  }

  private boolean setterNamesDiffer() {
    return Stream.of(symbol, baseSymbol)
            .flatMap(property -> accessors(property, Decorator.SETTER))
            .flatMap(setter -> setter.signature().parameters().stream().skip(1).limit(1))
            .filter(Parameter::isKeyword)
            .map(Parameter::name)
            .distinct()
            .count()
        > 1;
  }

  private boolean hasAccessor(Symbol property, Decorator decorator) {
    return accessors(property, decorator).findAny().isPresent();
  }

  private Stream<FunctionInfo> accessors(Symbol property, Decorator decorator) {
    return property.declarations().stream()
        .filter(Declaration.OfFunction.class::isInstance)
        .map(
            one ->
                program
                    .declarations()
                    .function(property.scope(), ((Declaration.OfFunction) one).node()))
        .filter(function -> function.is(decorator));
  }

  private static boolean isDeclared(Symbol symbol) {
    return !(symbol.declaration() instanceof Declaration.OfVariable variable)
        || variable.annotation() != null;
  }
}
