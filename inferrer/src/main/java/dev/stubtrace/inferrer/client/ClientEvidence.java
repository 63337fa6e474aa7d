package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the clients pass to the code, what they ask of its values, and what they override. */
public final class ClientEvidence {
  public static final ClientEvidence NONE = new ClientEvidence();

  private final Map<Probe, List<Located<Use>>> uses = new HashMap<>();
  private final Map<Slot, List<Located<Type>>> values = new HashMap<>();
  private final Set<Slot> classVariables = new HashSet<>();

  ClientEvidence() {}

  /** The uses of a result or a variable, or of a part of one. */
  public List<Located<Use>> usesOf(Probe probe) {
    return uses.getOrDefault(probe, List.of());
  }

  /** What a checker sees passed to a parameter, or returned by the overrides of a method. */
  public List<Located<Type>> valuesOf(Slot slot) {
    return values.getOrDefault(slot, List.of());
  }

  /** Whether a subclass overrides an attribute with a {@code ClassVar}. */
  public boolean isClassVariable(Slot slot) {
    return classVariables.contains(slot);
  }

  void add(Summary summary, String module, ExpectedFailures failures) {
    for (Use use : summary.uses()) {
      if (!use.probe().isInParameter() && !failures.includes(use.line())) {
        uses.computeIfAbsent(use.probe(), key -> new ArrayList<>())
            .add(new Located<>(use, module, use.line()));
      }
    }
    for (Flow flow : summary.flows()) {
      if (flow.kind() == Flow.Kind.ARGUMENT && !failures.includes(flow.line())) {
        Type argument = Probe.replaceAll(flow.type(), ClientEvidence::asHandedOut);
        add(flow.target(), new Located<>(argument, module, flow.line()));
      }
    }
  }

  /** {@code whole} holds the clients too. */
  void addOverrides(Evidence evidence, Codebase whole) {
    Overrides overrides = new Overrides(whole);
    for (Routine method : whole.routines()) {
      if (!evidence.codebase().holds(method.definition())) {
        for (Routine base : overrides.basesOf(method)) {
          Type result = method.header().writtenResult().orElseGet(() -> evidence.resultOf(method));
          add(
              new Slot.OfResult(base),
              new Located<>(
                  evidence.algebra().plain(result), method.definition().module(), method.line()));
        }
      }
    }
    for (ClassInfo info : whole.classes()) {
      if (!evidence.codebase().holds(info.name())) {
        info.body().stream()
            .flatMap(body -> body.symbols().stream())
            .map(symbol -> symbol.name().simpleName())
            .filter(name -> declaresClassVariable(info, name, whole.program()))
            .forEach(name -> classVariables.add(whole.attribute(info, name)));
      }
    }
  }

  private static boolean declaresClassVariable(ClassInfo info, String name, Program program) {
    return program
        .member(info.selfType(), name)
        .filter(member -> member.kind() == SymbolType.Kind.CLASS_VARIABLE)
        .isPresent();
  }

  /**
   * An argument that came out of the stub counts only if it is plain text or a number. Any other
   * misfit is corrected in the result or the variable that it came from.
   */
  private static Type asHandedOut(Type.Symbolic value) {
    Type type = Probe.erase(value);
    return type.equals(Types.STR) || type.equals(Types.INT) ? type : Types.UNKNOWN;
  }

  private void add(Slot slot, Located<Type> value) {
    values.computeIfAbsent(slot, key -> new ArrayList<>()).add(value);
  }
}
