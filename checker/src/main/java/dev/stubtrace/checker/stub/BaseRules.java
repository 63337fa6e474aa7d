package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.declared.TypeParameters;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bases of a class must be classes that can be subclassed, and subclassed together. */
final class BaseRules {
  private final StubScope place;
  private final Program program;
  private final ClassInfo info;
  private final Stmt.ClassDef node;
  private final List<ClassInfo> parents;

  BaseRules(StubScope place, ClassInfo info, Stmt.ClassDef node) {
    this.place = place;
    this.program = place.program();
    this.info = info;
    this.node = node;
    this.parents =
        info.bases().stream().flatMap(base -> program.classInfo(base.name()).stream()).toList();
  }

  void check() {
    node.decorators().forEach(place::checkNames);
    Site inside = info.parameters().site();
    node.keywords()
        .forEach(keyword -> new ReferenceRules(place.stub()).checkAll(inside, keyword.value()));
    node.bases().forEach(this::checkExpression);
    info.defect().ifPresentOrElse(this::reportDefect, () -> parents.forEach(this::checkParent));
    List<SpecialForm> forms =
        node.bases().stream().flatMap(base -> place.site().form(base).stream()).toList();
    if (!forms.isEmpty()
        && place
            .site()
            .resolve(node.bases().get(0))
            .filter(first -> first.name().equals(Types.OBJECT.name()))
            .isPresent()) {
      reportDefect(ClassInfo.Defect.NO_CONSISTENT_ORDER);
    } else if (new HashSet<>(parents).size() < parents.size()
        || new HashSet<>(forms).size() < forms.size()) {
      error("%s lists a base class twice".formatted(node.name()));
    } else if (parents.size() > 1 && info.defect().isEmpty()) {
      checkAncestorArguments();
      checkLayouts();
    }
    checkMetaclass();
  }

  private void checkExpression(Expr base) {
    Site site = place.checking(info.parameters().site());
    SpecialForm form = site.form(base).orElse(null);
    if (form == SpecialForm.GENERIC
        || form == SpecialForm.PROTOCOL
        || form == SpecialForm.TYPED_DICT) {
      return;
    } else if (base instanceof Expr.Call || isDynamicClass(base)) {
      place.checkNames(base);
      return;
    }
    Type type = program.expand(site.type(base));
    if (site.resolve(base instanceof Expr.Subscript applied ? applied.value() : base)
        .filter(named -> named.declaration() instanceof Declaration.OfTypeAlias)
        .isPresent()) {
      place.error(
          base.span(),
          Code.BASE_CLASS,
          "an alias from a type statement cannot be a base; name the class");
    } else if (!(type instanceof Type.Instance
        || type instanceof Type.Tuple
        || type instanceof Type.ClassObject
        || type instanceof Type.Callable
        || type.isDynamic())) {
      place.error(
          base.span(),
          Code.BASE_CLASS,
          "%s is not a class, so it cannot be a base".formatted(type));
    }
  }

  /** A variable that is declared to hold anything, or some class, may serve as a base. */
  private boolean isDynamicClass(Expr base) {
    return place.site().meaning(base) instanceof Meaning.OfValue value
        && program.isAssignable(program.typeOf(value.symbol()), Types.TYPE);
  }

  private void reportDefect(ClassInfo.Defect defect) {
    error(
        switch (defect) {
          case CIRCULAR_BASES -> "%s derives from itself".formatted(node.name());
          case NO_CONSISTENT_ORDER ->
              "the bases of %s have no consistent order; put each class before its own bases"
                  .formatted(node.name());
        });
  }

