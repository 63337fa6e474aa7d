package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.type.QualifiedName;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Stubs for Java packages. A class that is wanted gets one, and so does each class that it
 * mentions, so that a chain of calls stays typed.
 */
public final class JavaStubs {
  /**
   * What is wanted.
   *
   * @param sources Python 2 files, whose imports may name Java classes
   * @param seen Java classes that a run showed; one that is not on the class path gets no members
   * @param packages those that are wanted whole, with their subpackages; or modules of the JDK
   */
  public record Wanted(
      Collection<ParsedFile> sources,
      Collection<QualifiedName> seen,
      Collection<String> packages) {}

  private static final String OPENING = "# Java package ";
  private static final Pattern WHOLE = Pattern.compile("(?m)^# Written whole for: (.*)$");
  private final JavaHierarchy hierarchy = new JavaHierarchy();
  private final SortedMap<String, JavaPackageStub> packages = new TreeMap<>();
  private final Set<Class<?>> reached = new HashSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();

  private JavaStubs() {}

  /**
   * The text of each package's {@code __init__.pyi} by the package's name, with its parents and
   * {@code jarray}.
   *
   * @param classPath jars and folders to search after the JDK
   */
  public static SortedMap<String, String> of(Wanted wanted, List<Path> classPath)
      throws IOException {
    JavaStubs stubs = new JavaStubs();
    JavaUses uses = new JavaUses(wanted.sources());
    try (var classes = new JavaClassPath(classPath)) {
      uses.names().forEach(name -> classes.find(name).ifPresent(stubs::reach));
      for (String name : wanted.packages()) {
        classes.classesIn(name).forEach(inside -> classes.find(inside).ifPresent(stubs::reach));
      }
      wanted
          .seen()
          .forEach(
              name ->
                  classes
                      .find(name.toString())
                      .ifPresentOrElse(stubs::reach, () -> stubs.declareUnknown(name)));
      stubs.declareAll(
          new JavaClassStubs(stubs.hierarchy, new JavaSignatures(overriddenIn(uses, classes))));
    }
    SortedMap<String, String> texts = new TreeMap<>();
    String whole =
        wanted.packages().isEmpty()
            ? ""
            : "# Written whole for: " + String.join(" ", new TreeSet<>(wanted.packages())) + "\n";
    stubs.packages.forEach(
        (name, stub) ->
            texts.put(
                name,
                OPENING + name + "\n" + (name.contains(".") ? "" : whole) + "\n" + stub.text()));
    if (!texts.isEmpty()
        || uses.names().stream()
            .anyMatch(name -> ModuleNames.isWithin(name, JavaTypes.ARRAY.module()))) {
      texts.put(JavaTypes.ARRAY.module(), OPENING + JavaTypes.ARRAY.module() + "\n\n" + arrays());
    }
    return texts;
  }

  /** Whether a text holds the stub of a Java package. */
  public static boolean isJavaStub(String text) {
    return text.lines().limit(3).anyMatch(line -> line.startsWith(OPENING));
  }

  /** The packages that were wanted whole when a stub was written. */
  public static List<String> wholePackagesIn(String stub) {
    return WHOLE
        .matcher(stub)
        .results()
        .limit(1)
        .flatMap(found -> Stream.of(found.group(1).strip().split(" ", -1)))
        .toList();
  }

  /** Whether there is any class for {@link Wanted#packages} to get. */
  public static boolean holdsClasses(String javaPackage, List<Path> classPath) throws IOException {
    try (var classes = new JavaClassPath(classPath)) {
      return !classes.classesIn(javaPackage).isEmpty();
    }
  }

  private static String arrays() throws IOException {
    try (InputStream text =
        Objects.requireNonNull(JavaStubs.class.getResourceAsStream("jarray.pyi"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Predicate<Method> overriddenIn(JavaUses uses, JavaClassPath classes) {
    Map<Class<?>, Set<String>> names = new HashMap<>();
    uses.overriddenMethods()
        .forEach(
            (base, methods) ->
                classes.find(base).stream()
                    .flatMap(type -> JavaHierarchy.supertypesOf(type).stream())
                    .forEach(
                        type ->
                            names
                                .computeIfAbsent(type, unused -> new HashSet<>())
                                .addAll(methods)));
    return method ->
        names.getOrDefault(method.getDeclaringClass(), Set.of()).contains(method.getName());
  }

  private void reach(Class<?> type) {
    if (!reached.add(type)) {
      return;
    } else if (hierarchy.isDeclarable(type)) {
      waiting.add(type);
    } else if (Modifier.isPublic(type.getModifiers())
        && !type.getName().contains("$")
        && !type.getPackageName().isEmpty()
        && type.getModule().isExported(type.getPackageName())) {
      declareUnknown(
          new QualifiedName(
              type.getPackageName(), type.getName().substring(type.getPackageName().length() + 1)));
    }
  }

  private void declareAll(JavaClassStubs declared) {
    while (!waiting.isEmpty()) {
      Class<?> type = waiting.remove();
      JavaClassStub stub = declared.of(type);
      packageOf(stub.name().module()).add(stub);
      stub.forEachType(
          mentioned -> mentioned.walk(part -> hierarchy.classOf(part).ifPresent(this::reach)));
      Stream.concat(
              Stream.ofNullable(type.getDeclaringClass()), Stream.of(type.getDeclaredClasses()))
          .forEach(this::reach);
    }
  }

  /** Only a class at the top level: an unknown one has any member already. */
  private void declareUnknown(QualifiedName name) {
    String outermost = ModuleNames.parts(name.qualname()).get(0);
    if (ModuleNames.parts(name.toString()).stream().allMatch(Identifiers::isName)
        && !packageOf(name.module()).has(outermost)) {
      packageOf(name.module())
          .add(JavaClassStub.unknown(new QualifiedName(name.module(), outermost)));
    }
  }

  private JavaPackageStub packageOf(String name) {
    if (name.contains(".") && !packages.containsKey(name)) {
      packageOf(ModuleNames.parent(name)).addSubpackage(name.substring(name.lastIndexOf('.') + 1));
    }
    return packages.computeIfAbsent(name, JavaPackageStub::new);
  }
}
