package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Lazy;
import dev.stubtrace.python.binding.Memo;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way in to what a program declares. Everything is read once, on demand, by any thread. */
public final class Declarations {
  private static final TypeExpressionListener SILENT = new TypeExpressionListener() {};

  private record Def(Scope scope, Span span) {}

  private final Names names;
  private final Meanings meanings;
  private final Map<ClassScope, ClassInfo> classes = new ConcurrentHashMap<>();
  private final Map<QualifiedName, Optional<Symbol>> symbols = new ConcurrentHashMap<>();
  private final Map<Def, Lazy<FunctionInfo>> functions = new ConcurrentHashMap<>();
  private final Memo<Type.Alias, Type> plainAliases =
      new Memo<>(alias -> new Expansion(this).ofAlias(alias), alias -> Types.UNKNOWN);

  public Declarations(Names names) {
    this.names = names;
    this.meanings = new Meanings(this);
  }

  public Names names() {
    return names;
  }

  /** The place for reading expressions that stand directly in a module or a class body. */
  public Site site(Scope scope) {
    return scope instanceof ClassScope body
        ? classInfo(body).parameters().site().inside(body)
        : new Site(this, scope, List.of(), null, SILENT);
  }

  public Meaning meaning(Symbol symbol) {
    return meanings.of(symbol);
  }

  public ClassInfo classInfo(ClassScope body) {
    ClassInfo known = classes.get(body);
    if (known != null) {
      return known;
    }
    Site outer = site(body.parent());
    return classes.computeIfAbsent(body, key -> new ClassInfo(outer, body));
  }

  /** The class of that name, or the one that an alias of that name stands for. */
  public Optional<ClassInfo> classInfo(QualifiedName name) {
    return meaningOf(name).flatMap(this::classOf);
  }

  public Optional<ClassInfo> classOf(Meaning meaning) {
    if (meaning instanceof Meaning.OfAlias alias
        && expand(new Type.Alias(alias.info().name(), List.of()))
            instanceof Type.Instance instance) {
      return meaningOf(instance.name())
          .filter(Meaning.OfClass.class::isInstance)
          .flatMap(this::classOf);
    }
    return meaning instanceof Meaning.OfClass type ? Optional.of(type.info()) : Optional.empty();
  }

  public Optional<AliasInfo> alias(QualifiedName name) {
    return meaningOf(name)
        .map(meaning -> meaning instanceof Meaning.OfAlias alias ? alias.info() : null);
  }

  /** A function that is defined directly in a scope. */
  public FunctionInfo function(Scope scope, Stmt.FunctionDef node) {
    Supplier<FunctionInfo> read = () -> function(site(scope), node);
    Supplier<FunctionInfo> blank =
        () ->
            new FunctionInfo(
                node,
                new TypeParameters(site(scope), List.of()),
                Signature.gradual(Types.UNKNOWN),
                Types.UNKNOWN,
                Set.of());
    return functions
        .computeIfAbsent(new Def(scope, node.span()), key -> new Lazy<>(read, blank))
        .get();
  }

  /** Reads a function afresh: one that is nested in another, or for an observer. */
  public FunctionInfo function(Site site, Stmt.FunctionDef node) {
    return new FunctionReader(site, node).read();
  }

  /** Whether Python makes a method of this name take its class, without any decorator. */
  public static boolean takesClassImplicitly(String method) {
    return FunctionReader.isImplicitClassMethod(method);
  }

  /**
   * Replaces aliases and recursive types, at the top and among the members of a union, by what they
   * stand for. One that stands for itself alone is Unknown.
   */
  public Type expand(Type type) {
    return Expansion.isNeeded(type) ? new Expansion(this).of(type) : type;
  }

  /** The literal type of a symbol that is a member of an enum. */
  public Optional<Type.Literal> enumMember(Symbol symbol) {
    String name = symbol.name().simpleName();
    boolean isReserved =
        name.startsWith("__") || (name.length() > 2 && name.startsWith("_") && name.endsWith("_"));
    if (isReserved
        || !(symbol.scope() instanceof ClassScope body)
        || !(symbol.declaration() instanceof Declaration.OfVariable variable)
        || variable.method() != null
        || !(variable.value() != null || variable.annotation() == null)
        || !classInfo(body).isEnum()
        || isNonMember(site(body), variable.value())) {
      return Optional.empty();
    }
    return Optional.of(new Type.Literal(Types.instance(body.name()), name));
  }

  private boolean isNonMember(Site site, @Nullable Expr value) {
    return value instanceof Expr.Lambda
        || (value instanceof Expr.Call call
            && (!Decorator.of(site, call).isEmpty()
                || canonicalName(site, call.func()).equals("enum.nonmember")));
  }

  /**
   * The dotted name of what an expression names, with {@code typing_extensions} as {@code typing}.
   */
  public String canonicalName(Site site, Expr expression) {
    return site.resolve(expression).map(symbol -> TypingNames.canonical(symbol.name())).orElse("");
  }

  Type expandPlain(Type.Alias alias) {
    return plainAliases.get(alias);
  }

  Meanings meanings() {
    return meanings;
  }

  private Optional<Meaning> meaningOf(QualifiedName name) {
    Optional<Symbol> symbol = symbols.get(name);
    if (symbol == null) {
      symbol = names.symbol(name);
      symbols.put(name, symbol);
    }
    return symbol.map(meanings::of);
  }
}
