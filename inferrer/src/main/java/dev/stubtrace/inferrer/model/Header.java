package dev.stubtrace.inferrer.model;

import dev.stubtrace.python.syntax.ParameterNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One signature of a function, as its {@code def} line gives it. */
public record Header(List<Slot> parameters, Annotation result) {
  /** The name of the result, which no parameter can have. */
  public static final String RESULT = "return";

  /**
   * One parameter.
   *
   * @param annotation null for a receiver that its author left bare
   * @param defaultValue a simple default as written, {@code ...} for any other
   */
  public record Slot(
      String name,
      ParameterNode.Kind kind,
      @Nullable Annotation annotation,
      @Nullable Term defaultValue) {
    public static Slot receiver(String name) {
      return new Slot(name, ParameterNode.Kind.POSITIONAL_OR_KEYWORD, null, null);
    }

    /** An ordinary one without a default. */
    public static Slot of(String name, Annotation annotation) {
      return new Slot(name, ParameterNode.Kind.POSITIONAL_OR_KEYWORD, annotation, null);
    }

    public boolean isVariadic() {
      return kind == ParameterNode.Kind.VAR_POSITIONAL || kind == ParameterNode.Kind.VAR_KEYWORD;
    }

    public boolean isPositional() {
      return kind.compareTo(ParameterNode.Kind.VAR_POSITIONAL) < 0;
    }

    public Slot withAnnotation(@Nullable Annotation newAnnotation) {
      return new Slot(name, kind, newAnnotation, defaultValue);
    }

    public Slot withDefault(@Nullable Term newDefault) {
      return new Slot(name, kind, annotation, newDefault);
    }

    public Slot withKind(ParameterNode.Kind newKind) {
      return new Slot(name, newKind, annotation, defaultValue);
    }
  }

  public Header {
    parameters = List.copyOf(parameters);
  }

  /** The annotations of the parameters, and then that of the result. */
  public List<Annotation> annotations() {
    List<Annotation> all = new ArrayList<>();
    parameters.forEach(slot -> Stream.ofNullable(slot.annotation()).forEach(all::add));
    all.add(result);
    return all;
  }

  /** The annotation of a parameter, or of the {@link #RESULT}. */
  public Optional<Annotation> annotationOf(String name) {
    return name.equals(RESULT)
        ? Optional.of(result)
        : parameters.stream()
            .filter(slot -> slot.name().equals(name))
            .findFirst()
            .map(Slot::annotation);
  }

  public Header mapParameters(UnaryOperator<Slot> function) {
    return new Header(parameters.stream().map(function).toList(), result);
  }

  public Header map(UnaryOperator<Annotation> function) {
    List<Slot> mapped = new ArrayList<>();
    for (Slot parameter : parameters) {
      Annotation annotation = parameter.annotation();
      mapped.add(
          annotation == null ? parameter : parameter.withAnnotation(function.apply(annotation)));
    }
    return new Header(mapped, function.apply(result));
  }
}
