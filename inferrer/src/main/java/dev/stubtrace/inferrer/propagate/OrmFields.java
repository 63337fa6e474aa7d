package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the fields of Django's and SQLAlchemy's models hold, by the class that declares them. */
record OrmFields(Codebase codebase) {
  private static final Set<String> PACKAGES = Set.of("django", "sqlalchemy");
  private static final Map<String, Type> VALUES =
      Stream.of(
              holding(Types.STR, "CharField TextField GenericIPAddressField FilePathField String"),
              holding(Types.INT, "IntegerField AutoField Integer"),
              holding(Types.FLOAT, "FloatField Float"),
              holding(Types.BOOL, "BooleanField Boolean"),
              holding(Types.BYTES, "BinaryField LargeBinary"),
              holding(Types.instance("decimal", "Decimal"), "DecimalField Numeric"),
              holding(Types.instance("uuid", "UUID"), "UUIDField"),
              holding(Types.instance("datetime", "datetime"), "DateTimeField DateTime"),
              holding(Types.instance("datetime", "date"), "DateField Date"),
              holding(Types.instance("datetime", "time"), "TimeField Time"),
              holding(Types.instance("datetime", "timedelta"), "DurationField Interval"),
              holding(Types.ANY, "JSONField JSON"),
              holding(Types.UNKNOWN, "Enum TypeDecorator"))
          .flatMap(entries -> entries)
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  /** Unknown where the declaration does not tell. */
  Type valueOf(Scope scope, Expr.Call field) {
    Site site = codebase.program().site(scope);
    Stream<Type> declared =
        Stream.concat(Stream.of(field.func()), field.args().stream())
            .flatMap(one -> kindsOf(site, one))
            .filter(VALUES::containsKey)
            .map(VALUES::get);
    Type value =
        targetOf(site, field, "ForeignKey")
            .<Type>map(model -> Types.instance(model.name()))
            .or(declared::findFirst)
            .orElse(Types.UNKNOWN);
    return !value.isDynamic() && nullability(field).orElse(false) ? Types.optional(value) : value;
  }

  /** What the run showed of a relationship, with the model that it names for the items. */
  Type withItems(Scope scope, Expr.Call field, Type seen) {
    return seen instanceof Type.Instance collection
            && collection.name().module().equals("builtins")
            && collection.arguments().size() == 1
        ? targetOf(codebase.program().site(scope), field, "relationship")
            .<Type>map(model -> Types.instance(collection.name(), Types.instance(model.name())))
            .orElse(seen)
        : seen;
  }

  private Optional<ClassInfo> targetOf(Site site, Expr.Call field, String kind) {
    boolean isOfKind =
        kindsOf(site, field.func()).anyMatch(kind::equals)
            || (field.func() instanceof Expr.Name name && name.id().equals(kind));
    return isOfKind && !field.args().isEmpty()
        ? modelNamed(site, field.args().get(0))
        : Optional.empty();
  }

  /** Empty where the field does not say. A key is None only until the row is saved. */
  static Optional<Boolean> nullability(Expr.Call field) {
    if (Constants.flag(field.keywords(), "primary_key", false)) {
      return Optional.of(false);
    }
    return Stream.of("null", "nullable")
        .filter(option -> Constants.keyword(field.keywords(), option).isPresent())
        .findFirst()
        .map(option -> Constants.flag(field.keywords(), option, true));
  }

  /** A type that comes through an object, as {@code db.String} does, is known by its name alone. */
  private Stream<String> kindsOf(Site site, Expr expression) {
    Expr named = expression instanceof Expr.Call call ? call.func() : expression;
    return classNamed(site, named)
        .map(OrmFields::ancestry)
        .orElseGet(
            () ->
                named instanceof Expr.Attribute member ? Stream.of(member.attr()) : Stream.empty());
  }

  /** A model may be named by text, with its application's label before it. */
  private Optional<ClassInfo> modelNamed(Site site, Expr target) {
    String quoted = Constants.text(target).orElse(null);
    if (quoted == null) {
      return classNamed(site, target);
    } else if (quoted.equals("self")) {
      return codebase.program().classInfo(site.scope().name());
    }
    String name = quoted.substring(quoted.lastIndexOf('.') + 1);
    return codebase
        .program()
        .classInfo(site.scope().module().name().member(name))
        .or(() -> onlyClassNamed(name));
  }

  private Optional<ClassInfo> onlyClassNamed(String name) {
    List<ClassInfo> found =
        codebase.classes().stream().filter(one -> one.name().qualname().equals(name)).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private Optional<ClassInfo> classNamed(Site site, Expr expression) {
    return codebase.program().declarations().classOf(site.meaning(expression));
  }

  private static Stream<String> ancestry(ClassInfo info) {
    return info.mro().stream()
        .map(ClassInfo::name)
        .filter(name -> PACKAGES.contains(ModuleNames.parts(name.module()).get(0)))
        .map(QualifiedName::simpleName);
  }

  private static Stream<Map.Entry<String, Type>> holding(Type value, String classes) {
    return Stream.of(classes.split(" ", -1)).map(name -> Map.entry(name, value));
  }
}
