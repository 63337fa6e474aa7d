package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The body of an anonymous protocol. */
final class ProtocolMembers {
  private static final Term PROPERTY = Term.reference("builtins", "property");

  private final TypeSpeller speller;
  private final TypeScope scope;

  ProtocolMembers(TypeSpeller speller, TypeScope scope) {
    this.speller = speller;
    this.scope = scope;
  }

  List<Definition> of(Type.Protocol protocol) {
    return protocol.members().stream()
        .filter(member -> Identifiers.isName(member.name()))
        .sorted(Comparator.comparing(member -> member.kind() != Type.Protocol.Kind.SETTABLE))
        .flatMap(this::definitions)
        .toList();
  }

  private Stream<Definition> definitions(Type.Protocol.Member member) {
    List<Signature> signatures = member.type().signatures();
    if (member.kind() == Type.Protocol.Kind.SETTABLE) {
      Annotation type = Annotation.written(speller.spell(member.type(), scope));
      return Stream.of(new Definition.Variable(member.name(), null, type, Qualifier.NONE, null));
    } else if (member.kind() == Type.Protocol.Kind.READ_ONLY || signatures.isEmpty()) {
      Signature getter = new Signature(List.of(), member.type());
      return Stream.of(method(member.name(), List.of(PROPERTY), getter));
    }
    List<Term> decorators = signatures.size() > 1 ? List.of(Term.typing("overload")) : List.of();
    return signatures.stream().map(signature -> method(member.name(), decorators, signature));
  }

  private Definition method(String name, List<Term> decorators, Signature signature) {
    List<Header.Slot> slots = new ArrayList<>();
    for (Parameter parameter : signature.parameters()) {
      slots.add(
          new Header.Slot(
              Identifiers.isName(parameter.name()) ? parameter.name() : "arg" + (slots.size() + 1),
              Kind.valueOf(parameter.kind().name()),
              Annotation.defined(parameter.type()),
              parameter.hasDefault() ? Term.ellipsis() : null));
    }
    boolean hasSlash = !slots.isEmpty() && slots.get(0).kind() == Kind.POSITIONAL_ONLY;
    Kind receiver = hasSlash ? Kind.POSITIONAL_ONLY : Kind.POSITIONAL_OR_KEYWORD;
    slots.add(0, new Header.Slot("self", receiver, null, null));
    Generics generics = speller.generics();
    TypeScope own = generics.bind(scope.inner(), signature.typeParameters(), generics.inBrackets());
    Header header = speller.spell(new Header(slots, Annotation.defined(signature.result())), own);
    return new Definition.Function(name, null, decorators, false, own.brackets(), List.of(header));
  }
}
