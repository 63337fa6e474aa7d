package dev.stubtrace.cli.apply;

import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.apply.AnnotatedPlace;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the annotations that may have caused an error.
 *
 * <p>A type travels from an annotation through bare variables and functions, and stops at the next
 * annotation. So the search goes backwards from the names on the error's line, as far as the first
 * annotations. It knows definitions by their simple names alone, and so finds too many; the nearer
 * ones, and those whose types the message mentions, come first.
 */
final class Suspicion {
  private static final int MOST_STEPS = 6;
  private static final int OF_SAME_FUNCTION = 6;
  private static final int OF_SAME_MODULE = 13;

  private static final Pattern WORD = Pattern.compile("(?U)\\w+");

  private final Path root;
  private final Map<Path, Optional<NamedStatements>> files = new HashMap<>();
  private final Map<String, List<NamedStatements.Entry>> givingByName = new HashMap<>();
  private final Map<QualifiedName, List<NamedStatements.Entry>> byScope = new HashMap<>();
  private final Map<String, Set<String>> basesByClass = new HashMap<>();
  private Map<AnnotatedPlace, Term> written = Map.of();
  private Map<String, List<AnnotatedPlace>> writtenByName = Map.of();

  Suspicion(List<Draft> drafts, Path root) {
    this.root = root;
    drafts.forEach(draft -> index(root.relativize(draft.original().path()), draft.module()));
  }

  /** From now on, these are the annotations that stand. */
  void consider(List<Draft> drafts) {
    written = new LinkedHashMap<>();
    drafts.forEach(draft -> written.putAll(draft.latest().written()));
    writtenByName =
        written.keySet().stream()
            .collect(Collectors.groupingBy(place -> place.definition().simpleName()));
  }

