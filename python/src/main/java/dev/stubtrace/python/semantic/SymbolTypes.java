package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Memo;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Dataclass;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.QualifiedType;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.semantic.SymbolType.Kind;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Works out what each symbol holds. */
final class SymbolTypes {
  private static final SymbolType UNKNOWN = SymbolType.variable(Types.UNKNOWN);

  private final Program program;
  private final Memo<Symbol, SymbolType> known = new Memo<>(this::compute, symbol -> UNKNOWN);

  SymbolTypes(Program program) {
    this.program = program;
  }

  SymbolType of(Symbol symbol) {
    return known.get(program.names().follow(symbol));
  }

  private SymbolType compute(Symbol symbol) {
    if (symbol.declaration() instanceof Declaration.OfFunction) {
      return new FunctionDefinition(program, symbol).read();
    }
    Optional<Type.Literal> enumMember = program.declarations().enumMember(symbol);
    if (enumMember.isPresent()) {
      return SymbolType.readOnly(Kind.CLASS_VARIABLE, enumMember.get());
    }
    Meaning meaning = program.declarations().meaning(symbol);
    if (meaning instanceof Meaning.OfValue
        && symbol.declaration() instanceof Declaration.OfVariable variable) {
      return variable.annotation() == null
          ? unannotated(symbol, variable)
          : annotated(symbol, variable, variable.annotation());
    }
    return meaning instanceof Meaning.Unresolved
        ? UNKNOWN
        : SymbolType.readOnly(Kind.OTHER, valueOf(meaning));
  }

  private Type valueOf(Meaning meaning) {
    if (meaning instanceof Meaning.OfModule module) {
      return new Type.ModuleObject(module.module().file().name());
    } else if (meaning instanceof Meaning.OfAlias alias) {
      Type type = program.expand(new Type.Alias(alias.info().name(), List.of()));
      return type instanceof Type.Instance ? new Type.ClassObject(type) : Types.ANY;
    } else if (meaning instanceof Meaning.OfClass type) {
      return new Type.ClassObject(Types.instance(type.info().name()));
    }
    return meaning.equals(new Meaning.OfForm(SpecialForm.CALLABLE))
        ? new Type.ClassObject(new Type.Callable(Signature.gradual(Types.UNKNOWN)))
        : Types.ANY;
  }

  private SymbolType annotated(Symbol symbol, Declaration.OfVariable variable, Expr written) {
    Site site = program.site(symbol.scope());
    QualifiedType annotation = site.annotation(written);
    boolean isFinal = annotation.has(SpecialForm.FINAL);
    Type type = annotation.type();
    if (site.form(written).filter(SpecialForm::isQualifier).isPresent()
        && !(written instanceof Expr.Subscript)
        && variable.value() != null) {
      Type value = program.typeOf(site, variable.value());
      type = isFinal ? value : Types.widenLiterals(value);
    }
    boolean isReadOnly = isFinal || (symbol.scope() instanceof ClassScope body && isFrozen(body));
    return new SymbolType(
        annotation.has(SpecialForm.CLASS_VAR) ? Kind.CLASS_VARIABLE : Kind.VARIABLE,
        type,
        isReadOnly ? null : type);
  }

  private boolean isFrozen(ClassScope body) {
    ClassInfo info = program.declarations().classInfo(body);
    return info.isNamedTuple() || info.dataclass().filter(Dataclass::isFrozen).isPresent();
  }

  private SymbolType unannotated(Symbol symbol, Declaration.OfVariable variable) {
    Expr value = variable.value();
    if (value == null) {
      return UNKNOWN;
    } else if (variable.method() != null) {
      return symbol.scope().module().file().isInstalled()
          ? ofParameter(symbol, variable.method(), value)
          : UNKNOWN;
    }
    Site site = program.site(symbol.scope());
    Optional<SymbolType> renamed = renamed(site, value);
    if (renamed.isPresent()) {
      return renamed.get();
    }
    // In a source, other code may assign anything; in a stub, the value is all that there is.
    return symbol.scope().module().isStub()
        ? SymbolType.variable(Types.widenLiterals(program.typeOf(site, value)))
        : UNKNOWN;
  }

  /** A typed library counts on checkers to type {@code self.name = name} by the parameter. */
  private SymbolType ofParameter(Symbol attribute, Stmt.FunctionDef method, Expr value) {
    return program
        .declarations()
        .function(attribute.scope(), method)
        .signature()
        .parameters()
        .stream()
        .filter(
            one ->
                attribute.declarations().size() == 1
                    && !one.isVariadic()
                    && value instanceof Expr.Name name
                    && name.id().equals(one.name())
                    && !BoundNames.of(method.body()).all().contains(name.id()))
        .map(one -> SymbolType.variable(one.type()))
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Another name for a function or a property, as in {@code __radd__ = __add__}. */
  private Optional<SymbolType> renamed(Site site, Expr value) {
    Optional<Symbol> original = site.resolve(value);
    if (original.isEmpty()) {
      Type bound = value instanceof Expr.Attribute ? program.typeOf(site, value) : Types.UNKNOWN;
      return bound.signatures().isEmpty()
          ? Optional.empty()
          : Optional.of(SymbolType.readOnly(Kind.STATIC_METHOD, bound));
    }
    SymbolType definition = of(original.get());
    if (definition.kind() == Kind.CLASS_METHOD && value instanceof Expr.Attribute) {
      return Optional.of(SymbolType.readOnly(Kind.STATIC_METHOD, program.typeOf(site, value)));
    }
    return Optional.of(definition)
        .filter(one -> one.kind().isMethod() || one.kind() == Kind.PROPERTY);
  }
}
