package dev.stubtrace.tracer.store;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one record from left to right. */
final class RecordFields {
  /** Reads one value. */
  interface Field<T> {
    T read() throws IOException;
  }

  private final JsonReader json;

  RecordFields(String line) {
    json = new JsonReader(new StringReader(line));
    json.setStrictness(Strictness.STRICT);
  }

  String text() throws IOException {
    return json.nextString();
  }

  long number() throws IOException {
    return json.nextLong();
  }

  boolean flag() throws IOException {
    return json.nextBoolean();
  }

  <E extends Enum<E>> E word(E[] choices) throws IOException {
    String word = text();
    for (E choice : choices) {
      if (TraceFormat.word(choice).equals(word)) {
        return choice;
      }
    }
    throw new DamagedRecord("a field has an unknown value");
  }

  /** Reads an id, and returns what an earlier record defined it as. */
  <T> T reference(Map<Long, T> definitions) throws IOException {
    T defined = definitions.get(number());
    if (defined == null) {
      throw new DamagedRecord("it refers to a record that is missing");
    }
    return defined;
  }

  <T> @Nullable T optional(Field<T> field) throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return null;
    }
    return field.read();
  }

  /** Reads an array of any length, an item at a time. */
  <T> List<T> list(Field<T> item) throws IOException {
    return group(
        () -> {
          List<T> items = new ArrayList<>();
          while (json.hasNext()) {
            items.add(item.read());
          }
          return items;
        });
  }

  /** Reads an array whose items make up one value. */
  <T> T group(Field<T> content) throws IOException {
    json.beginArray();
    T value = content.read();
    json.endArray();
    return value;
  }

  void requireEnd() throws IOException {
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new DamagedRecord("there is text after the record");
    }
  }
}
