package dev.stubtrace.stubgen.update;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.declared.WrittenAnnotations;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills in the annotations that an existing definition lacks, or has as {@code Incomplete}. */
final class GapFiller {
  private static final Pattern INCOMPLETE = Pattern.compile("(_typeshed\\.)?\\bIncomplete\\b");
  private static final TermPrinter SHORT_NAMES = new TermPrinter(QualifiedName::qualname);

  /** A place for an annotation, and what inference would put there. */
  private record Slot(@Nullable Expr old, Consumer<String> add, Term inferred) {}

  private final ParsedFile stub;
  private final Edits edits;
  private final DefinitionPrinter printer;
  private final Predicate<Term> isTypeVariable;

  GapFiller(
      ParsedFile stub, Edits edits, DefinitionPrinter printer, Predicate<Term> isTypeVariable) {
    this.stub = stub;
    this.edits = edits;
    this.printer = printer;
    this.isTypeVariable = isTypeVariable;
  }

  void fill(Stmt.AnnAssign old, Definition.Variable variable) {
    Term inferred = requireNonNull(variable.annotation().written());
    if (variable.value() instanceof Term.Constant value && inferred.equals(Term.typing("Final"))) {
      if (old.value() == null && INCOMPLETE.matcher(stub.text(old.annotation().span())).matches()) {
        edits.replace(
            old.annotation().span(), printer.print(inferred) + " = " + printer.print(value));
      }
    } else {
      Stream.of(new Slot(old.annotation(), unused -> {}, inferred))
          .filter(this::isOpen)
          .forEach(this::fill);
    }
  }

  /** Of overloads, only what they agree on is used. */
  void fill(Stmt.FunctionDef old, List<Definition.Function> overloads, boolean isAlone) {
    List<Slot> slots = slots(old, overloads);
    List<TypeParameter> brackets = overloads.get(0).typeParameters();
    List<Slot> generic =
        slots.stream().filter(slot -> isGeneric(slot.inferred(), brackets)).toList();
    // A type variable ties its places together, so it goes into all of them or into none.
    boolean takesVariables =
        overloads.size() == 1
            && old.typeParams().isEmpty()
            && generic.stream().allMatch(this::isOpen);
    if (takesVariables && !generic.isEmpty()) {
      edits.insert(old.nameSpan().end(), printer.printBrackets(brackets));
    }
    slots.stream()
        .filter(this::isOpen)
        .filter(slot -> takesVariables || !generic.contains(slot))
        .forEach(this::fill);
    if (isAlone && overloads.size() == 1) {
      addParameters(old, overloads.get(0));
    }
  }

  private List<Slot> slots(Stmt.FunctionDef old, List<Definition.Function> overloads) {
    WrittenAnnotations written = WrittenAnnotations.of(stub, old);
    List<Header> headers = overloads.stream().map(one -> one.headers().get(0)).toList();
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < old.parameters().size(); i++) {
      ParameterNode parameter = old.parameters().get(i);
      Expr annotation = written.parameters().get(i).orElse(null);
      agreed(headers.stream().flatMap(header -> header.annotationOf(parameter.name()).stream()))
          .ifPresent(
              term -> slots.add(new Slot(annotation, text -> annotate(parameter, text), term)));
    }
    Consumer<String> addResult = text -> edits.insert(old.parentheses().end(), " -> " + text);
    agreed(headers.stream().map(Header::result))
        .ifPresent(term -> slots.add(new Slot(written.result().orElse(null), addResult, term)));
    return slots;
  }

  /** Appends the parameters that the source has gained at the end of its list. */
  private void addParameters(Stmt.FunctionDef old, Definition.Function function) {
    Header header = function.headers().get(0);
    List<ParameterNode> known = old.parameters();
    List<Header.Slot> gained = header.parameters().stream().skip(known.size()).toList();
    boolean fits =
        IntStream.range(0, Math.min(known.size(), header.parameters().size()))
                .allMatch(
                    i ->
                        known.get(i).name().equals(header.parameters().get(i).name())
                            && known.get(i).kind() == header.parameters().get(i).kind())
            && header.parameters().stream()
                .noneMatch(slot -> slot.kind() == ParameterNode.Kind.POSITIONAL_ONLY)
            && gained.stream()
                .noneMatch(
                    slot ->
                        slot.annotation() == null
                            || isGeneric(
                                requireNonNull(slot.annotation().written()),
                                function.typeParameters()));
    if (gained.isEmpty() || !fits) {
      return;
    }
    List<String> items = new ArrayList<>(printer.parameters(new Header(gained, header.result())));
    if (known.stream()
        .anyMatch(one -> one.kind().compareTo(ParameterNode.Kind.VAR_POSITIONAL) >= 0)) {
      items.remove("*");
    }
    int end =
        known.isEmpty() ? old.parentheses().start() + 1 : known.get(known.size() - 1).span().end();
    edits.insert(end, (known.isEmpty() ? "" : ", ") + String.join(", ", items));
  }

  private void annotate(ParameterNode parameter, String type) {
    int end = parameter.nameSpan().end();
    if (stub.source().text().startsWith("=", end)) {
      edits.replace(new Span(end, end + 1), ": " + type + " = ");
    } else {
      edits.insert(end, ": " + type);
    }
  }

  private void fill(Slot slot) {
    String text = printer.print(slot.inferred());
    if (slot.old() == null) {
      slot.add().accept(text);
    } else {
      edits.replace(slot.old().span(), text);
    }
  }

  /** {@code list[Incomplete]} is open to {@code list[int]}, but not to {@code set[int]}. */
  private boolean isOpen(Slot slot) {
    if (slot.old() == null) {
      return !slot.inferred().equals(Term.incomplete());
    }
    String[] known = INCOMPLETE.split(stub.text(slot.old().span()).replaceAll("\\s", ""), -1);
    String inferred = SHORT_NAMES.print(slot.inferred()).replaceAll("\\s", "");
    return known.length > 1
        && !inferred.equals(String.join("Incomplete", known))
        && inferred.matches(Stream.of(known).map(Pattern::quote).collect(joining(".+")));
  }

  private boolean isGeneric(Term term, List<TypeParameter> brackets) {
    List<Term> parts = new ArrayList<>();
    term.walk(parts::add);
    return parts.stream().anyMatch(isTypeVariable)
        || brackets.stream()
            .anyMatch(
                one ->
                    parts.stream()
                        .anyMatch(
                            part ->
                                part instanceof Term.Local local
                                    && ModuleNames.isWithin(local.name(), one.name())));
  }

  private static Optional<Term> agreed(Stream<Annotation> annotations) {
    List<Term> terms = annotations.map(one -> requireNonNull(one.written())).distinct().toList();
    return terms.size() == 1 ? Optional.of(terms.get(0)) : Optional.empty();
  }
}
