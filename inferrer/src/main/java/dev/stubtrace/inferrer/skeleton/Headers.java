package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Header.Slot;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.WrittenAnnotations;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParameterNode.Kind;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the parameters of a function, what its author wrote about them and what was inferred. */
record Headers(Namespace place, Stmt.FunctionDef node, String function, List<Term> decorators) {
  List<Header> of(List<InferredSignature> signatures) {
    List<Header> headers = new ArrayList<>();
    WrittenAnnotations written = WrittenAnnotations.of(place.module().parsed(), node);
    for (InferredSignature signature : signatures) {
      Annotation result = annotation(Header.RESULT, signature.result(), written.result());
      legalOrders(slots(signature, written))
          .forEach(slots -> headers.add(new Header(slots, result)));
    }
    return headers;
  }

  private List<Slot> slots(InferredSignature signature, WrittenAnnotations written) {
    List<ParameterNode> parameters = node.parameters();
    int positionalOnly = 0;
    for (int i = 0; i < parameters.size(); i++) {
      positionalOnly = takesNoKeyword(parameters.get(i)) ? i + 1 : positionalOnly;
    }
    boolean hasReceiver = place.isClass() && !decorators.contains(Decorators.STATIC_METHOD);
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      ParameterNode parameter = parameters.get(i);
      boolean isReceiver = i == 0 && hasReceiver && parameter.kind() != Kind.VAR_POSITIONAL;
      Optional<Expr> type = written.parameters().get(i);
      slots.add(
          new Slot(
              isReceiver ? unique(receiverName(parameter), parameter) : name(parameter),
              i < positionalOnly ? Kind.POSITIONAL_ONLY : parameter.kind(),
              isReceiver && type.isEmpty() && !bindsVariable(signature.parameter(0))
                  ? null
                  : annotation(parameter.name(), signature.parameter(i), type),
              signature.withoutDefault().contains(i) ? null : defaultOf(parameter)));
    }
    return slots;
  }

  /** Checkers insist on these names, and allow either for an instance of a metaclass. */
  private String receiverName(ParameterNode written) {
    boolean takesClass =
        decorators.contains(Decorators.CLASS_METHOD) || Declarations.takesClassImplicitly(function);
    boolean isInMetaclass = place.owner().filter(ClassDefinitions::isMetaclass).isPresent();
    return takesClass || (isInMetaclass && !written.name().equals("self")) ? "cls" : "self";
  }

  private static boolean bindsVariable(Inferred receiver) {
    return !receiver.type().variables().isEmpty();
  }

  /** Checkers read a leading {@code __} as positional-only, and so must be all that come before. */
  private static boolean takesNoKeyword(ParameterNode parameter) {
    String name = parameter.name();
    return parameter.kind() == Kind.POSITIONAL_OR_KEYWORD
        && (parameter.unpacking() != null || (name.startsWith("__") && !name.endsWith("__")));
  }

  /** Python 2 has parameters without a name, and names that Python 3 reserves. */
  private String name(ParameterNode parameter) {
    if (parameter.unpacking() == null) {
      return unique(parameter.name(), parameter);
    }
    List<Expr.Name> parts = FunctionBodies.own(parameter.unpacking(), Expr.Name.class);
    return unique(String.join("_", parts.stream().map(Expr.Name::id).toList()), parameter);
  }

  private String unique(String name, ParameterNode own) {
    boolean isTaken =
        node.parameters().stream()
            .anyMatch(other -> !other.span().equals(own.span()) && other.name().equals(name));
    return Identifiers.isName(name) && !isTaken ? name : unique("_" + name, own);
  }

  private Annotation annotation(String slot, Inferred inferred, Optional<Expr> type) {
    boolean isUnknown = place.fallback(function).unknown().contains(slot);
    return new Annotation(
        isUnknown ? Inferred.UNKNOWN : inferred.forStub(),
        type.map(place.terms().with(node.typeParams())::annotation).orElse(null));
  }

  private @Nullable Term defaultOf(ParameterNode parameter) {
    Expr value = parameter.defaultValue();
    if (value == null) {
      return null;
    }
    Optional<Term> shown = place.terms().with(node.typeParams()).simpleValue(value);
    return shown.filter(unused -> place.fallback(function).usesAll()).orElse(Term.ellipsis());
  }

  /**
   * An overload may require a parameter that follows optional ones. Python cannot say that in one
   * signature, so there is one for passing it by position and one for passing it by keyword.
   */
  private static List<List<Slot>> legalOrders(List<Slot> slots) {
    int firstOptional = -1;
    int required = -1;
    for (int i = 0; i < slots.size() && slots.get(i).isPositional(); i++) {
      boolean isOptional = slots.get(i).defaultValue() != null;
      firstOptional = isOptional && firstOptional < 0 ? i : firstOptional;
      required = !isOptional && firstOptional >= 0 && required < 0 ? i : required;
    }
    if (required < 0) {
      return List.of(slots);
    }
    List<Slot> byPosition = new ArrayList<>();
    List<Slot> byKeyword = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      byPosition.add(i < required ? slot.withDefault(null) : slot);
      Kind kind = i >= required && slot.isPositional() ? Kind.KEYWORD_ONLY : slot.kind();
      if (kind != Kind.VAR_POSITIONAL) {
        byKeyword.add(slot.withKind(kind));
      }
    }
    List<List<Slot>> orders = new ArrayList<>(legalOrders(byPosition));
    if (slots.get(required).kind() != Kind.POSITIONAL_ONLY) {
      orders.add(byKeyword);
    }
    return orders;
  }
}