  /** All annotations, each with a rank. The lowest comes first, and is the likeliest. */
  Map<AnnotatedPlace, Integer> around(Path file, int line, String message) {
    Set<String> said = words(message);
    Map<AnnotatedPlace, Integer> ranks = new LinkedHashMap<>();
    Optional<NamedStatements.Entry> statement =
        index(file, "").flatMap(statements -> statements.at(line));
    statement.ifPresent(
        entry -> {
          Set<String> classes = classesOf(entry, said);
          Predicate<AnnotatedPlace> isOfClass =
              place -> classes.contains(ModuleNames.parts(place.definition().qualname()).get(0));
          targetsOf(entry, said)
              .forEach(
                  place ->
                      ranks.put(
                          place,
                          (isMentioned(place, said) ? 0 : 2) + (isOfClass.test(place) ? 0 : 1)));
          sourcesOf(entry)
              .forEach(
                  (place, steps) ->
                      ranks.putIfAbsent(
                          place,
                          (isInScope(place, entry.scope())
                                  ? 2
                                  : (isNamesakes(place, entry.scope()) && isOfClass.test(place))
                                      ? 3
                                      : 4 + steps + (isOfClass.test(place) ? 0 : 3))
                              - (isMentioned(place, said) ? 2 : 0)));
        });
    QualifiedName scope =
        statement.map(NamedStatements.Entry::scope).orElse(new QualifiedName("", ""));
    written.keySet().forEach(place -> ranks.merge(place, byNearness(place, scope), Math::min));
    return ranks.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                Map.Entry::getValue,
                (first, other) -> first,
                LinkedHashMap::new));
  }

  /**
   * No name need lead to the cause: any annotation of a function changes how a checker reads all of
   * it.
   */
  private static int byNearness(AnnotatedPlace place, QualifiedName scope) {
    return isInScope(place, scope)
        ? OF_SAME_FUNCTION
        : place.definition().module().equals(scope.module()) ? OF_SAME_MODULE : OF_SAME_MODULE + 1;
  }

  /** The class of a statement and those that it or the message names, with their bases. */
  private Set<String> classesOf(NamedStatements.Entry entry, Set<String> said) {
    Set<String> classes = new HashSet<>(said);
    classes.addAll(entry.names());
    classes.add(ModuleNames.parts(entry.scope().qualname()).get(0));
    for (Deque<String> open = new ArrayDeque<>(classes); !open.isEmpty(); ) {
      basesByClass.getOrDefault(open.pop(), Set.of()).stream()
          .filter(classes::add)
          .forEach(open::add);
    }
    return classes;
  }

  /**
   * What a statement returns, assigns or passes a value to. The header of a function has all its
   * annotations, and those of the method that it overrides.
   */
  private List<AnnotatedPlace> targetsOf(NamedStatements.Entry entry, Set<String> said) {
    QualifiedName scope = entry.scope();
    Stream<AnnotatedPlace> own =
        named(scope.simpleName())
            .filter(
                place ->
                    place.definition().equals(scope)
                        && (entry.statement() instanceof Stmt.FunctionDef
                            || entry.statement() instanceof Stmt.ClassDef
                            || entry.bound().contains(place.slot())
                            || (isResult(place)
                                && entry.givesResult()
                                && said.contains("return"))));
    Stream<AnnotatedPlace> variables =
        Stream.concat(
                entry.bound().stream(),
                entry.names().stream().filter(name -> entry.statement() instanceof Stmt.ExprStmt))
            .flatMap(this::named)
            .filter(
                place -> place.slot().isEmpty() && (!isLocal(place) || isInScope(place, scope)));
    Stream<AnnotatedPlace> parameters =
        said.stream()
            .flatMap(this::named)
            .filter(place -> said.contains(place.slot()) && !isResult(place));
    Stream<AnnotatedPlace> overridden =
        named(scope.simpleName())
            .filter(
                place ->
                    entry.statement() instanceof Stmt.FunctionDef
                        && said.contains(ModuleNames.parts(place.definition().qualname()).get(0)));
    Stream<AnnotatedPlace> inherited =
        said.stream()
            .flatMap(this::named)
            .filter(
                place ->
                    entry.statement() instanceof Stmt.ClassDef
                        && entry
                            .names()
                            .contains(ModuleNames.parts(place.definition().qualname()).get(0)));
    return Stream.of(own, overridden, inherited, parameters, variables)
        .flatMap(Function.identity())
        .toList();
  }

  /**
   * The first annotations behind the names of a statement, each with the number of bare definitions
   * on the way.
   */
  private Map<AnnotatedPlace, Integer> sourcesOf(NamedStatements.Entry start) {
    Map<AnnotatedPlace, Integer> found = new LinkedHashMap<>();
    Set<NamedStatements.Entry> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    List<NamedStatements.Entry> entries =
        start.statement() instanceof Stmt.FunctionDef function
            ? givingByName.getOrDefault(function.name(), List.of())
            : List.of(start);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      List<NamedStatements.Entry> next = new ArrayList<>();
      for (NamedStatements.Entry entry : entries) {
        for (String name : followed.add(entry) ? entry.names() : Set.<String>of()) {
          for (AnnotatedPlace place : behind(name, entry.scope(), next)) {
            found.putIfAbsent(place, steps);
          }
        }
      }
      entries = next;
    }
    return found;
  }

  /**
   * The annotations that a name may have in a scope. Where it has none, the statements that give it
   * its value are added to {@code bare}.
   */
  private List<AnnotatedPlace> behind(
      String name, QualifiedName innermost, List<NamedStatements.Entry> bare) {
    for (QualifiedName scope = innermost;
        !scope.qualname().isEmpty();
        scope = new QualifiedName(scope.module(), ModuleNames.parent(scope.qualname()))) {
      List<AnnotatedPlace> own =
          Stream.of(
                  new AnnotatedPlace(scope, name),
                  new AnnotatedPlace(scope.member("<locals>").member(name), AnnotatedPlace.WHOLE))
              .filter(written::containsKey)
              .toList();
      byScope.getOrDefault(scope, List.of()).stream()
          .filter(other -> other.bound().contains(name))
          .forEach(bare::add);
      if (!own.isEmpty()) {
        return own;
      }
    }
    // Pyright gives a bare parameter the type that it has in the overridden method.
    List<AnnotatedPlace> inherited =
        named(innermost.simpleName())
            .filter(
                place -> place.slot().equals(name) && !innermost.simpleName().equals("__init__"))
            .toList();

    List<AnnotatedPlace> given =
        Stream.concat(
                inherited.stream(),
                named(name)
                    .filter(
                        place -> isResult(place) || (place.slot().isEmpty() && !isLocal(place))))
            .toList();
    givingByName.getOrDefault(name, List.of()).stream()
        .filter(
            other ->
                other.statement() instanceof Stmt.FunctionDef
                    || given.stream().noneMatch(place -> place.definition().equals(other.scope())))
        .forEach(bare::add);
    return given;
  }

  private boolean isMentioned(AnnotatedPlace place, Set<String> said) {
    Term type = Objects.requireNonNull(written.get(place));
    Set<String> names = words(new TermPrinter(QualifiedName::simpleName).print(type));
    names.remove("Any");
    return names.stream().anyMatch(said::contains);
  }

  private Stream<AnnotatedPlace> named(String simpleName) {
    return writtenByName.getOrDefault(simpleName, List.of()).stream();
  }

  private static boolean isInScope(AnnotatedPlace place, QualifiedName scope) {
    return place.definition().module().equals(scope.module())
        && !scope.qualname().isEmpty()
        && ModuleNames.isWithin(place.definition().qualname(), scope.qualname());
  }

  private static boolean isNamesakes(AnnotatedPlace place, QualifiedName function) {
    return !isResult(place) && place.definition().simpleName().equals(function.simpleName());
  }

  private static boolean isLocal(AnnotatedPlace place) {
    return ModuleNames.parent(place.definition().qualname()).endsWith("<locals>");
  }

  private static boolean isResult(AnnotatedPlace place) {
    return place.slot().equals(Header.RESULT);
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /**
   * A file that gets no annotations is read only once it has an error, and stands for a module of
   * its own.
   */
  private Optional<NamedStatements> index(Path file, String module) {
    return files.computeIfAbsent(
        file,
        unused -> {
          try {
            NamedStatements statements =
                new NamedStatements(
                    module.isEmpty() ? file.toString() : module,
                    Parser.parse(SourceFile.read(root.resolve(file))));
            statements.all().forEach(this::index);
            return Optional.of(statements);
          } catch (InputException unreadable) {
            return Optional.empty();
          }
        });
  }

  private void index(NamedStatements.Entry entry) {
    if (entry.statement() instanceof Stmt.ClassDef type) {
      basesByClass.computeIfAbsent(type.name(), unused -> new HashSet<>()).addAll(entry.names());
    }
    byScope.computeIfAbsent(entry.scope(), unused -> new ArrayList<>()).add(entry);
    boolean isDecorated =
        entry.statement() instanceof Stmt.FunctionDef function && !function.decorators().isEmpty();
    Stream<String> given =
        entry.givesResult() || isDecorated
            ? Stream.of(entry.scope().simpleName())
            : entry.statement() instanceof Stmt.Assign assign
                    && (entry.scope().qualname().isEmpty()
                        || assign.targets().get(0) instanceof Expr.Attribute)
                ? entry.bound().stream()
                : Stream.empty();
    given.forEach(
        name -> givingByName.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry));
  }
}
