package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The functions and classes of a project that must not gain annotations, each with the reason. */
public final class ReadDefinitions {
  private final IdentityHashMap<Stmt, String> signatures = new IdentityHashMap<>();
  private final IdentityHashMap<Stmt, String> attributes = new IdentityHashMap<>();
  private final Map<String, String> methodNames = new HashMap<>();

  private final Set<String> listedModules = new HashSet<>();

  private ReadDefinitions() {}

  /** Searches all of the project, since one module may hand another's function to a reader. */
  public static ReadDefinitions in(Program program, Collection<String> harmlessDecorators) {
    ReadDefinitions found = new ReadDefinitions();
    ReaderSearch search = new ReaderSearch(program, harmlessDecorators, found);
    for (ModuleFile file : program.finder().submodules("")) {
      if (file.origin() == ModuleFile.Origin.PROJECT && file.form() == ModuleFile.Form.SOURCE) {
        search.module(program.names().load(file));
      }
    }
    return found;
  }

  /** Why a function, or every method of a class, must keep its signature. */
  public Optional<String> signatureOf(Stmt definition) {
    return Optional.ofNullable(signatures.get(definition));
  }

  /** The same for a method that was handed on through an object whose class is not known. */
  public Optional<String> methodNamed(String name) {
    return Optional.ofNullable(methodNames.get(name));
  }

  /** Why an annotation in the body of a class might make a field. */
  public Optional<String> attributesOf(Stmt.ClassDef node) {
    return Optional.ofNullable(attributes.get(node));
  }

  /** Whether some code goes through all the names of a module. */
  public boolean listsNamesOf(String module) {
    return listedModules.contains(module);
  }

  void noteListed(String module) {
    listedModules.add(module);
  }

  void keepSignature(Stmt definition, String reason) {
    signatures.putIfAbsent(definition, reason);
  }

  void keepAttributes(Stmt.ClassDef node, String reason) {
    attributes.putIfAbsent(node, reason);
  }

  void keepMethodsNamed(String name, String reason) {
    methodNames.putIfAbsent(name, reason);
  }
}
