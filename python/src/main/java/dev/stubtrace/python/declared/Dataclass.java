package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a class is made a dataclass, by {@code dataclasses} or through {@code dataclass_transform}.
 *
 * @param options the keywords given to the decorator, or to the class statement
 * @param transform the keywords given to {@code dataclass_transform}
 * @param specifiers the functions and classes whose calls describe a field, by canonical name
 */
public record Dataclass(List<Keyword> options, List<Keyword> transform, Set<String> specifiers) {
  static Optional<Dataclass> of(ClassInfo info) {
    Site site = info.parameters().site();
    for (Expr decorator : info.body().map(body -> body.node().decorators()).orElse(List.of())) {
      List<Keyword> options = decorator instanceof Expr.Call call ? call.keywords() : List.of();
      if (Decorator.of(site, decorator).contains(Decorator.DATACLASS)) {
        return Optional.of(new Dataclass(options, List.of(), Set.of("dataclasses.field")));
      }
      Optional<Dataclass> transformed =
          site.resolve(decorator instanceof Expr.Call call ? call.func() : decorator)
              .flatMap(symbol -> transformedBy(site.declarations(), symbol, options));
      if (transformed.isPresent()) {
        return transformed;
      }
    }
    return info.body().flatMap(body -> inherited(info, body.node().keywords()));
  }

  public boolean isFrozen() {
    return Constants.flag(options, "frozen", Constants.flag(transform, "frozen_default", false));
  }

  public boolean isKeywordOnly() {
    return Constants.flag(options, "kw_only", Constants.flag(transform, "kw_only_default", false));
  }

  public boolean isOrdered() {
    return Constants.flag(options, "order", Constants.flag(transform, "order_default", false));
  }

  public boolean hasInit() {
    return Constants.flag(options, "init", true);
  }

  private static Optional<Dataclass> inherited(ClassInfo info, List<Keyword> options) {
    Declarations declarations = info.declarations();
    List<ClassInfo> sources = new ArrayList<>(info.mro().subList(1, info.mro().size()));
    if (info.keyword("metaclass").isEmpty()
        && info.metaclass() instanceof Type.Instance metaclass) {
      declarations.classInfo(metaclass.name()).ifPresent(one -> sources.addAll(one.mro()));
    }
    return sources.stream()
        .flatMap(source -> source.body().stream())
        .flatMap(
            body ->
                transform(declarations.site(body.parent()), body.node().decorators(), options)
                    .stream())
        .findFirst();
  }

  private static Optional<Dataclass> transformedBy(
      Declarations declarations, Symbol function, List<Keyword> options) {
    List<Expr> decorators = new ArrayList<>();
    for (Declaration declaration : function.declarations()) {
      if (declaration instanceof Declaration.OfFunction definition) {
        decorators.addAll(definition.node().decorators());
      }
    }
    return transform(declarations.site(function.scope()), decorators, options);
  }

  private static Optional<Dataclass> transform(
      Site site, List<Expr> decorators, List<Keyword> options) {
    for (Expr decorator : decorators) {
      if (decorator instanceof Expr.Call call
          && Decorator.of(site, call).contains(Decorator.DATACLASS_TRANSFORM)) {
        Set<String> specifiers =
            Constants.keyword(call.keywords(), "field_specifiers")
                .flatMap(Constants::items)
                .orElse(List.of())
                .stream()
                .map(specifier -> site.declarations().canonicalName(site, specifier))
                .collect(Collectors.toUnmodifiableSet());
        return Optional.of(new Dataclass(options, call.keywords(), specifiers));
      }
    }
    return Optional.empty();
  }
}
