package dev.stubtrace.python.type;

/**
 * One parameter of a signature.
 *
 * @param name empty for a parameter of {@code Callable[[...], R]}, which has none
 * @param type for {@code *args} and {@code **kwargs} the type of each value, a ParamSpec (meaning
 *     its {@code args} or {@code kwargs}), or a {@link Type.Unpacked}
 */
public record Parameter(String name, Kind kind, Type type, boolean hasDefault) {
  /** How an argument reaches the parameter, in the order in which kinds are written. */
  public enum Kind {
    POSITIONAL_ONLY,
    POSITIONAL_OR_KEYWORD,
    VAR_POSITIONAL,
    KEYWORD_ONLY,
    VAR_KEYWORD
  }

  public static Parameter unnamed(Type type) {
    return new Parameter("", Kind.POSITIONAL_ONLY, type, false);
  }

  public Parameter withType(Type newType) {
    return new Parameter(name, kind, newType, hasDefault);
  }

  public boolean isPositional() {
    return kind == Kind.POSITIONAL_ONLY || kind == Kind.POSITIONAL_OR_KEYWORD;
  }

  public boolean isKeyword() {
    return kind == Kind.POSITIONAL_OR_KEYWORD || kind == Kind.KEYWORD_ONLY;
  }

  public boolean isVariadic() {
    return kind == Kind.VAR_POSITIONAL || kind == Kind.VAR_KEYWORD;
  }

  public boolean isRequired() {
    return !hasDefault && !isVariadic();
  }
}
