package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.Position;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.stub.Stub;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the definitions that must answer for a finding in one stub. An import, or a helper such as
 * a protocol, is there only for the sake of the annotations that use it, so those get the blame.
 */
record Blame(ModuleInterface module, Stub stub, ParsedFile parsed) {
  /** At least one fault, which has no owner if no fallback could help. */
  List<Fault> faultsOf(Diagnostic finding) {
    SourceFile text = parsed.source();
    Position position = finding.position();
    int offset =
        text.text().offsetByCodePoints(text.lineStart(position.line()), position.column() - 1);
    List<Fault> faults = blame(finding, new Span(offset, offset), new HashSet<>());
    return faults.isEmpty()
        ? List.of(new Fault(finding, Optional.empty(), Optional.empty()))
        : faults;
  }

  private List<Fault> blame(Diagnostic finding, Span place, Set<String> followed) {
    Optional<QualifiedName> owner = stub.ownerOf(parsed.source().line(place.start()));
    Optional<String> top = owner.map(name -> ModuleNames.parts(name.qualname()).get(0));
    if (top.filter(this::isOfTheSource).isPresent()) {
      return List.of(new Fault(finding, owner, slotAt(parsed.body(), place)));
    }
    List<Fault> faults = new ArrayList<>();
    for (String name : top.map(List::of).orElseGet(() -> importedForInferredTypes(place))) {
      if (followed.add(name)) {
        usesOf(name).forEach(use -> faults.addAll(blame(finding, use, followed)));
      }
    }
    return faults;
  }

  private boolean isOfTheSource(String name) {
    return module.definitions().stream().anyMatch(definition -> definition.name().equals(name));
  }

  /** The names of an import, unless the author needs one of them, so that it stays in any case. */
  private List<String> importedForInferredTypes(Span place) {
    List<Alias> aliases =
        parsed.body().stream()
            .filter(statement -> statement.span().contains(place))
            .flatMap(statement -> statement.children().stream())
            .flatMap(part -> part instanceof Alias alias ? Stream.of(alias) : Stream.empty())
            .toList();
    List<Alias> pointedAt = aliases.stream().filter(alias -> alias.span().contains(place)).toList();
    List<Alias> blamed = pointedAt.isEmpty() ? aliases : pointedAt;
    Set<String> written = writtenNames();
    return blamed.stream().anyMatch(alias -> written.contains(alias.name()))
        ? List.of()
        : blamed.stream().map(Alias::boundName).toList();
  }

  /** What the stub may import for the author's own annotations, bases, decorators and exports. */
  private Set<String> writtenNames() {
    Set<String> names = new HashSet<>();
    module.walk(
        (unused, definition) ->
            definition.terms().stream()
                .flatMap(term -> term.references().stream())
                .forEach(
                    name -> {
                      names.add(ModuleNames.parts(name.qualname()).get(0));
                      names.addAll(ModuleNames.parts(name.module()));
                    }));
    return names;
  }

  private List<Span> usesOf(String name) {
    List<Span> uses = new ArrayList<>();
    parsed.walk(
        node -> {
          if (node instanceof Expr.Name use
              && use.id().equals(name)
              && use.ctx() == Expr.Context.LOAD) {
            uses.add(use.span());
          }
        });
    return uses;
  }

  private static Optional<String> slotAt(List<Stmt> body, Span place) {
    Stmt around =
        body.stream()
            .filter(statement -> statement.span().contains(place))
            .findFirst()
            .orElse(null);
    if (around instanceof Stmt.FunctionDef function) {
      return place.start() >= function.parentheses().end()
          ? Optional.of(Header.RESULT)
          : function.parameters().stream()
              .filter(one -> one.span().contains(place))
              .map(ParameterNode::name)
              .findFirst();
    }
    return around instanceof Stmt.ClassDef type ? slotAt(type.body(), place) : Optional.empty();
  }
}
