package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * The key of a cache: what is asked, and about which types.
 *
 * <p>Equal unions may list their members in different orders, and an answer keeps the order of its
 * question. So the order is part of the key. Otherwise a stub would depend on which thread asked
 * first.
 */
public final class Question {
  private final Object topic;
  private final Type subject;
  private final List<Argument> arguments;
  private final int hash;
  private final int spelling;

  public Question(Object topic, Type subject) {
    this(topic, subject, List.of());
  }

  public Question(Object topic, Type subject, List<Argument> arguments) {
    this.topic = topic;
    this.subject = subject;
    this.arguments = arguments;
    int ofValues = subject.hashCode();
    int ofOrder = subject.spelling();
    for (int i = 0; i < arguments.size(); i++) {
      ofValues = ofValues * 31 + arguments.get(i).hashCode();
      ofOrder = ofOrder * 31 + arguments.get(i).type().spelling();
    }
    this.hash = (ofValues * 31 + topic.hashCode()) * 31 + ofOrder;
    this.spelling = ofOrder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Question that
        && hash == that.hash
        && spelling == that.spelling
        && topic.equals(that.topic)
        && subject.equals(that.subject)
        && (arguments.isEmpty() ? that.arguments.isEmpty() : arguments.equals(that.arguments));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
