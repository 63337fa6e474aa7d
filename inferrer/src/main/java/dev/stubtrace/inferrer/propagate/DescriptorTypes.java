package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.ObservedDescriptors;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The types of an attribute that a descriptor stands for: on an instance, on the class, and
 * assigned.
 */
public final class DescriptorTypes {
  private final Evidence evidence;
  private final Algebra algebra;
  private final Slot.OfVariable slot;
  private final ObservedDescriptors.Descriptor seen;

  public DescriptorTypes(Evidence evidence, Slot.OfVariable slot) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.slot = slot;
    this.seen = evidence.observations().descriptors().of(slot);
  }

  Inferred onInstance() {
    Type read = seen.onInstance() instanceof Type.Never ? stored() : seen.onInstance();
    Type declared = Types.UNKNOWN;
    Optional<Expr.Call> field = seen.declaration().flatMap(DescriptorTypes::callOf);
    if (field.isPresent()) {
      OrmFields fields = new OrmFields(evidence.codebase());
      Scope scope = seen.declaration().orElseThrow().scope();
      declared = fields.valueOf(scope, field.get());
      read = fields.withItems(scope, field.get(), read);
    } else if (isKey() && PartialTypes.isBlank(Types.union(seen.onInstance(), stored()))) {
      declared = Types.INT;
    }
    boolean mayBeNone =
        isKeyOfOptionalRelation()
            || (PartialTypes.admitsNone(read)
                && field
                    .flatMap(OrmFields::nullability)
                    .orElse(!isKey() && declared instanceof Type.Unknown));
    Type value =
        declared instanceof Type.Unknown
            ? PartialTypes.withoutNone(
                algebra.join(read, PartialTypes.isBlank(read) ? assigned() : Types.NEVER))
            : declared;
    Type known =
        PartialTypes.openIfBlank(
            Widening.bounded(PartialTypes.preferKnown(mayBeNone ? Types.optional(value) : value)));
    int line = seen.declaration().map(DescriptorTypes::lineOf).orElse(1);
    return declared instanceof Type.Unknown
        ? new Inferred(
            known,
            read instanceof Type.Never ? Basis.NOTHING : Basis.RUN,
            List.of(new Reason("descriptor", "its descriptor gave these values", line)))
        : new Inferred(
            known,
            Basis.SOURCE,
            List.of(new Reason("descriptor", "such a field holds " + known, line)));
  }

  /** Any where that is not known. */
  public Type onClass() {
    Type given =
        seen.onClass() instanceof Type.Never && seen.givesItself()
            ? seen.descriptor()
            : algebra.join(seen.onClass());
    if (given instanceof Type.Never) {
      return declared() instanceof Type.Instance made && !isDescriptor(made) ? made : Types.ANY;
    }
    return ClassHierarchy.bare(declared()).equals(given)
        ? declared()
        : given.isDynamic() ? Types.ANY : given;
  }

  /** What the program assigned, which the descriptor may convert. */
  public Type assigned() {
    Stream<Type> written = evidence.constraints().typesInto(slot, Flow.Kind.INSTANCE_STORE);
    return algebra.plain(
        Types.union(Stream.concat(Stream.of(seen.assigned(), stored()), written).toList()));
  }

  /** Whether it is the instances that have values for it, and not the class. */
  public boolean isField() {
    return seen.givesItself()
        && seen.declaration()
            .filter(one -> one.declaration() instanceof Declaration.OfFunction)
            .isEmpty();
  }

  /**
   * The descriptor's own type, where a checker can read the attribute's from that as well as a stub
   * could say it.
   */
  public Optional<Type> telling() {
    if (!(declared() instanceof Type.Instance made) || !isDescriptor(made)) {
      return Optional.empty();
    } else if (evidence.codebase().holds(made.name())) {
      boolean isUnseen =
          PartialTypes.isBlank(evidence.solution().typeOf(slot))
              && seen.onClass() instanceof Type.Never;
      return isUnseen ? Optional.of(made) : Optional.empty();
    }
    Type owner = Types.instance(slot.name().module(), ModuleNames.parent(slot.name().qualname()));
    List<Argument> arguments =
        List.of(Argument.positional(owner), Argument.positional(new Type.ClassObject(owner)));
    Type read = evidence.program().callMethod(made, "__get__", arguments).resultOrUnknown();
    return read.contains(Type::isDynamic) ? Optional.empty() : Optional.of(made);
  }

  private boolean isDescriptor(Type type) {
    return algebra.cache().hasMember(type, "__get__");
  }

  /** A key that the framework adds, such as {@code id}, is None only until the row is saved. */
  private boolean isKey() {
    return seen.declaration().isEmpty() && slot.name().simpleName().equals("id");
  }

  /** Django keeps the key of {@code author} in {@code author_id}. */
  private boolean isKeyOfOptionalRelation() {
    String name = slot.name().qualname();
    return seen.declaration().isEmpty()
        && name.endsWith("_id")
        && evidence
            .program()
            .symbol(new QualifiedName(slot.name().module(), name.replaceFirst("_id$", "")))
            .flatMap(DescriptorTypes::callOf)
            .flatMap(OrmFields::nullability)
            .orElse(false);
  }

  private Type declared() {
    return algebra.plain(
        Types.union(evidence.constraints().typesInto(slot, Flow.Kind.DECLARATION).toList()));
  }

  private Type stored() {
    return evidence.observations().variables().typeOf(slot);
  }

  private static int lineOf(Symbol symbol) {
    return symbol.scope().module().parsed().source().line(symbol.declaration().nameSpan().start());
  }

  private static Optional<Expr.Call> callOf(Symbol field) {
    for (Declaration one : field.declarations()) {
      if (one instanceof Declaration.OfVariable variable
          && variable.method() == null
          && variable.value() instanceof Expr.Call call) {
        return Optional.of(call);
      }
    }
    return Optional.empty();
  }

  public boolean givesItself() {
    return seen.onClass() instanceof Type.Never
        ? seen.givesItself()
        : seen.onClass().equals(seen.descriptor());
  }
}
