package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Collects the fields of dataclasses and named tuples, and the keys of TypedDicts. */
final class Fields {
  private static final List<String> DEFAULT_KEYWORDS =
      List.of("default", "default_factory", "factory");
  private static final QualifiedName KEYWORD_MARKER = new QualifiedName("dataclasses", "KW_ONLY");

  private Fields() {}

  static List<Field> of(ClassInfo info, Type.Instance instance) {
    Map<String, Field> fields = new LinkedHashMap<>();
    List<ClassInfo> ancestors = new ArrayList<>(info.mro());
    Collections.reverse(ancestors);
    for (ClassInfo ancestor : ancestors) {
      for (Field field : ancestor.ownFields()) {
        fields.put(
            field.name(),
            field.withType(field.type().substitute(info.bindingsOf(ancestor, instance))));
      }
    }
    return List.copyOf(fields.values());
  }

  static List<Field> declaredIn(ClassInfo info, ClassScope body) {
    Optional<ClassInfo> factoryBase = info.header().factoryBase();
    if (factoryBase.isPresent()) {
      return factoryBase.get().ownFields();
    } else if (!info.isNamedTuple() && !info.isTypedDict()) {
      return info.dataclass()
          .map(dataclass -> ofDataclass(info.declarations().site(body), dataclass))
          .orElse(List.of());
    }
    Site site = info.declarations().site(body);
    boolean total = Constants.flag(body.node().keywords(), "total", true);
    List<Field> fields = new ArrayList<>();
    forEachAnnotated(
        site,
        (name, line) -> {
          QualifiedType annotation = site.annotation(line.annotation());
          fields.add(
              info.isNamedTuple()
                  ? Field.item(name, line.span(), annotation.type(), line.value() != null)
                  : Field.key(name, line.span(), annotation, total));
        });
    return List.copyOf(fields);
  }

  private static List<Field> ofDataclass(Site site, Dataclass dataclass) {
    List<Field> fields = new ArrayList<>();
    boolean keywordOnly = dataclass.isKeywordOnly();
    for (Stmt statement : site.scope().statements()) {
      if (statement instanceof Stmt.AnnAssign line && line.target() instanceof Expr.Name name) {
        QualifiedType annotation = site.annotation(line.annotation());
        if (site.resolve(line.annotation())
            .filter(one -> one.name().equals(KEYWORD_MARKER))
            .isPresent()) {
          keywordOnly = true;
        } else if (!annotation.has(SpecialForm.CLASS_VAR)
            && !annotation.has(SpecialForm.TYPE_ALIAS)) {
          Optional<Expr.Call> specifier = specifier(site, dataclass, line.value());
          boolean hasDefault = specifier.map(Fields::givesDefault).orElse(line.value() != null);
          Field.Passing passing =
              passing(specifier.map(Expr.Call::keywords).orElse(List.of()), keywordOnly);
          fields.add(
              new Field(
                  name.id(),
                  line.span(),
                  annotation.type(),
                  hasDefault,
                  dataclass.isFrozen(),
                  passing));
        }
      }
    }
    return List.copyOf(fields);
  }

  private static Optional<Expr.Call> specifier(
      Site site, Dataclass dataclass, @Nullable Expr value) {
    return value instanceof Expr.Call call
            && dataclass.specifiers().contains(site.declarations().canonicalName(site, call.func()))
        ? Optional.of(call)
        : Optional.empty();
  }

  private static boolean givesDefault(Expr.Call specifier) {
    return !specifier.args().isEmpty()
        || DEFAULT_KEYWORDS.stream()
            .anyMatch(name -> Constants.keyword(specifier.keywords(), name).isPresent());
  }

  private static Field.Passing passing(List<Keyword> options, boolean keywordOnly) {
    if (!Constants.flag(options, "init", true)) {
      return Field.Passing.NOT_PASSED;
    }
    return Constants.flag(options, "kw_only", keywordOnly)
        ? Field.Passing.KEYWORD
        : Field.Passing.POSITION_OR_KEYWORD;
  }

  private static void forEachAnnotated(Site site, BiConsumer<String, Stmt.AnnAssign> action) {
    for (Stmt statement : site.scope().statements()) {
      if (statement instanceof Stmt.AnnAssign line && line.target() instanceof Expr.Name name) {
        action.accept(name.id(), line);
      }
    }
  }
}
