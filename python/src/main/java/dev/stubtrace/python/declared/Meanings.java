package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Memo;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.TypeParam;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/** Works out what symbols and dotted names stand for. */
final class Meanings {
  private final Declarations declarations;
  private final Names names;
  private final Memo<Symbol, Meaning> meanings =
      new Memo<>(this::compute, symbol -> Meaning.Unresolved.INSTANCE);

  Meanings(Declarations declarations) {
    this.declarations = declarations;
    this.names = declarations.names();
  }

  Meaning of(Symbol symbol) {
    return meanings.get(names.follow(symbol));
  }

  Meaning of(Site site, Expr expression) {
    if (expression instanceof Expr.Name name) {
      Optional<TypeVariableInfo> parameter = site.bracketedParameter(name.id());
      if (parameter.isPresent()) {
        return new Meaning.OfTypeVariable(parameter.get());
      }
    }
    return resolve(site, expression).map(this::of).orElse(Meaning.Unresolved.INSTANCE);
  }

  /** As {@link Names#resolve}, but also through assigned aliases and base classes. */
  Optional<Symbol> resolve(Site site, Expr expression) {
    Optional<Symbol> direct = names.resolve(site.scope(), expression, site.placeOf(expression));
    if (direct.isPresent() || !(expression instanceof Expr.Attribute attribute)) {
      return direct;
    }
    Meaning owner = of(site, attribute.value());
    if (owner instanceof Meaning.OfModule module) {
      return names.member(module.module(), attribute.attr());
    }
    return declarations
        .classOf(owner)
        .flatMap(info -> info.lookUp(attribute.attr()))
        .map(names::follow);
  }

  private Meaning compute(Symbol symbol) {
    Optional<Meaning> builtIn =
        SpecialForm.of(symbol.name())
            .<Meaning>map(Meaning.OfForm::new)
            .or(() -> TypingNames.aliasedClass(symbol.name()).flatMap(names::symbol).map(this::of));
    if (builtIn.isPresent()) {
      return builtIn.get();
    }
    Declaration declaration = symbol.declaration();
    if (declaration instanceof Declaration.OfClass type) {
      return new Meaning.OfClass(declarations.classInfo(type.body()));
    } else if (declaration instanceof Declaration.OfModule module) {
      return new Meaning.OfModule(module.module());
    } else if (declaration instanceof Declaration.OfTypeAlias alias) {
      return alias(symbol, alias.node().typeParams(), alias.node().value());
    } else if (declaration instanceof Declaration.OfVariable variable
        && variable.method() == null) {
      return ofVariable(symbol, variable).orElseGet(() -> new Meaning.OfValue(symbol));
    }
    return symbol.isImport() ? Meaning.Unresolved.INSTANCE : new Meaning.OfValue(symbol);
  }

  private Optional<Meaning> ofVariable(Symbol symbol, Declaration.OfVariable variable) {
    Site site = declarations.site(symbol.scope());
    Expr value = variable.value();
    Expr annotation = variable.annotation();
    if (value == null) {
      return Optional.empty();
    } else if (annotation != null) {
      boolean isAlias = of(site, annotation).equals(new Meaning.OfForm(SpecialForm.TYPE_ALIAS));
      return isAlias ? Optional.of(alias(symbol, List.of(), value)) : Optional.empty();
    } else if (value instanceof Expr.Call call) {
      return ofCall(symbol, site, call);
    } else if (isReassigned(symbol)
        || (value instanceof Expr.Attribute member
            && of(site, member.value()) instanceof Meaning.OfValue)) {
      return Optional.empty();
    } else if (value instanceof Expr.Name || value instanceof Expr.Attribute) {
      return Optional.of(of(site, value)).filter(other -> !(other instanceof Meaning.OfValue));
    }
    boolean isAlias =
        Constants.isNone(value)
            ? symbol.scope().module().isStub() && symbol.scope() instanceof ModuleScope
            : looksLikeType(site, value);
    return isAlias ? Optional.of(alias(symbol, List.of(), value)) : Optional.empty();
  }

  /** Whether it is also given something that is plainly no type, as a default often is. */
  private static boolean isReassigned(Symbol symbol) {
    return symbol.declarations().size() > 1
        && symbol.declarations().stream()
            .anyMatch(
                one ->
                    one instanceof Declaration.OfVariable variable
                        && (variable.method() != null
                            || variable.value() instanceof Expr.Constant));
  }

  private Optional<Meaning> ofCall(Symbol symbol, Site site, Expr.Call call) {
    String callee = declarations.canonicalName(site, call.func());
    Optional<Type.Variable.Kind> kind = TypeVariableInfo.kindMadeBy(callee);
    if (kind.isPresent()) {
      return Optional.of(
          new Meaning.OfTypeVariable(TypeVariableInfo.assigned(site, symbol, kind.get(), call)));
    } else if (callee.equals("typing.TypeAliasType") && call.args().size() == 2) {
      return Optional.of(aliasType(site, symbol, call));
    }
    return ClassFactory.named(callee, call)
        .map(factory -> new Meaning.OfClass(new ClassInfo(site, symbol.name(), factory, call)));
  }

  private boolean looksLikeType(Site site, Expr value) {
    if (value instanceof Expr.BinOp union) {
      return union.op() == BinaryOperator.BIT_OR
          && looksLikeType(site, union.right())
          && looksLikeType(site, union.left());
    } else if (value instanceof Expr.Subscript subscript) {
      return looksLikeType(site, subscript.value());
    }
    if (!(value instanceof Expr.Name || value instanceof Expr.Attribute)) {
      return Constants.isNone(value);
    }
    Meaning meaning = of(site, value);
    return meaning instanceof Meaning.OfForm
        || meaning instanceof Meaning.OfClass
        || meaning instanceof Meaning.OfAlias
        || meaning instanceof Meaning.OfTypeVariable
        || (meaning instanceof Meaning.Unresolved && site.scope().module().isStub());
  }

  private Meaning alias(Symbol symbol, List<TypeParam> typeParams, Expr value) {
    Site site = declarations.site(symbol.scope());
    String owner = symbol.name().toString();
    return new Meaning.OfAlias(
        new AliasInfo(
            site,
            symbol,
            value,
            () -> TypeParameters.bindFree(site, owner, typeParams, List.of(value))));
  }

  /** A {@code TypeAliasType} binds the variables that it lists, in that order, and no others. */
  private static Meaning aliasType(Site site, Symbol symbol, Expr.Call call) {
    List<Expr> listed = Constants.keyword(call.keywords(), "type_params").stream().toList();
    String owner = symbol.name().toString();
    return new Meaning.OfAlias(
        new AliasInfo(
            site,
            symbol,
            call.args().get(1),
            () -> TypeParameters.bindFree(site, owner, List.of(), listed)));
  }
}
