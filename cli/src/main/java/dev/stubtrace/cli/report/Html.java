package dev.stubtrace.cli.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A piece of a page. Text gets in only through {@link #text}, which escapes it. */
final class Html {
  static final Html EMPTY = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  static Html text(Object value) {
    return new Html(
        value
            .toString()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::toString).collect(Collectors.joining()));
  }

  static Tag tag(String name) {
    return new Tag(name, "");
  }

  static Tag tag(String name, String cssClass) {
    return tag(name).with("class", cssClass);
  }

  @Override
  public String toString() {
    return markup;
  }

  /** An element that still lacks its content. */
  record Tag(String name, String attributes) {
    Tag with(String attribute, Object value) {
      return new Tag(name, attributes + " " + attribute + "=\"" + Html.text(value) + "\"");
    }

    Html text(Object value) {
      return of(Html.text(value));
    }

    Html of(Html... content) {
      return of(Stream.of(content));
    }

    Html of(Stream<Html> content) {
      return new Html("<" + name + attributes + ">" + join(content) + "</" + name + ">");
    }
  }
}
