package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The standard calls that make a class. */
public enum ClassFactory {
  NEW_TYPE,
  NAMED_TUPLE,
  UNTYPED_NAMED_TUPLE,
  TYPED_DICT,
  ENUM;

  static Optional<ClassFactory> named(String callee, Expr.Call call) {
    if (call.args().isEmpty()) {
      return Optional.empty();
    }
    return switch (callee) {
      case "typing.NewType" -> Optional.of(NEW_TYPE);
      case "typing.NamedTuple" -> Optional.of(NAMED_TUPLE);
      case "collections.namedtuple" -> Optional.of(UNTYPED_NAMED_TUPLE);
      case "typing.TypedDict" -> Optional.of(TYPED_DICT);
      case "enum.Enum", "enum.IntEnum", "enum.StrEnum", "enum.Flag", "enum.IntFlag" ->
          Optional.of(ENUM);
      default -> Optional.empty();
    };
  }

  /** The fields that a call of this factory lists. */
  public List<Field> fields(Site site, Expr.Call call) {
    Expr written =
        call.args().size() > 1
            ? call.args().get(1)
            : Constants.keyword(call.keywords(), "field_names").orElse(null);
    if (written == null) {
      return List.of();
    }
    Expr listed = constantBehind(site, written);
    return switch (this) {
      case NEW_TYPE -> List.of();
      case TYPED_DICT -> keys(site, listed, Constants.flag(call.keywords(), "total", true));
      case NAMED_TUPLE -> pairs(site, listed);
      case UNTYPED_NAMED_TUPLE, ENUM -> untyped(listed, call);
    };
  }

  /** The value of a name that this module binds once, and any other expression as it is. */
  private static Expr constantBehind(Site site, Expr expression) {
    return site.resolve(expression)
        .filter(
            symbol ->
                symbol.declarations().size() == 1
                    && symbol.scope().module().equals(site.scope().module()))
        .map(
            symbol ->
                symbol.declaration() instanceof Declaration.OfVariable variable
                    ? variable.value()
                    : null)
        .orElse(expression);
  }

  private static List<Field> keys(Site site, Expr listed, boolean total) {
    List<Field> fields = new ArrayList<>();
    for (DictEntry entry :
        listed instanceof Expr.Dict dict ? dict.entries() : List.<DictEntry>of()) {
      Constants.text(entry.key())
          .ifPresent(
              key ->
                  fields.add(Field.key(key, entry.span(), site.annotation(entry.value()), total)));
    }
    return fields;
  }

  private static List<Field> pairs(Site site, Expr listed) {
    List<Field> fields = new ArrayList<>();
    for (Expr pair : Constants.items(listed).orElse(List.of())) {
      List<Expr> parts = Constants.items(pair).orElse(List.of());
      if (parts.size() == 2) {
        Constants.text(parts.get(0))
            .ifPresent(
                name -> fields.add(Field.item(name, pair.span(), site.type(parts.get(1)), false)));
      }
    }
    return fields;
  }

  private static List<Field> untyped(Expr listed, Expr.Call call) {
    // "x y".split() lists the same names as "x y".
    Expr text =
        listed instanceof Expr.Call split
                && split.func() instanceof Expr.Attribute method
                && method.attr().equals("split")
            ? method.value()
            : listed;
    List<String> names =
        Constants.text(text)
            .map(words -> Arrays.stream(words.split("[,\\s]+", -1)).filter(name -> !name.isEmpty()))
            .orElseGet(
                () ->
                    Constants.items(listed).orElse(List.of()).stream()
                        .flatMap(item -> Constants.text(item).stream()))
            .toList();
    int defaults =
        Constants.keyword(call.keywords(), "defaults")
            .flatMap(Constants::items)
            .map(List::size)
            .orElse(0);
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                Field.item(
                    names.get(i), listed.span(), Types.UNKNOWN, i >= names.size() - defaults))
        .toList();
  }
}
