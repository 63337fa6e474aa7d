package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.docstring.Docstring;
import dev.stubtrace.python.docstring.DocstringEntry;
import dev.stubtrace.python.docstring.DocstringEntry.Subject;
import dev.stubtrace.python.docstring.TypePhrase;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Finds the slot that each type in a docstring is about. Those with written types get none. */
final class DocumentedSlots {
  private final Codebase codebase;
  private final DocumentedNames names;
  final Map<Slot, DocumentedType> found = new LinkedHashMap<>();

  /** Those that name no type, as Unknown. */
  final Map<Slot, DocumentedType> unresolved = new LinkedHashMap<>();

  private DocumentedSlots(Codebase codebase) {
    this.codebase = codebase;
    this.names = new DocumentedNames(codebase);
  }

  /** The first type for a slot counts, so a function's own docstring wins over its class's. */
  static DocumentedSlots of(Codebase codebase) {
    DocumentedSlots slots = new DocumentedSlots(codebase);
    List<Routine> routines = codebase.routines();
    List<List<DocstringEntry>> entries =
        WorkQueue.map(routines, one -> entries(one.scope(), FunctionBodies.bodyOf(one.node())));
    routines.forEach(routine -> slots.readFunction(routine, entries.get(routine.id())));
    codebase.scopes().forEach(slots::readScope);
    return slots;
  }

  private void readFunction(Routine routine, List<DocstringEntry> entries) {
    for (DocstringEntry entry : entries) {
      switch (entry.subject()) {
        case PARAMETER -> addParameter(routine, entry);
        case RESULT, YIELD -> addResult(routine, entry);
        case PROPERTY -> {
          if (routine.header().isGetter()) {
            addResult(routine, entry);
          }
        }
        case ATTRIBUTE -> {
          if (isConstructor(routine)) {
            addVariable(routine.scope(), entry);
          }
        }
      }
    }
  }

  private void readScope(Scope scope) {
    List<Stmt> body =
        scope instanceof ClassScope type ? type.node().body() : scope.module().parsed().body();
    List<Routine> constructors =
        codebase.definedIn(scope.name().toString()).stream()
            .filter(DocumentedSlots::isConstructor)
            .toList();
    for (DocstringEntry entry : entries(scope, body)) {
      if (entry.subject() == Subject.ATTRIBUTE) {
        addVariable(scope, entry);
      } else if (entry.subject() == Subject.PARAMETER) {
        constructors.forEach(constructor -> addParameter(constructor, entry));
      }
    }
  }

  private static boolean isConstructor(Routine routine) {
    return routine.owner().isPresent() && Set.of("__init__", "__new__").contains(routine.name());
  }

  private void addParameter(Routine routine, DocstringEntry entry) {
    Slot.OfParameter slot = routine.argumentNamed(entry.name()).orElse(null);
    if (slot != null && routine.header().writtenParameters().get(slot.position()).isEmpty()) {
      add(slot, routine.scope(), entry, type -> SlotForms.ofParameter(slot.parameter(), type));
    }
  }

  private void addResult(Routine routine, DocstringEntry entry) {
    if (routine.header().writtenResult().isEmpty() && !isConstructor(routine)) {
      boolean isYield = entry.subject() == Subject.YIELD;
      Slot slot = new Slot.OfResult(routine);
      add(slot, routine.scope(), entry, type -> SlotForms.ofResult(routine, type, isYield));
    }
  }

  /** An inherited attribute is left to its base, with which it shares one type. */
  private void addVariable(Scope scope, DocstringEntry entry) {
    Optional<Symbol> symbol = scope.symbol(entry.name());
    symbol
        .flatMap(codebase::routineOf)
        .filter(routine -> routine.header().isGetter())
        .ifPresent(getter -> addResult(getter, entry));
    Slot.OfVariable slot = codebase.variable(scope, entry.name());
    if (symbol.filter(DocumentedSlots::isPlainVariable).isPresent()
        && slot.name().equals(symbol.get().name())) {
      add(slot, scope, entry, Optional::of);
    }
  }

  private static boolean isPlainVariable(Symbol symbol) {
    return symbol.declarations().stream()
        .allMatch(
            one -> one instanceof Declaration.OfVariable variable && variable.annotation() == null);
  }

  private void add(
      Slot slot, Scope scope, DocstringEntry entry, Function<Type, Optional<Type>> asHeld) {
    Optional<TypePhrase> phrase = TypePhrase.parse(entry.type());
    Optional<Type> named = phrase.flatMap(new PhraseTypes(names, scope)::of);
    named
        .flatMap(asHeld)
        .ifPresent(type -> found.putIfAbsent(slot, new DocumentedType(type, entry)));
    // Under "Returns:" and in a property's summary, prose is as usual as a type.
    boolean mayBeProse = entry.name().isEmpty() && phrase.isEmpty();
    if (named.isEmpty() && !mayBeProse && entry.subject() != Subject.PROPERTY) {
      unresolved.putIfAbsent(slot, new DocumentedType(Types.UNKNOWN, entry));
    }
  }

  private static List<DocstringEntry> entries(Scope scope, List<? extends Node> body) {
    return Docstring.entriesOf(scope.module().parsed().source(), body);
  }
}