  private void checkParent(ClassInfo parent) {
    String name = parent.name().qualname();
    boolean isObject = parent.name().equals(Types.OBJECT.name());
    if (parent.isFinal()) {
      place.error(
          node.nameSpan(), Code.FINAL, "%s is final, so it cannot be subclassed".formatted(name));
    } else if (parent.isEnum()
        && parent.body().stream()
            .flatMap(body -> body.symbols().stream())
            .anyMatch(one -> program.declarations().enumMember(one).isPresent())) {
      place.error(
          node.nameSpan(),
          Code.ENUM,
          "the enum %s has members, so it cannot be subclassed".formatted(name));
    } else if (info.isProtocol()
        && !parent.isProtocol()
        && !isObject
        && !parent.hasUnknownAncestor()) {
      place.error(
          node.nameSpan(),
          Code.PROTOCOL,
          "a protocol can derive only from protocols, and %s is none".formatted(name));
    } else if (info.isTypedDict()
        && !parent.isTypedDict()
        && !parent.selfType().equals(ClassInfo.TYPED_DICT_BASE)
        && !parent.hasUnknownAncestor()) {
      place.error(
          node.nameSpan(),
          Code.TYPED_DICT,
          "a TypedDict can derive only from TypedDicts, and %s is none".formatted(name));
    } else if (info.isNamedTuple()
        && parents.size() > 1
        && node.bases().stream().noneMatch(Expr.Call.class::isInstance)) {
      place.error(node.nameSpan(), Code.FIELDS, "a NamedTuple can have no other base but Generic");
    }
  }

  /** Two bases that share a generic ancestor must agree on its arguments. */
  private void checkAncestorArguments() {
    for (Type.Instance base : info.bases()) {
      for (ClassInfo ancestor :
          program.classInfo(base.name()).map(ClassInfo::mro).orElse(List.of())) {
        Type inherited =
            program.viewAs(base, ancestor.name()).map(Type.class::cast).orElse(Types.ANY);
        Type chosen =
            info.asAncestor(info.selfType(), ancestor.name())
                .map(Type.class::cast)
                .orElse(Types.ANY);
        if (!program.isAssignable(chosen, inherited) && !program.isAssignable(inherited, chosen)) {
          error("%s cannot be both %s and %s".formatted(node.name(), chosen, inherited));
          return;
        }
      }
    }
  }

  /**
   * Classes such as {@code int} and {@code str} lay out their instances in ways that exclude each
   * other.
   */
  private void checkLayouts() {
    List<ClassInfo> layouts =
        parents.stream()
            .flatMap(parent -> parent.mro().stream().filter(BaseRules::hasOwnLayout).limit(1))
            .toList();
    if (!layouts.isEmpty() && !hasMostDerived(layouts)) {
      error(
          "no class can derive from all of "
              + layouts.stream()
                  .map(one -> one.name().qualname())
                  .distinct()
                  .collect(Collectors.joining(", ")));
    }
  }

  private static boolean hasOwnLayout(ClassInfo type) {
    boolean hasSlots =
        type.ownMember("__slots__").map(Symbol::declaration).orElse(null)
                instanceof Declaration.OfVariable slots
            && Constants.items(slots.value()).stream()
                .flatMap(List::stream)
                .flatMap(slot -> Constants.text(slot).stream())
                .anyMatch(slot -> !slot.equals("__dict__") && !slot.equals("__weakref__"));
    return hasSlots
        || type.decorators().contains(Decorator.DISJOINT_BASE)
        || (type.dataclass()
                .filter(made -> Constants.flag(made.options(), "slots", false))
                .isPresent()
            && !type.ownFields().isEmpty());
  }

  private void checkMetaclass() {
    if (!TypeParameters.mentionedIn(
            info.parameters().site(), info.keyword("metaclass").stream().toList())
        .isEmpty()) {
      error("a metaclass cannot be generic; leave out its type variables");
    }
    if (parents.size() == 1 && info.keyword("metaclass").isEmpty()) {
      return;
    }
    Stream<Type> own = info.keyword("metaclass").stream().map(place.site()::type);
    List<ClassInfo> metaclasses =
        Stream.concat(own, parents.stream().map(ClassInfo::metaclass))
            .flatMap(
                type ->
                    type instanceof Type.Instance instance
                        ? program.classInfo(instance.name()).stream()
                        : Stream.empty())
            .toList();
    if (!metaclasses.isEmpty()
        && !hasMostDerived(metaclasses)
        && metaclasses.stream().noneMatch(ClassInfo::hasUnknownAncestor)) {
      error(
          "the metaclass of %s must derive from the metaclasses of all its bases"
              .formatted(node.name()));
    }
  }

  private static boolean hasMostDerived(List<ClassInfo> classes) {
    return classes.stream()
        .anyMatch(one -> classes.stream().allMatch(other -> one.derivesFrom(other.name())));
  }

  private void error(String message) {
    place.error(node.nameSpan(), Code.BASE_CLASS, message);
  }
}
