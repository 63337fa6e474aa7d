package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The field behind a parameter of a generated constructor.
 *
 * @param held the type of its attribute
 * @param taken the type of its parameter
 */
record GeneratedField(String name, Annotation held, Annotation taken) {
  private static final Term INIT_VAR = Term.reference("dataclasses", "InitVar");
  private static final Term KEYWORD_MARKER = Term.reference("dataclasses", "KW_ONLY");

  /** Attrs drops the underscore of a private field. */
  static Optional<GeneratedField> of(Shape.Parameter parameter, Namespace body) {
    ClassInfo info = body.owner().orElseThrow();
    return Stream.of(parameter.name(), "_" + parameter.name())
        .flatMap(name -> info.lookUp(name).stream())
        .flatMap(symbol -> declaredBy(symbol, body).stream())
        .findFirst();
  }

  /** Such an annotation declares no attribute, and means nothing outside a dataclass. */
  static boolean isOnlyForConstructor(Annotation annotation) {
    Term written = annotation.written();
    return written != null && List.of(INIT_VAR, KEYWORD_MARKER).contains(written.head());
  }

  private static Optional<GeneratedField> declaredBy(Symbol symbol, Namespace body) {
    if (!(symbol.declaration() instanceof Declaration.OfVariable declaration)
        || !(body.definitionsOf(symbol).get(0) instanceof Definition.Variable variable)) {
      return Optional.empty();
    }
    List<Keyword> options =
        declaration.value() instanceof Expr.Call call ? call.keywords() : List.of();
    boolean converts = Constants.keyword(options, "converter").isPresent();
    boolean mayBeNone =
        !converts && Constants.keyword(options, "default").filter(Constants::isNone).isPresent();
    Annotation held =
        mayBeNone ? variable.annotation().map(Types::optional) : variable.annotation();
    Annotation taken =
        held.written() instanceof Term.Subscript wrapped && wrapped.target().equals(INIT_VAR)
            ? Annotation.written(wrapped.arguments().get(0))
            : held;
    return Optional.of(
        new GeneratedField(
            variable.name(), held, converts ? Annotation.defined(Types.ANY) : taken));
  }
}
