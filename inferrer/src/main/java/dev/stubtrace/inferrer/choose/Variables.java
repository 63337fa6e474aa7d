package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredDescriptor;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.Observations;
import dev.stubtrace.inferrer.propagate.DescriptorTypes;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds the type of each module variable and attribute, and whether it is Final or a ClassVar. */
public final class Variables {
  private final Evidence evidence;

  private final Chooser chooser;
  private final ClientEvidence clients;
  private final BiFunction<QualifiedName, Supplier<Inferred>, Inferred> onBehalfOf;
  private final Map<QualifiedName, Supplier<InferredVariable>> declared = new LinkedHashMap<>();

  /** {@code onBehalfOf} runs the work for one variable. */
  public Variables(
      Evidence evidence,
      Chooser chooser,
      ClientEvidence clients,
      BiFunction<QualifiedName, Supplier<Inferred>, Inferred> onBehalfOf) {
    this.evidence = evidence;

    this.chooser = chooser;
    this.clients = clients;
    this.onBehalfOf = onBehalfOf;
    for (ModuleScope module : evidence.codebase().modules()) {
      module.symbols().forEach(symbol -> declared.put(symbol.name(), () -> ofModule(symbol)));
    }
    for (ClassInfo info : evidence.codebase().classes()) {
      namesIn(info)
          .forEach(name -> declared.put(info.name().member(name), () -> ofClass(info, name)));
    }
  }

  /** Those that the source declares, and those that only the run shows. */
  public List<QualifiedName> names() {
    Observations run = evidence.observations();
    Stream<QualifiedName> seen =
        Stream.concat(run.variables().slots().stream(), run.descriptors().slots().stream())
            .map(Slot.OfVariable::name);
    return Stream.concat(declared.keySet().stream(), seen).distinct().toList();
  }

  /** Also finds a name that only the run shows, such as one made through {@code globals()}. */
  public Optional<InferredVariable> find(QualifiedName name) {
    Observations run = evidence.observations();
    Supplier<InferredVariable> known = declared.get(name);
    if (known != null) {
      return Optional.of(known.get());
    }
    Slot.OfVariable slot = new Slot.OfVariable(name);
    return run.variables().slots().contains(slot) || run.descriptors().slots().contains(slot)
        ? Optional.of(ofUndeclared(slot))
        : Optional.empty();
  }

  public Map<QualifiedName, InferredDescriptor> descriptors() {
    Map<QualifiedName, InferredDescriptor> found = new HashMap<>();
    for (Slot.OfVariable slot : evidence.observations().descriptors().slots()) {
      DescriptorTypes types = new DescriptorTypes(evidence, slot);
      Type assigned = PartialTypes.preferReal(types.assigned());
      found.put(
          slot.name(),
          new InferredDescriptor(
              typeOf(slot, Optional.empty()).type(),
              shortened(ClassHierarchy.withoutSelf(types.onClass())),
              assigned instanceof Type.Never ? assigned : shortened(assigned),
              types.telling().map(this::shortened),
              types.isField(),
              types.givesItself()));
    }
    return found;
  }

  private Type shortened(Type type) {
    return Shortener.ofPart(type, evidence);
  }

  private static Stream<String> namesIn(ClassInfo info) {
    Stream<String> assigned =
        info.body().stream()
            .flatMap(body -> body.symbols().stream())
            .filter(symbol -> symbol.declaration() instanceof Declaration.OfVariable)
            .map(symbol -> symbol.name().simpleName());
    return Stream.concat(assigned, info.ownFields().stream().map(Field::name));
  }

  private InferredVariable ofModule(Symbol symbol) {
    Slot.OfVariable slot = new Slot.OfVariable(symbol.name());
    Inferred inferred = typeOf(slot, Optional.empty());
    boolean isFinal =
        isConstantName(symbol.name().simpleName())
            && symbol.declarations().size() == 1
            && !isChanged(slot, Flow.Kind.REBINDING)
            && !PartialTypes.isBlank(inferred.type());
    return new InferredVariable(
        inferred, isFinal ? Qualifier.FINAL : Qualifier.NONE, isRebound(slot));
  }

  private InferredVariable ofClass(ClassInfo info, String name) {
    Slot.OfVariable slot = evidence.codebase().attribute(info, name);
    Inferred inferred = typeOf(slot, Optional.of(info));
    Optional<Type> inherited = declaredByBase(info, name);
    if (inherited.isPresent()) {
      Reason reason = new Reason("override", "a base class declares it", lineOf(info));
      return new InferredVariable(inferred.revise(inherited.get(), reason), Qualifier.NONE, true);
    }
    boolean isShared =
        (clients.isClassVariable(slot)
                || (isChanged(slot, Flow.Kind.REBINDING)
                    && evidence.observations().variables().snapshotsOf(slot).isEmpty()))
            && !isChanged(slot, Flow.Kind.INSTANCE_STORE)
            && inferred.type().variables().isEmpty();
    return new InferredVariable(
        inferred, isShared ? Qualifier.CLASS_VAR : Qualifier.NONE, isRebound(slot));
  }

  private Optional<Type> declaredByBase(ClassInfo info, String name) {
    return evidence
        .program()
        .member(info.selfType(), name)
        .filter(member -> member.kind().isVariable() && !info.equals(member.owner()))
        .map(Member::type)
        .filter(type -> !type.isDynamic());
  }

  private InferredVariable ofUndeclared(Slot.OfVariable slot) {
    Inferred inferred = typeOf(slot, Optional.empty());
    return new InferredVariable(
        inferred, Qualifier.NONE, isChanged(slot, Flow.Kind.INSTANCE_STORE));
  }

  private Inferred typeOf(Slot.OfVariable slot, Optional<ClassInfo> owner) {
    return onBehalfOf.apply(slot.name(), () -> chooser.variable(slot, owner));
  }

  private boolean isRebound(Slot.OfVariable slot) {
    return isChanged(slot, Flow.Kind.REBINDING) || isChanged(slot, Flow.Kind.INSTANCE_STORE);
  }

  private boolean isChanged(Slot.OfVariable slot, Flow.Kind way) {
    return evidence.constraints().flowsInto(slot).stream().anyMatch(flow -> flow.kind() == way);
  }

  private static boolean isConstantName(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT))
        && !name.equals(name.toLowerCase(Locale.ROOT));
  }

  private static int lineOf(ClassInfo info) {
    return info.body()
        .map(body -> info.module().parsed().source().line(body.node().span().start()))
        .orElse(1);
  }
}
