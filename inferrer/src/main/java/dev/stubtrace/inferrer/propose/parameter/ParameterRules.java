package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.propose.ClassVariables;
import dev.stubtrace.inferrer.propose.DeclaredRecords;
import dev.stubtrace.inferrer.propose.OpenParts;
import dev.stubtrace.inferrer.propose.ProjectTypes;
import dev.stubtrace.inferrer.propose.Rule;
import java.util.List;

/** The rules for parameters, in the order of preference. */
public final class ParameterRules {
  public static final List<Rule> ALL =
      List.of(
          new SpecialParameters(),
          new SelfParameters(),
          new LoneText(),
          new ClassVariables(),
          new ProjectTypes(),
          new RecursiveData(),
          new DeclaredRecords(),
          new ReadRecords(),
          new StarredArguments(),
          new UnreadValues(),
          new Callbacks(),
          new Streams(),
          new Buffers(),
          new Paths(),
          new AnyException(),
          new AnyKey(),
          new AnyObject(),
          new LiteralParameters(),
          new Protocols(),
          new BaseClasses(),
          new HandledTypes(),
          new Conversions(),
          new AbstractCollections(),
          new MixedCollections(),
          new UsualTypes(),
          new UnseenTypes(),
          new OpenParts());

  private ParameterRules() {}
}
