package dev.stubtrace.agent.recorder;

import java.lang.reflect.Field;

/** A private field of Jython's, read where the public way would take a lock or run Python code. */
final class HiddenField {
  private final Field field;

  HiddenField(Class<?> owner, String name) {
    try {
      field = owner.getDeclaredField(name);
      field.setAccessible(true);
    } catch (NoSuchFieldException e) {
      throw new LinkageError("this version of Jython is not supported", e);
    }
  }

  Class<?> type() {
    return field.getType();
  }

  <T> T read(Object owner, Class<T> type) {
    try {
      return type.cast(field.get(owner));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " is closed", e);
    }
  }
}
