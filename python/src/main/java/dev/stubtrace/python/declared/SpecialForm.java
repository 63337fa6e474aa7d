package dev.stubtrace.python.declared;

import dev.stubtrace.python.type.QualifiedName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of {@code typing} and its relatives whose meaning no stub can state. */
public enum SpecialForm {
  ANY("Any"),
  NEVER("Never", "NoReturn"),
  SELF("Self"),
  LITERAL_STRING("LiteralString"),
  UNION("Union"),
  OPTIONAL("Optional"),
  CALLABLE("Callable"),
  CONCATENATE("Concatenate"),
  LITERAL("Literal"),
  ANNOTATED("Annotated"),
  TYPE_GUARD("TypeGuard"),
  TYPE_IS("TypeIs"),
  TYPE_FORM("TypeForm"),
  UNPACK("Unpack"),
  GENERIC("Generic"),
  PROTOCOL("Protocol"),
  TYPED_DICT("TypedDict"),
  TYPE_ALIAS("TypeAlias"),
  CLASS_VAR("ClassVar"),
  FINAL("Final"),
  REQUIRED("Required"),
  NOT_REQUIRED("NotRequired"),
  READ_ONLY("ReadOnly"),
  INIT_VAR,
  INCOMPLETE;

  private static final Map<String, SpecialForm> BY_NAME = new HashMap<>();

  static {
    for (SpecialForm form : values()) {
      form.spellings.forEach(spelling -> BY_NAME.put(spelling, form));
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  SpecialForm(String... spellings) {
    this.spellings = List.of(spellings);
  }

  static Optional<SpecialForm> of(QualifiedName name) {
    return switch (TypingNames.canonical(name)) {
      case "dataclasses.InitVar" -> Optional.of(INIT_VAR);
      case "_typeshed.Incomplete" -> Optional.of(INCOMPLETE);
      default ->
          Optional.ofNullable(TypingNames.isTyping(name) ? BY_NAME.get(name.qualname()) : null);
    };
  }

  /** Whether it says something of a variable, around the variable's type. */
  public boolean isQualifier() {
    return compareTo(TYPE_ALIAS) >= 0 && compareTo(INIT_VAR) <= 0;
  }

  @Override
  public String toString() {
    return spellings.isEmpty() ? (this == INIT_VAR ? "InitVar" : "Incomplete") : spellings.get(0);
  }
}
