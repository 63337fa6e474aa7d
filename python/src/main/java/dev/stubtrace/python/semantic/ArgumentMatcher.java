package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which parameter each argument goes to, by Python's rules and whatever the types. */
public final class ArgumentMatcher {
  /**
   * One value on its way to a parameter.
   *
   * @param argument the position of the argument that it is, or that it comes out of
   * @param parameter the position of the parameter
   */
  public record Match(int argument, int parameter, Type value) {}

  private final Program program;
  private final List<Parameter> parameters;
  private final List<Argument> arguments;
  private final List<Match> matches = new ArrayList<>();
  private final boolean[] filled;
  private int nextPosition;
  private @Nullable String failure;

  /** The call need not be valid: whatever finds a parameter is matched. */
  public ArgumentMatcher(Program program, List<Parameter> parameters, List<Argument> arguments) {
    this.program = program;
    this.parameters = parameters;
    this.arguments = arguments;
    this.filled = new boolean[parameters.size()];
    forEach(Argument.Kind.POSITIONAL, Argument.Kind.STAR);
    forEach(Argument.Kind.KEYWORD, Argument.Kind.KEYWORD);
    forEach(Argument.Kind.DOUBLE_STAR, Argument.Kind.DOUBLE_STAR);
    for (int i = 0; i < filled.length; i++) {
      if (!filled[i] && parameters.get(i).isRequired()) {
        fail("no argument for " + describe(parameters.get(i), i));
      }
    }
  }

  static String describe(Parameter parameter, int position) {
    return "parameter "
        + (parameter.name().isEmpty()
            ? String.valueOf(position + 1)
            : "'" + parameter.name() + "'");
  }

  public List<Match> matches() {
    return matches;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  private void forEach(Argument.Kind one, Argument.Kind other) {
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      if (argument.kind() == one || argument.kind() == other) {
        switch (argument.kind()) {
          case POSITIONAL -> positional(i, argument.type());
          case STAR -> star(i, argument.type());
          case KEYWORD -> keyword(i, argument.name(), argument.type());
          case DOUBLE_STAR -> doubleStar(i, argument.type());
        }
      }
    }
  }

  private boolean hasPositionLeft() {
    return nextPosition < parameters.size() && parameters.get(nextPosition).isPositional();
  }

  private void positional(int argument, Type value) {
    int parameter = hasPositionLeft() ? nextPosition++ : indexOf(Kind.VAR_POSITIONAL);
    if (parameter < 0) {
      fail("too many positional arguments");
    } else {
      add(argument, parameter, value);
    }
  }

  /** A collection of unknown length fills what is required and not given otherwise. */
  private void star(int argument, Type collection) {
    Views views = new Views(program);
    Optional<Type.Tuple> fixed = views.tuple(views.bounded(collection)).filter(Type.Tuple::isFixed);
    if (fixed.isPresent()) {
      fixed.get().items().forEach(item -> positional(argument, item));
      return;
    }
    Type item = program.iterated(collection).orElse(Types.UNKNOWN);
    long later =
        arguments.stream()
            .skip(argument + 1L)
            .filter(one -> one.kind() == Argument.Kind.POSITIONAL)
            .count();
    long room =
        parameters.stream().filter(Parameter::isPositional).count()
            - (indexOf(Kind.VAR_POSITIONAL) < 0 ? later : 0);
    while (nextPosition < room
        && parameters.get(nextPosition).isRequired()
        && !isNamed(parameters.get(nextPosition))) {
      add(argument, nextPosition++, item);
    }
    if (indexOf(Kind.VAR_POSITIONAL) >= 0) {
      add(argument, indexOf(Kind.VAR_POSITIONAL), new Type.Unpacked(Types.variadicTuple(item)));
    }
  }

  private boolean isNamed(Parameter parameter) {
    return parameter.isKeyword()
        && arguments.stream().anyMatch(one -> one.name().equals(parameter.name()));
  }

  private void keyword(int argument, String name, Type value) {
    int parameter =
        IntStream.range(0, parameters.size())
            .filter(i -> parameters.get(i).isKeyword() && parameters.get(i).name().equals(name))
            .findFirst()
            .orElse(indexOf(Kind.VAR_KEYWORD));
    if (parameter < 0) {
      fail("no parameter takes the keyword '" + name + "'");
    } else if (filled[parameter] && !parameters.get(parameter).isVariadic()) {
      fail("two arguments for parameter '" + name + "'");
    } else {
      add(argument, parameter, value);
    }
  }

  private void doubleStar(int argument, Type mapping) {
    Views views = new Views(program);
    Optional<List<Field>> keys = views.keys(views.bounded(mapping));
    if (keys.isPresent()) {
      keys.get().forEach(key -> keyword(argument, key.name(), key.type()));
      return;
    }
    Type value =
        program
            .viewAs(mapping, QualifiedName.typing("Mapping"))
            .map(view -> view.argument(1))
            .orElse(Types.UNKNOWN);
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.kind() == Kind.VAR_KEYWORD
          || (parameter.isKeyword() && parameter.isRequired() && !filled[i])) {
        add(argument, i, value);
      }
    }
  }

  private int indexOf(Kind kind) {
    return IntStream.range(0, parameters.size())
        .filter(i -> parameters.get(i).kind() == kind)
        .findFirst()
        .orElse(-1);
  }

  private void add(int argument, int parameter, Type value) {
    filled[parameter] = true;
    matches.add(new Match(argument, parameter, value));
  }

  private void fail(String reason) {
    failure = failure == null ? reason : failure;
  }
}
