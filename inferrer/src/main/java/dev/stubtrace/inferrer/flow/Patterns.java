package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.MatchCase;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Pattern;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@code match} statement as the tests and assignments that it stands for. */
final class Patterns {
  private final Frame frame;
  private final Narrowing narrowing;

  Patterns(Frame frame) {
    this.frame = frame;
    this.narrowing = new Narrowing(frame);
  }

  void match(Stmt.Match match) {
    Type remaining = frame.expressions.evaluate(match.subject());
    Environment after = Environment.UNREACHABLE;
    for (MatchCase option : match.cases()) {
      Narrowing.Split split = split(option.pattern(), remaining);
      Conditions.Branches branches = frame.conditions.apply(match.subject(), split);
      Environment unmatched =
          isIrrefutable(option.pattern()) ? Environment.UNREACHABLE : branches.whenFalse();
      frame.environment = branches.whenTrue();
      if (option.guard() == null) {
        remaining = split.otherwise();
      } else {
        Conditions.Branches guard = frame.conditions.test(option.guard());
        unmatched = unmatched.merge(guard.whenFalse(), frame.algebra);
        frame.environment = guard.whenTrue();
      }
      frame.statements.block(option.body());
      after = after.merge(frame.environment, frame.algebra);
      frame.environment = unmatched;
    }
    frame.merge(after);
  }

  private static boolean isIrrefutable(Pattern pattern) {
    return pattern instanceof Pattern.MatchAs capture
        && (capture.pattern() == null || isIrrefutable(capture.pattern()));
  }

  private Narrowing.Split split(Pattern pattern, Type subject) {
    if (pattern instanceof Pattern.MatchValue value) {
      return narrowing.byEquality(subject, List.of(frame.expressions.evaluate(value.value())));
    } else if (pattern instanceof Pattern.MatchSingleton singleton) {
      return narrowing.byEquality(subject, List.of(LiteralValues.typeOf(singleton.value())));
    } else if (pattern instanceof Pattern.MatchAs capture) {
      Narrowing.Split inner =
          capture.pattern() == null
              ? new Narrowing.Split(subject, Types.NEVER)
              : split(capture.pattern(), subject);
      bind(capture.name(), inner.matching());
      return inner;
    } else if (pattern instanceof Pattern.MatchOr options) {
      Narrowing.Split all = new Narrowing.Split(Types.NEVER, subject);
      for (Pattern option : options.patterns()) {
        Narrowing.Split one = split(option, all.otherwise());
        all = new Narrowing.Split(Types.union(all.matching(), one.matching()), one.otherwise());
      }
      return all;
    }
    return pattern instanceof Pattern.MatchClass type
        ? ofClass(type, subject)
        : ofCollection(pattern, subject);
  }

  private Narrowing.Split ofClass(Pattern.MatchClass pattern, Type subject) {
    Narrowing.Split split = narrowing.byClass(subject, frame.conditions.instancesOf(pattern.cls()));
    // A builtin class matches its one positional pattern against the whole value.
    boolean isBuiltin =
        ClassHierarchy.nominal(Probe.erase(split.matching()))
            .filter(type -> type.name().module().equals("builtins"))
            .isPresent();
    pattern.patterns().forEach(part -> split(part, isBuiltin ? split.matching() : Types.UNKNOWN));
    for (int i = 0; i < pattern.kwdAttrs().size(); i++) {
      Type attribute = frame.attributes.read(split.matching(), pattern.kwdAttrs().get(i));
      split(pattern.kwdPatterns().get(i), attribute);
    }
    boolean alwaysFits =
        Stream.concat(pattern.patterns().stream(), pattern.kwdPatterns().stream())
            .allMatch(Patterns::isIrrefutable);
    return alwaysFits ? split : new Narrowing.Split(split.matching(), subject);
  }

  private Narrowing.Split ofCollection(Pattern pattern, Type subject) {
    boolean isMapping = pattern instanceof Pattern.MatchMapping;
    Type kind = Types.typing(isMapping ? "Mapping" : "Sequence");
    Type matching = narrowing.byClass(subject, List.of(kind)).matching();
    Type part = frame.parts.at(matching, isMapping ? Content.VALUE : Content.ITEM);
    Type known = part instanceof Type.Never ? Types.UNKNOWN : part;
    for (Node child : pattern.children()) {
      if (child instanceof Pattern.MatchStar star) {
        bind(star.name(), Types.list(known));
      } else if (child instanceof Pattern inner) {
        split(inner, known);
      }
    }
    if (pattern instanceof Pattern.MatchMapping mapping) {
      bind(mapping.rest(), Types.builtin("dict"));
    }
    return new Narrowing.Split(matching, subject);
  }

  private void bind(@Nullable String name, Type type) {
    if (name != null) {
      frame.variables.assign(name, type, null);
    }
  }
}
