package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.MatchCase;
import dev.stubtrace.python.syntax.Pattern;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@code match} statement as the tests and assignments that it stands for. */
record Patterns(Frame frame, Narrowing narrowing) {
  /** Binds the names of a pattern, and divides the subject into what matches and what does not. */
  interface Handler<P extends Pattern> {
    Narrowing.Split split(Patterns patterns, P pattern, Type subject);
  }

  static final Dispatch<Pattern, Handler<Pattern>> KINDS =
      new Dispatch<>(
          on(Pattern.MatchValue.class, Patterns::value),
          on(Pattern.MatchSingleton.class, Patterns::singleton),
          on(Pattern.MatchAs.class, Patterns::capture),
          on(Pattern.MatchStar.class, Patterns::star),
          on(Pattern.MatchOr.class, Patterns::alternatives),
          on(Pattern.MatchClass.class, Patterns::instance),
          on(Pattern.MatchSequence.class, Patterns::sequence),
          on(Pattern.MatchMapping.class, Patterns::mapping));

  Patterns(Frame frame) {
    this(frame, new Narrowing(frame));
  }

  void match(Stmt.Match match) {
    Type remaining = frame.expressions.evaluate(match.subject());
    Environment after = Environment.UNREACHABLE;
    for (MatchCase option : match.cases()) {
      Narrowing.Split split = split(option.pattern(), remaining);
      Conditions.Branches branches = frame.conditions.apply(match.subject(), split);
      Environment unmatched =
          isIrrefutable(option.pattern()) ? Environment.UNREACHABLE : branches.whenFalse();
      frame.state.merge(branches.whenTrue());
      if (option.guard() == null) {
        remaining = split.otherwise();
      } else {
        Conditions.Branches guard = frame.conditions.test(option.guard());
        unmatched = frame.state.either(unmatched, guard.whenFalse());
        frame.state.merge(guard.whenTrue());
      }
      after = frame.state.either(after, frame.statements.from(frame.state.now(), option.body()));
      frame.state.merge(unmatched);
    }
    frame.state.merge(frame.state.now(), after);
  }

  private static boolean isIrrefutable(Pattern pattern) {
    if (pattern instanceof Pattern.MatchOr options) {
      return options.patterns().stream().anyMatch(Patterns::isIrrefutable);
    }
    return pattern instanceof Pattern.MatchAs capture
        && (capture.pattern() == null || isIrrefutable(capture.pattern()));
  }

  private Narrowing.Split split(Pattern pattern, Type subject) {
    boolean isOpen = subject instanceof Type.Never && !frame.isSpecialized();
    return KINDS.handlerOf(pattern).split(this, pattern, isOpen ? Types.UNKNOWN : subject);
  }

  private Narrowing.Split value(Pattern.MatchValue pattern, Type subject) {
    return narrowing.byEquality(subject, List.of(frame.expressions.evaluate(pattern.value())));
  }

  private Narrowing.Split singleton(Pattern.MatchSingleton pattern, Type subject) {
    return narrowing.byEquality(subject, List.of(LiteralValues.typeOf(pattern.value())));
  }

  private Narrowing.Split capture(Pattern.MatchAs pattern, Type subject) {
    Narrowing.Split inner =
        pattern.pattern() == null
            ? new Narrowing.Split(subject, Types.NEVER)
            : split(pattern.pattern(), subject);
    bind(pattern.name(), inner.matching());
    return inner;
  }

  /** The subject is one item. */
  private Narrowing.Split star(Pattern.MatchStar pattern, Type subject) {
    bind(pattern.name(), Types.list(subject));
    return new Narrowing.Split(subject, Types.NEVER);
  }

