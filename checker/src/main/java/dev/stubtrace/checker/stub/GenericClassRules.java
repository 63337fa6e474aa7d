package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.declared.TypeParameters;
import dev.stubtrace.python.declared.TypeVariableInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.python.type.Variance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The type parameters of a class: how they are listed, and whether their variance holds. */
final class GenericClassRules {
  private final StubScope place;
  private final ClassInfo info;
  private final Stmt.ClassDef node;
  private final Site site;

  GenericClassRules(StubScope place, ClassInfo info, Stmt.ClassDef node) {
    this.place = place;
    this.info = info;
    this.node = node;
    this.site = info.parameters().site();
  }

  void check() {
    node.bases().forEach(this::checkListing);
    if (node.bases().stream()
        .filter(Expr.Subscript.class::isInstance)
        .flatMap(base -> site.form(base).stream())
        .toList()
        .containsAll(List.of(SpecialForm.GENERIC, SpecialForm.PROTOCOL))) {
      error(node.nameSpan(), "list the type variables in Protocol or in Generic, not in both");
    }
    new TypeVariableRules(place).checkParameters(info.parameters(), node.nameSpan());
    for (TypeVariableInfo parameter : info.parameters().own()) {
      if (!parameter.isBracketed() && place.site().bindingOf(parameter).isPresent()) {
        error(
            node.nameSpan(),
            "%s is already a type parameter of the enclosing class".formatted(parameter.name()));
      }
      Type.Variable variable = parameter.variable();
      if (variable.kind() == Type.Variable.Kind.TYPE_VAR
          && variable.variance() != Variance.INFERRED) {
        checkVariance(variable);
      }
    }
  }

  private void checkListing(Expr base) {
    SpecialForm form = site.form(base).orElse(null);
    if (form != SpecialForm.GENERIC && form != SpecialForm.PROTOCOL) {
      return;
    }
    new ReferenceRules(place.stub()).checkAll(site, base);
    if (!(base instanceof Expr.Subscript subscript)) {
      if (form == SpecialForm.GENERIC) {
        error(base.span(), "Generic needs type variables in brackets");
      }
      return;
    }
    List<Expr> written =
        subscript.slice() instanceof Expr.Tuple tuple ? tuple.elts() : List.of(subscript.slice());
    int listed = TypeParameters.mentionedIn(site, written).size();
    if (!node.typeParams().isEmpty()) {
      error(
          base.span(),
          "a class with type parameters in brackets does not list them again in " + form);
    } else if (written.stream()
        .anyMatch(
            one ->
                site.meaning(one) instanceof Meaning.Unresolved
                    && (one instanceof Expr.Name || one instanceof Expr.Attribute))) {
      return;
    } else if (listed != written.size() || written.stream().anyMatch(this::isMalformed)) {
      error(
          base.span(),
          form + " takes type variables, each of them once, and a TypeVarTuple unpacked");
    } else if (listed < info.parameters().own().size()) {
      error(
          base.span(),
          "%s must also list %s, which another base uses"
              .formatted(form, info.parameters().own().get(listed).name()));
    }
  }

  private boolean isMalformed(Expr listed) {
    return (listed instanceof Expr.Subscript && site.form(listed).isEmpty())
        || (site.meaning(listed) instanceof Meaning.OfTypeVariable variable
            && variable.info().kind() == Type.Variable.Kind.TYPE_VAR_TUPLE);
  }

  private void checkVariance(Type.Variable variable) {
    Program program = place.program();
    if (info.isProtocol()) {
      Variance needed = program.varianceByUse(info, variable).orElse(Variance.COVARIANT);
      if (needed != variable.variance()) {
        place.error(
            node.nameSpan(),
            Code.VARIANCE,
            "%s is %s, but the members of %s make it %s"
                .formatted(variable, word(variable.variance()), node.name(), word(needed)));
      }
    } else if (variable.variance() != Variance.INVARIANT) {
      info.bases().forEach(base -> checkVarianceIn(base, variable));
    }
  }

  private void checkVarianceIn(Type.Instance base, Type.Variable variable) {
    for (int i = 0; i < base.arguments().size(); i++) {
      Type argument = base.arguments().get(i);
      List<Type> alone = new ArrayList<>(Collections.nCopies(base.arguments().size(), Types.ANY));
      alone.set(i, argument);
      place
          .program()
          .varianceIn(new Type.Instance(base.name(), alone), variable)
          .filter(
              needed ->
                  needed != variable.variance()
                      && (needed != Variance.INVARIANT || argument.equals(variable)))
          .ifPresent(
              needed ->
                  place.error(
                      node.nameSpan(),
                      Code.VARIANCE,
                      "%s is %s, but the base %s needs it %s"
                          .formatted(variable, word(variable.variance()), base, word(needed))));
    }
  }

  static String word(Variance variance) {
    return variance.name().toLowerCase(Locale.ROOT);
  }

  private void error(Span span, String message) {
    place.error(span, Code.TYPE_VARIABLE, message);
  }
}
