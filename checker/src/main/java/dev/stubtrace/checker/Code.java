package dev.stubtrace.checker;

import java.util.Locale;

/**
 * The kinds of finding. Each is described in {@code docs/checker.md}, and keeps its name for ever.
 */
public enum Code {
  SYNTAX,
  STUB_CONTENT,
  CONDITION,
  UNDEFINED_NAME,
  UNRESOLVED_IMPORT,
  PYTHON_VERSION,
  NOT_EXPORTED,
  DUNDER_ALL,
  REDEFINITION,
  INVALID_TYPE,
  TYPE_ARGUMENTS,
  TYPE_BOUND,
  TYPE_VARIABLE,
  VARIANCE,
  LITERAL,
  PARAM_SPEC,
  QUALIFIER,
  ALIAS,
  BASE_CLASS,
  ABSTRACT_CLASS,
  PROTOCOL,
  TYPED_DICT,
  FIELDS,
  ENUM,
  SIGNATURE,
  DECORATOR,
  DEFAULT_VALUE,
  OVERLOAD,
  OVERLOAD_UNREACHABLE,
  OVERLOAD_OVERLAP,
  INCOMPATIBLE_OVERRIDE,
  FINAL,
  MISSING_DEFINITION,
  SURPLUS_DEFINITION,
  SOURCE_KIND,
  SOURCE_PARAMETER,
  SOURCE_DEFAULT,
  SOURCE_RESULT,
  SOURCE_ALL,
  TRACE_ARGUMENT,
  TRACE_RESULT,
  TRACE_VARIABLE,
  RUNTIME_KIND,
  RUNTIME_CONSTRUCTOR,
  RUNTIME_RESULT,
  RUNTIME_DESCRIPTOR,
  RUNTIME_MISSING;

  /** Whether a type checker could find it too, since it needs nothing but the stub. */
  boolean isStatic() {
    return compareTo(FINAL) <= 0;
  }

  /** The name that users see, such as {@code undefined-name}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
