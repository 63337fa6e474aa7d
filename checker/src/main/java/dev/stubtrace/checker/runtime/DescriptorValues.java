package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.trace.RecordedValues;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds the attributes that descriptors stood for against what those gave. */
record DescriptorValues(Comparison context) {
  void check(ClassScope declared, ClassScope actual) {
    ClassInfo info = context.declared(declared);
    for (Symbol symbol : declared.symbols()) {
      List<Shape> held =
          context.run().everHeld(declared.name().qualname(), symbol.name().simpleName());
      if (!held.isEmpty()
          && context.values().isDescriptor(held.get(0))
          && !(held.get(0) instanceof Shape.Container wrapper
              && wrapper.type().module().equals("builtins"))
          && !isPlainNow(actual, symbol)) {
        onInstance(symbol, info, held.get(0))
            .or(() -> onClass(symbol, info))
            .ifPresent(
                fault ->
                    context
                        .stub()
                        .error(
                            symbol.declaration().nameSpan(),
                            Code.RUNTIME_DESCRIPTOR,
                            symbol.name().qualname() + " " + fault));
      }
    }
  }

  private static boolean isPlainNow(ClassScope actual, Symbol declared) {
    return actual
        .symbol(declared.name().simpleName())
        .filter(
            one ->
                one.declaration() instanceof Declaration.OfFunction function
                    && function.node().decorators().isEmpty())
        .isPresent();
  }

  private Optional<String> onInstance(Symbol symbol, ClassInfo info, Shape descriptor) {
    String name = symbol.name().simpleName();
    Type read = typeOf(info.selfType(), name);
    List<Shape> given =
        Stream.concat(
                context.run().lookedUp(info.name().qualname(), name, Lookup.Way.INSTANCE).stream(),
                context.trace().attributesOf(info.name().module(), info.name().qualname()).stream()
                    .filter(seen -> seen.name().equals(name))
                    .map(Attribute::shape))
            .toList();
    Optional<Type> named =
        context.program().expand(read).alternatives().stream()
            .filter(
                one ->
                    one instanceof Type.Instance instance
                        && descriptor.instanceClass().stream()
                            .flatMap(ClassRef::lineage)
                            .anyMatch(
                                type ->
                                    !type.qualname().equals("object")
                                        && isSameClass(type, instance)))
            .findFirst();
    if (named.isPresent()
        && given.stream()
            .noneMatch(value -> value.instanceClass().equals(descriptor.instanceClass()))) {
      return Optional.of(
          "reads as the descriptor %s on an instance, which gets its value; declare the value's type"
              .formatted(named.get()));
    }
    return misfit(given, read)
        .map(value -> "gave %s on an instance, but reads as %s".formatted(value, read));
  }

  private Optional<String> onClass(Symbol symbol, ClassInfo info) {
    String name = symbol.name().simpleName();
    List<Shape> held = context.run().everHeld(info.name().qualname(), name);
    List<Shape> given =
        context.run().lookedUp(info.name().qualname(), name, Lookup.Way.CLASS).stream()
            .filter(value -> !held.contains(value))
            .toList();
    Type read =
        context.program().definition(symbol).kind() == SymbolType.Kind.PROPERTY
            ? Types.builtin("property")
            : typeOf(new Type.ClassObject(info.selfType()), name);
    return misfit(given, read)
        .map(value -> "gave %s on its class, but reads as %s there".formatted(value, read));
  }

  private Type typeOf(Type receiver, String name) {
    return context.program().member(receiver, name).map(Member::type).orElse(Types.UNKNOWN);
  }

  private static boolean isSameClass(ClassRef type, Type.Instance declared) {
    return type.fullName().equals(declared.name().toString())
        || (type.fullName().equals("builtins.member_descriptor")
            && declared.name().qualname().equals("MemberDescriptorType"));
  }

  /**
   * One fitting value is enough: a field holds None, or what it was given, until its row is saved.
   */
  private Optional<String> misfit(List<Shape> given, Type declared) {
    List<Shape> values = given.stream().filter(value -> !(value instanceof Shape.None)).toList();
    return values.stream().anyMatch(value -> context.values().allows(declared, value))
        ? Optional.empty()
        : values.stream().findFirst().map(RecordedValues::describe);
  }
}
