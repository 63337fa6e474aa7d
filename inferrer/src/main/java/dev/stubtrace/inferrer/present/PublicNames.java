package dev.stubtrace.inferrer.present;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.Set;

/** Replaces the classes and aliases that are details of the standard library by what they offer. */
final class PublicNames {
  private static final QualifiedName ITERATOR = QualifiedName.typing("Iterator");

  private final Algebra algebra;

  PublicNames(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Looks at the outermost type alone. */
  Type of(Type type) {
    if (type instanceof Type.Alias alias && isPrivateToStub(alias.name())) {
      return algebra
          .program()
          .expand(alias)
          .transform(
              part ->
                  part instanceof Type.Alias inner && isPrivateToStub(inner.name())
                      ? Types.UNKNOWN
                      : of(part));
    }
    Optional<ClassInfo> info =
        algebra
            .classes()
            .infoOf(type)
            .filter(found -> type instanceof Type.Instance && found.module().isStub());
    if (info.isEmpty() || Set.of("typing", "_typeshed").contains(info.get().name().module())) {
      return type;
    } else if (isLazyIterator(info.get())) {
      return algebra.program().viewAs(type, ITERATOR).<Type>map(view -> view).orElse(type);
    } else if (type.children().stream()
        .anyMatch(
            argument -> argument instanceof Type.Instance named && isPrivateToStub(named.name()))) {
      return Classes.bare(type);
    }
    return isDetail(info.get().name()) ? publicBaseOf(type, info.get()) : type;
  }

  private static boolean isLazyIterator(ClassInfo info) {
    return Set.of("builtins", "itertools").contains(info.name().module())
        && info.lookUp("__next__").isPresent();
  }

  /** A private class, a view of a dict, or the kind of path that one system has. */
  private static boolean isDetail(QualifiedName name) {
    return name.simpleName().startsWith("_")
        || name.module().equals("_collections_abc")
        || (name.module().startsWith("pathlib")
            && name.simpleName().matches(".*(Posix|Windows).*"));
  }

  private boolean isPrivateToStub(QualifiedName name) {
    return name.simpleName().startsWith("_")
        && algebra.program().module(name.module()).filter(ModuleScope::isStub).isPresent();
  }

  private Type publicBaseOf(Type type, ClassInfo info) {
    return info.mro().stream()
        .filter(base -> !isDetail(base.name()) && !base.name().isBuiltin("object"))
        .findFirst()
        .<Type>flatMap(base -> algebra.classes().asAncestor(type, base.name()))
        .orElse(type);
  }
}
