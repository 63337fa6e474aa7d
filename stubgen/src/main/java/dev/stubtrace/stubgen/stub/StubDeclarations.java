package dev.stubtrace.stubgen.stub;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Definition.Assignment;
import dev.stubtrace.inferrer.model.Definition.Assignment.Form;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TypeScope;
import dev.stubtrace.stubgen.spelling.TypeSpeller;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Turns definitions into what a stub declares: every annotation written out, type parameters bound,
 * and one function for each overload.
 */
public final class StubDeclarations {
  private static final Term OVERLOAD = Term.typing("overload");

  private final TypeSpeller speller;
  private final boolean inBrackets;

  private StubDeclarations(TypeSpeller speller, boolean inBrackets) {
    this.speller = speller;
    this.inBrackets = inBrackets;
  }

  /** What the stub of a module declares. */
  public record Result(List<Definition> helpers, List<Definition> own) {
    public List<Definition> all() {
      return Stream.concat(helpers.stream(), own.stream()).toList();
    }
  }

  static Result of(
      ModuleInterface module, Set<String> reserved, Program program, PythonVersion version) {
    Set<String> taken = new HashSet<>(module.starNames());
    taken.addAll(reserved);
    module.walk((name, definition) -> taken.add(definition.name()));
    boolean inBrackets = version.isAtLeast(3, 12);
    var speller = new TypeSpeller(module.name(), program, version, taken::contains, inBrackets);
    List<Definition> own =
        new StubDeclarations(speller, inBrackets)
            .all(new QualifiedName(module.name(), ""), module.definitions(), TypeScope.MODULE);
    return new Result(speller.helpers(), own);
  }

  private List<Definition> all(QualifiedName owner, List<Definition> members, TypeScope scope) {
    List<Definition> declared = new ArrayList<>();
    for (Definition member : members) {
      QualifiedName name = owner.member(member.name());
      if (member instanceof Definition.Function function) {
        function.headers().forEach(header -> declared.add(function(name, function, header, scope)));
      } else if (member instanceof Definition.ClassDef type) {
        declared.add(type(name, type, scope));
      } else if (member instanceof Definition.Variable variable) {
        declared.add(variable(variable, scope));
      } else if (member instanceof Assignment assignment) {
        declared.add(assignment(name, assignment, scope));
      } else {
        declared.add(member);
      }
    }
    return declared;
  }

  private Definition function(
      QualifiedName name, Definition.Function function, Header header, TypeScope outer) {
    TypeScope scope = speller.generics().ofFunction(outer, name, function, header);
    List<Term> decorators = new ArrayList<>(function.decorators());
    if (function.headers().size() > 1) {
      decorators.add(0, OVERLOAD);
    }
    boolean isFirst = function.headers().indexOf(header) == 0;
    return new Definition.Function(
        function.name(),
        isFirst ? function.node() : null,
        decorators,
        function.isAsync(),
        scope.brackets(),
        List.of(speller.spell(header, scope)));
  }

  private Definition type(QualifiedName name, Definition.ClassDef type, TypeScope outer) {
    TypeScope scope = speller.generics().ofClass(outer, name, type);
    List<Term> bases = new ArrayList<>();
    type.bases().forEach(base -> bases.add(speller.spell(base, scope)));
    if (scope.listingOwn("Generic") instanceof Term.Subscript generic) {
      if (!Collections.replaceAll(bases, Term.typing("Protocol"), scope.listingOwn("Protocol"))) {
        bases.add(generic);
      }
    }
    return new Definition.ClassDef(
        type.name(),
        type.node(),
        type.decorators(),
        scope.brackets(),
        List.of(),
        bases.stream().distinct().map(Annotation::written).toList(),
        type.keywords(),
        type.isMetaclass(),
        all(name, type.members(), scope));
  }

  private Definition variable(Definition.Variable variable, TypeScope scope) {
    Term type = speller.spell(variable.annotation(), scope);
    Term value = variable.value();
    Term qualified =
        switch (variable.qualifier()) {
          case NONE -> type;
          case FINAL -> value == null ? Term.typing("Final").of(type) : Term.typing("Final");
          case CLASS_VAR ->
              variable.annotation().type().variables().isEmpty()
                  ? Term.typing("ClassVar").of(type)
                  : type;
        };
    return new Definition.Variable(
        variable.name(), variable.node(), Annotation.written(qualified), Qualifier.NONE, value);
  }

  private Definition assignment(QualifiedName name, Assignment assignment, TypeScope outer) {
    TypeScope scope = speller.generics().ofAlias(outer, name, assignment);
    Form form =
        assignment.form() == Form.TYPE_STATEMENT && !inBrackets
            ? Form.TYPE_ALIAS
            : assignment.form();
    Term value = speller.spell(Annotation.written(assignment.value()), scope);
    return new Assignment(assignment.name(), form, scope.brackets(), value);
  }
}
