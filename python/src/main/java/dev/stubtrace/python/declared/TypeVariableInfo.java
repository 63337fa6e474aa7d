package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Lazy;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.TypeParam;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Type.Variable.Kind;
import dev.stubtrace.python.type.Variance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of a type variable. Its name and kind are known at once, and its bound is read
 * only on demand, since a bound may mention the very class that the variable belongs to.
 */
public final class TypeVariableInfo {
  /** The declaration as written, which all bindings of one variable share. */
  public record Written(
      String name,
      Kind kind,
      boolean isBracketed,
      Variance variance,
      @Nullable Expr bound,
      List<Expr> constraints,
      @Nullable Expr defaultValue) {}

  private final Written written;
  private final Site site;
  private final Lazy<Type.Variable> variable;

  private TypeVariableInfo(Written written, Site site, String owner) {
    this.written = written;
    this.site = site;
    Type.Variable plain =
        new Type.Variable(written.name, owner, written.kind).withVariance(written.variance);
    this.variable = new Lazy<>(() -> read(plain, site), () -> plain);
  }

  static Optional<Kind> kindMadeBy(String callee) {
    return switch (callee) {
      case "typing.TypeVar" -> Optional.of(Kind.TYPE_VAR);
      case "typing.ParamSpec" -> Optional.of(Kind.PARAM_SPEC);
      case "typing.TypeVarTuple" -> Optional.of(Kind.TYPE_VAR_TUPLE);
      default -> Optional.empty();
    };
  }

  /** One made by a call such as {@code TypeVar("T")}, not yet bound by any definition. */
  static TypeVariableInfo assigned(Site site, Symbol symbol, Kind kind, Expr.Call call) {
    List<Keyword> keywords = call.keywords();
    Written written =
        new Written(
            symbol.name().simpleName(),
            kind,
            false,
            varianceOf(keywords),
            Constants.keyword(keywords, "bound")
                .filter(bound -> !Constants.isNone(bound))
                .orElse(null),
            call.args().stream().skip(1).toList(),
            Constants.keyword(keywords, "default").orElse(null));
    return new TypeVariableInfo(written, site, symbol.name().module());
  }

  static TypeVariableInfo bracketed(Site site, TypeParam node, String owner) {
    List<Expr> constraints = node.bound() instanceof Expr.Tuple tuple ? tuple.elts() : List.of();
    Written written =
        new Written(
            node.name(),
            Kind.valueOf(node.kind().name()),
            true,
            Variance.INFERRED,
            constraints.isEmpty() ? node.bound() : null,
            constraints,
            node.defaultValue());
    return new TypeVariableInfo(written, site, owner);
  }

  /** The same variable as a definition binds it; its default may name its fellow parameters. */
  TypeVariableInfo boundBy(String owner, List<TypeVariableInfo> fellows) {
    return new TypeVariableInfo(written, site.withParameters(fellows), owner);
  }

  public Written written() {
    return written;
  }

  public String name() {
    return written.name;
  }

  public Kind kind() {
    return written.kind;
  }

  public boolean isBracketed() {
    return written.isBracketed;
  }

  public boolean hasDefault() {
    return written.defaultValue != null;
  }

  public Type.Variable variable() {
    return variable.get();
  }

  /** Reads the bound, the constraints and the default again, for an observer. */
  public void replay(TypeExpressionListener observer) {
    read(variable(), site.observedBy(observer));
  }

  @SuppressWarnings("ReferenceEquality") // Two declarations may well read the same.
  public boolean hasSameOrigin(TypeVariableInfo other) {
    return written == other.written;
  }

  private Type.Variable read(Type.Variable plain, Site where) {
    Expr bound = written.bound;
    Expr defaultValue = written.defaultValue;
    return plain
        .withBound(bound == null ? null : where.type(bound))
        .withConstraints(written.constraints.stream().map(where::type).toList())
        .withDefault(defaultValue == null ? null : readDefault(where, defaultValue));
  }

  private Type readDefault(Site where, Expr value) {
    List<TypeVariableInfo> visible = new ArrayList<>(where.parameters());
    TypeParameters.mentionedIn(where, List.of(value)).stream()
        .filter(other -> where.bindingOf(other).isEmpty())
        .forEach(visible::add);
    return new TypeArguments(where.withParameters(visible)).valueFor(written.kind, value);
  }

  private static Variance varianceOf(List<Keyword> keywords) {
    if (Constants.flag(keywords, "covariant", false)) {
      return Variance.COVARIANT;
    } else if (Constants.flag(keywords, "contravariant", false)) {
      return Variance.CONTRAVARIANT;
    }
    return Constants.flag(keywords, "infer_variance", false)
        ? Variance.INFERRED
        : Variance.INVARIANT;
  }
}
