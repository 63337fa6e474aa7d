package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Replaces the classes and aliases that are details of a library by what they offer. */
record LibraryDetails(Algebra algebra, Codebase codebase) {

  /** Looks at the outermost type alone. */
  Type of(Type type) {
    if (isPrivateAlias(type)) {
      return meaningOf(type);
    } else if (type instanceof Type.Instance instance && isHidden(instance.name())) {
      return nearestBase(type, base -> !isHidden(base) && !base.module().equals("typing"))
          .orElse(Types.ANY);
    } else if (type instanceof Type.Instance && algebra.classes().isFromStub(type)) {
      return ofLibraryClass(type, algebra.classes().infoOf(type).orElseThrow());
    }
    return type;
  }

  Type withoutPrivateAliases(Type type) {
    return type.transform(part -> isPrivateAlias(part) ? meaningOf(part) : part);
  }

  private Type meaningOf(Type alias) {
    return algebra
        .program()
        .expand(alias)
        .transform(part -> isPrivateAlias(part) ? Types.UNKNOWN : of(part));
  }

  /**
   * Whether it is a class of another package, or a form of {@code typing}, that has no public name.
   */
  private boolean isHidden(QualifiedName name) {
    Program program = algebra.program();
    return !codebase.holds(name)
        && program
            .classInfo(name)
            .filter(
                info ->
                    info.module().file().origin() != ModuleFile.Origin.TYPESHED
                        || name.module().equals("typing"))
            .flatMap(info -> program.symbol(name))
            .filter(new PublicNames(program)::isHidden)
            .isPresent();
  }

  private Type ofLibraryClass(Type type, ClassInfo info) {
    if (Set.of("typing", "_typeshed").contains(info.name().module())) {
      return type;
    }
    Optional<Type> stream = streamOf(info);
    if (stream.isPresent()) {
      return stream.get();
    } else if (type.children().stream().anyMatch(this::isPrivateClass)) {
      return ClassHierarchy.bare(type);
    }
    return isDetail(info.name())
        ? publicBaseOf(type, info)
        : algebra.classes().withoutIteratorClass(type);
  }

  /** Which class an open file has is up to the way in which it was opened. */
  private static Optional<Type> streamOf(ClassInfo info) {
    boolean isInMemory = Set.of("StringIO", "BytesIO").contains(info.name().simpleName());
    return Stream.of("TextIO", "BinaryIO")
        .filter(name -> !isInMemory && info.derivesFrom(QualifiedName.typing(name)))
        .<Type>map(Types::typing)
        .findFirst();
  }

  private Type publicBaseOf(Type type, ClassInfo info) {
    Optional<Type.Tuple> items = info.tupleShape((Type.Instance) type);
    return items.isPresent()
        ? items.get()
        : nearestBase(type, base -> !isDetail(base)).orElse(type);
  }

  /**
   * The type as an instance of the first class in its MRO that passes a test, other than object.
   */
  private Optional<Type> nearestBase(Type type, Predicate<QualifiedName> test) {
    return algebra.classes().infoOf(type).orElseThrow().mro().stream()
        .map(ClassInfo::name)
        .filter(base -> test.test(base) && !base.isBuiltin("object"))
        .findFirst()
        .flatMap(base -> algebra.classes().asAncestor(type, base));
  }

  /** A private class, a view of a dict, or the kind of path that one system has. */
  private static boolean isDetail(QualifiedName name) {
    return name.simpleName().startsWith("_")
        || name.module().equals("_collections_abc")
        || (name.module().startsWith("pathlib")
            && name.simpleName().matches(".*(Posix|Windows).*"));
  }

  private boolean isPrivateAlias(Type type) {
    return type instanceof Type.Alias alias
        && (isPrivateToStub(alias.name())
            || algebra
                .program()
                .symbol(alias.name())
                .filter(symbol -> symbol.scope().module().file().isInstalled())
                .filter(new PublicNames(algebra.program())::isHidden)
                .isPresent());
  }

  private boolean isPrivateClass(Type type) {
    return type instanceof Type.Instance instance && isPrivateToStub(instance.name());
  }

  private boolean isPrivateToStub(QualifiedName name) {
    return name.simpleName().startsWith("_")
        && algebra.program().module(name.module()).filter(ModuleScope::isStub).isPresent();
  }
}
