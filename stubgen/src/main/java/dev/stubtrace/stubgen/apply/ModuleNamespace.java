package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.module.Typeshed;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells whether a module can gain names such as {@code Any} and {@code annotations} with nobody
 * noticing.
 */
final class ModuleNamespace {
  private static final Set<String> LISTING_CALLS = Set.of("dir", "globals", "locals", "vars");

  private ModuleNamespace() {}

  static boolean canGainNames(ModuleScope module, Program program, InferredTypes inferredTypes) {
    String name = module.name().module();
    boolean isStarImported =
        inferredTypes.isImported(new QualifiedName(name, "*"))
            && module.symbol("__all__").isEmpty();
    return !isStarImported
        && canImportTyping(name, program)
        && module.parsed().body().stream().noneMatch(ModuleNamespace::listsNames);
  }

  /** Importing it could lead back to the module, or to another of that name. */
  static boolean canImportTyping(String module, Program program) {
    return Typeshed.find(ModuleNames.parts(module).get(0), program.target().version()).isEmpty()
        && Stream.of("typing", "collections")
            .flatMap(name -> program.finder().findOutsideTypeshed(name).stream())
            .noneMatch(file -> file.origin() == ModuleFile.Origin.PROJECT);
  }

  private static boolean listsNames(Node node) {
    return (node instanceof Expr.Call call
            && call.args().isEmpty()
            && call.func() instanceof Expr.Name callee
            && LISTING_CALLS.contains(callee.id()))
        || (!(node instanceof Stmt.FunctionDef)
            && node.children().stream().anyMatch(ModuleNamespace::listsNames));
  }
}