  /** Each alternative binds the same names, on a path of its own. */
  private Narrowing.Split alternatives(Pattern.MatchOr pattern, Type subject) {
    Environment before = frame.state.now();
    Environment bound = Environment.UNREACHABLE;
    Narrowing.Split all = new Narrowing.Split(Types.NEVER, subject);
    for (Pattern option : pattern.patterns()) {
      frame.state.merge(before);
      Narrowing.Split one = split(option, all.otherwise());
      bound = frame.state.either(bound, frame.state.now());
      all = new Narrowing.Split(Types.union(all.matching(), one.matching()), one.otherwise());
    }
    frame.state.merge(bound);
    return all;
  }

  private Narrowing.Split instance(Pattern.MatchClass pattern, Type subject) {
    Narrowing.Split split = narrowing.byClass(subject, frame.conditions.instancesOf(pattern.cls()));
    for (int i = 0; i < pattern.patterns().size(); i++) {
      split(pattern.patterns().get(i), positional(split.matching(), i));
    }
    for (int i = 0; i < pattern.kwdAttrs().size(); i++) {
      split(
          pattern.kwdPatterns().get(i),
          frame.attributes.read(split.matching(), pattern.kwdAttrs().get(i)));
    }
    boolean alwaysFits =
        Stream.concat(pattern.patterns().stream(), pattern.kwdPatterns().stream())
            .allMatch(Patterns::isIrrefutable);
    return alwaysFits ? split : new Narrowing.Split(split.matching(), subject);
  }

  /** A builtin class matches the whole value, and any other the attribute that it lists there. */
  private Type positional(Type matching, int index) {
    ClassInfo info = frame.classes.infoOf(Probe.erase(matching)).orElse(null);
    if (info == null || info.name().module().equals("builtins")) {
      return info == null ? Types.UNKNOWN : matching;
    }
    List<String> names =
        info.lookUp("__match_args__")
            .flatMap(new ConstantValues(frame.program)::of)
            .map(listed -> listed.children().stream().map(Patterns::textOf).toList())
            .orElseGet(() -> info.fields(info.selfType()).stream().map(Field::name).toList());
    return index < names.size() ? frame.attributes.read(matching, names.get(index)) : Types.UNKNOWN;
  }

  private static String textOf(Type name) {
    return name instanceof Type.Literal text ? text.value() : "";
  }

  private Narrowing.Split sequence(Pattern.MatchSequence pattern, Type subject) {
    Type matching = narrowing.byClass(subject, List.of(Types.typing("Sequence"))).matching();
    List<Pattern> parts = pattern.patterns();
    boolean afterStar = false;
    for (int i = 0; i < parts.size(); i++) {
      boolean isStar = parts.get(i) instanceof Pattern.MatchStar;
      split(
          parts.get(i),
          isStar
              ? frame.parts.at(matching, Content.ITEM)
              : frame.containers.itemAt(matching, afterStar ? i - parts.size() : i));
      afterStar |= isStar;
    }
    return new Narrowing.Split(matching, subject);
  }

  private Narrowing.Split mapping(Pattern.MatchMapping pattern, Type subject) {
    Type matching = narrowing.byClass(subject, List.of(Types.typing("Mapping"))).matching();
    Type anyValue = frame.parts.at(matching, Content.VALUE);
    for (int i = 0; i < pattern.keys().size(); i++) {
      Optional<Type> field =
          Constants.text(pattern.keys().get(i))
              .flatMap(key -> frame.containers.fieldOf(matching, key));
      split(pattern.patterns().get(i), field.orElse(anyValue));
    }
    bind(pattern.rest(), Types.dict(frame.parts.at(matching, Content.ITEM), anyValue));
    return new Narrowing.Split(matching, subject);
  }

  private void bind(@Nullable String name, Type type) {
    if (name != null) {
      frame.variables.assign(name, type, null);
    }
  }

  private static <P extends Pattern> Map.Entry<Class<? extends Pattern>, Handler<Pattern>> on(
      Class<P> kind, Handler<P> handler) {
    return Map.entry(
        kind, (patterns, pattern, subject) -> handler.split(patterns, kind.cast(pattern), subject));
  }
}
