package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.declared.TypeParameters;
import dev.stubtrace.python.declared.TypeVariableInfo;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.stubgen.spelling.TypeScope;
import dev.stubtrace.stubgen.spelling.TypeSpeller;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells inferred types as far as a source file can state them. */
final class SourceTypes {
  private static final Term ANY = Term.typing("Any");

  /** What the line of a parameter needs for the indentation, the name and the default. */
  private static final int MARGIN = 24;

  private final String module;
  private final BoundNames globals;
  private final ApplyStyle style;
  private final GenericBases generics;
  private final TypeSpeller speller;

  SourceTypes(
      String module,
      BoundNames globals,
      ApplyStyle style,
      GenericBases generics,
      TypeSpeller speller) {
    this.style = style;
    this.module = module;
    this.globals = globals;
    this.generics = generics;
    this.speller = speller;
  }

  /** The scope inside a definition whose author wrote type variables. */
  TypeScope knowing(TypeScope outer, TypeParameters written, @Nullable QualifiedName self) {
    Map<Type.Variable, Term> variables = new HashMap<>(outer.variables());
    for (TypeVariableInfo one : written.own()) {
      boolean isVisible = one.isBracketed() || globals.all().contains(one.name());
      variables.put(one.variable(), isVisible ? new Term.Local(one.name()) : Term.incomplete());
    }
    return new TypeScope(variables, Map.of(), self, List.of(), List.of());
  }

  TypeScope knowing(TypeScope outer, @Nullable QualifiedName self) {
    return new TypeScope(outer.variables(), Map.of(), self, List.of(), List.of());
  }

  /** The scope inside a function, which binds the variables that its header adds. */
  TypeScope binding(TypeScope outer, QualifiedName name, Header header) {
    var function =
        new Definition.Function(
            name.simpleName(), null, List.of(), false, List.of(), List.of(header));
    return speller.generics().ofFunction(outer, name, function, header);
  }

  GenericBases generics() {
    return generics;
  }

  /** The scope inside a class that gets a {@code Generic} base. */
  TypeScope bindingClass(TypeScope outer, QualifiedName name) {
    return speller
        .generics()
        .ofClass(
            outer,
            name,
            Definition.ClassDef.of(name.simpleName(), List.of(), List.of())
                .withBases(generics.parametersOf(name), List.of()));
  }

  /**
   * Without the arguments of classes that take none in the source, and without invented types if
   * those are unwanted.
   */
  Annotation annotation(Inferred inferred) {
    Type type =
        inferred
            .type()
            .transform(
                part ->
                    part instanceof Type.Instance instance && generics.staysPlain(instance.name())
                        ? new Type.Instance(instance.name(), List.of())
                        : style.inventsTypes() ? part : uninvented(part));
    return Annotation.of(new Inferred(type, inferred.basis(), List.of()));
  }

  private static Type uninvented(Type type) {
    if (type instanceof Type.Protocol protocol) {
      return protocol.members().size() == 1 && protocol.members().get(0).name().equals("__call__")
          ? new Type.Callable(
              Signature.gradual(protocol.members().get(0).type().signatures().get(0).result()))
          : Types.UNKNOWN;
    }
    return type instanceof Type.Unpacked keywords
            && !(keywords.packed() instanceof Type.Variable)
            && ClassHierarchy.isBuiltin(keywords.packed(), "dict")
        ? Types.ANY
        : type instanceof Type.TypedDict ? Types.dict(Types.STR, Types.ANY) : type;
  }

  Header spell(Header header, TypeScope scope) {
    return speller.spell(header, scope);
  }

  Annotation spell(Annotation annotation, TypeScope scope) {
    return Annotation.written(speller.spell(annotation, scope));
  }

  /**
   * Null where a spelled type is a gap, which a written Any would keep a later run from filling. An
   * Any that inference has chosen, as for forwarded keywords, is no gap.
   */
  @Nullable Term known(@Nullable Annotation spelled) {
    Term term = spelled == null ? null : spelled.written();
    if (term == null) {
      return null;
    }
    List<Term> members = term instanceof Term.Union union ? union.members() : List.of(term);
    boolean isGap = members.stream().anyMatch(one -> !one.equals(ANY) && usable(one).equals(ANY));
    return isGap
        ? null
        : LongTerms.shortened(usable(term), style.lineLength() - MARGIN).orElse(null);
  }

  /**
   * An assignment is not wrapped, so its type has to fit into what is left of the line, unless that
   * is too long anyway.
   */
  Optional<Term> withinLine(Term term, String line) {
    return style.usesComments() || line.length() > style.lineLength()
        ? Optional.of(term)
        : LongTerms.shortened(term, style.lineLength() - line.length() - ": ".length());
  }

  /** With Any for what only a stub can name. */
  Term usable(Term term) {
    return term.transform(
        part -> {
          boolean isGone = part instanceof Term.Reference reference && isRebound(reference.name());
          return isGone || part.equals(Term.incomplete()) || part.head().equals(ANY) ? ANY : part;
        });
  }

  /** The helpers that the terms need, directly or through one another. */
  List<Definition> helpersOf(List<Term> terms) {
    List<Definition> helpers = speller.helpers();
    Set<String> needed = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>(terms);
    while (!pending.isEmpty()) {
      for (QualifiedName name : pending.pop().references()) {
        String first = ModuleNames.parts(name.qualname()).get(0);
        if (name.module().equals(module) && needed.add(first)) {
          helpers.stream()
              .filter(helper -> helper.name().equals(first))
              .forEach(helper -> pending.addAll(HelperTerms.terms(helper)));
        }
      }
    }
    return helpers.stream()
        .filter(helper -> needed.contains(helper.name()))
        .map(helper -> HelperTerms.mapTypes(helper, this::usable))
        .toList();
  }

  /** A class whose name the module later deletes or assigns can no longer be named. */
  private boolean isRebound(QualifiedName name) {
    List<Node> binders =
        name.module().equals(module)
            ? globals.binders(ModuleNames.parts(name.qualname()).get(0))
            : List.of();
    return binders.size() > 1 && binders.stream().anyMatch(Expr.Name.class::isInstance);
  }
}
