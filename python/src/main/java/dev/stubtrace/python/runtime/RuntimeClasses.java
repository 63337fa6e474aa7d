package dev.stubtrace.python.runtime;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.legacy.MemberName;
import dev.stubtrace.python.legacy.NameTable;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the class in typeshed that stands for a class of a running program. */
public final class RuntimeClasses {
  private static final Map<String, List<String>> IRREGULAR =
      NameTable.read(RuntimeClasses.class, "runtime-classes.txt");
  private static final Pattern ITERATOR = Pattern.compile(".*iterator|_?(grouper|tee)");
  private static final Pattern DECORATION = Pattern.compile("[_-]|type$");

  /** Where typeshed declares the classes that call themselves builtins, but are not. */
  private static final List<String> HIDDEN_BUILTINS = List.of("types", "_collections_abc");

  private final Names names;
  private final Map<MemberName, Optional<QualifiedName>> found = new ConcurrentHashMap<>();

  /** Answers for the version of Python that the names are read for. */
  public RuntimeClasses(Names names) {
    this.names = names;
  }

  /**
   * Where typeshed defines a standard class of Python 2 or 3, given its {@code __module__} and
   * {@code __qualname__}. An iterator that it leaves nameless is an {@code Iterator}. Empty if
   * typeshed has nothing for the class; its bases are then worth a try.
   */
  public Optional<QualifiedName> inTypeshed(String module, String qualname) {
    return found.computeIfAbsent(new MemberName(module, qualname), this::search);
  }

  private Optional<QualifiedName> search(MemberName name) {
    MemberName modern = Python2Names.member(name.module(), name.qualname());
    return IRREGULAR.getOrDefault(name.toString(), List.of()).stream()
        .flatMap(candidate -> declared(MemberName.parse(candidate)).stream())
        .findFirst()
        .or(() -> declaredNearby(name))
        .or(() -> declaredNearby(modern))
        .or(() -> spelledAlike(modern))
        .or(() -> namelessIterator(modern));
  }

  private Optional<QualifiedName> declaredNearby(MemberName name) {
    return homes(name.module())
        .flatMap(home -> declared(new MemberName(home, name.qualname())).stream())
        .findFirst();
  }

  /**
   * Typeshed calls {@code traceback} {@code TracebackType}, and {@code _csv.reader} {@code Reader}.
   */
  private Optional<QualifiedName> spelledAlike(MemberName name) {
    String wanted = essence(name.qualname());
    Stream<String> homes =
        name.module().equals("builtins") ? HIDDEN_BUILTINS.stream() : homes(name.module());
    return homes
        .flatMap(home -> names.standardModule(home).stream())
        .flatMap(module -> module.symbols().stream())
        .filter(symbol -> !symbol.isImport() && essence(symbol.name().qualname()).equals(wanted))
        .flatMap(symbol -> asClass(symbol).stream())
        .findFirst();
  }

  private Optional<QualifiedName> namelessIterator(MemberName name) {
    boolean isStandard =
        name.module().startsWith("_")
            || homes(name.module()).anyMatch(home -> names.standardModule(home).isPresent());
    return isStandard && ITERATOR.matcher(name.qualname()).matches()
        ? Optional.of(QualifiedName.typing("Iterator"))
        : Optional.empty();
  }

  /**
   * A class of a private module, such as {@code _sqlite3} or {@code pathlib._local}, has a public
   * home.
   */
  private static Stream<String> homes(String module) {
    return Stream.of(module, module.replaceFirst("\\._.*|^_(py_?)?", "")).distinct();
  }

  private static String essence(String name) {
    return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private Optional<QualifiedName> declared(MemberName name) {
    List<String> path = ModuleNames.parts(name.qualname());
    Optional<Symbol> symbol =
        names.standardModule(name.module()).flatMap(module -> names.member(module, path.get(0)));
    for (String part : path.subList(1, path.size())) {
      symbol =
          symbol.flatMap(
              outer ->
                  outer.declaration() instanceof Declaration.OfClass type
                      ? type.body().symbol(part)
                      : Optional.empty());
    }
    return symbol.flatMap(this::asClass);
  }

  /** The class that a symbol is or, as in {@code error = OSError}, is another name for. */
  private Optional<QualifiedName> asClass(Symbol symbol) {
    if (symbol.declaration() instanceof Declaration.OfVariable alias && alias.value() != null) {
      return names
          .resolve(symbol.scope(), alias.value())
          .filter(named -> named != symbol)
          .flatMap(this::asClass);
    }
    // These two exist only for the sake of type checkers, and cannot be imported.
    boolean isFiction = symbol.name().isBuiltin("function") || symbol.name().isBuiltin("ellipsis");
    return symbol.declaration() instanceof Declaration.OfClass && !isFiction
        ? Optional.of(symbol.name())
        : Optional.empty();
  }
}
