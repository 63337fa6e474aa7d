package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Lazy;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class, from a class statement or from a call such as {@code namedtuple}. Read on demand. */
public final class ClassInfo {
  /** The class that typeshed gives the methods of every TypedDict. */
  public static final Type.Instance TYPED_DICT_BASE = ClassHeader.TYPED_DICT;

  /** Why Python would refuse the bases of a class. */
  public enum Defect {
    CIRCULAR_BASES,
    NO_CONSISTENT_ORDER
  }

  private final Site outer;
  private final QualifiedName name;
  private final @Nullable ClassScope body;
  private final @Nullable ClassFactory factory;
  private final Lazy<TypeParameters> parameters;
  private final Lazy<ClassHeader> header;
  private final Lazy<List<Field>> ownFields;
  private final Lazy<Lineage> lineage =
      new Lazy<>(() -> Lineage.of(this), () -> Lineage.circular(this));
  private final Lazy<List<Type.Variable>> typeParameters =
      new Lazy<>(() -> parameters().variables(), () -> parameters().variables());
  private final Lazy<Boolean> isProtocol = new Lazy<>(this::listsProtocol, () -> false);
  private final Lazy<Optional<Dataclass>> dataclass =
      new Lazy<>(() -> Dataclass.of(this), Optional::empty);

  ClassInfo(Site outer, ClassScope body) {
    this.outer = outer;
    this.name = body.name();
    this.body = body;
    this.factory = null;
    this.parameters =
        new Lazy<>(() -> bindParameters(outer, body), () -> new TypeParameters(outer, List.of()));
    this.header =
        new Lazy<>(() -> ClassHeader.read(this, body.node().bases()), () -> ClassHeader.UNKNOWN);
    this.ownFields = new Lazy<>(() -> Fields.declaredIn(this, body), List::of);
  }

  ClassInfo(Site outer, QualifiedName name, ClassFactory factory, Expr.Call call) {
    this.outer = outer;
    this.name = name;
    this.body = null;
    this.factory = factory;
    TypeParameters none = new TypeParameters(outer, List.of());
    this.parameters = new Lazy<>(() -> none, () -> none);
    this.header =
        new Lazy<>(() -> ClassHeader.read(this, factory, call), () -> ClassHeader.UNKNOWN);
    this.ownFields = new Lazy<>(() -> factory.fields(outer, call), List::of);
  }

  public QualifiedName name() {
    return name;
  }

  public ModuleScope module() {
    return outer.scope().module();
  }

  /** Its own members and its statement; empty for a class that a call makes. */
  public Optional<ClassScope> body() {
    return Optional.ofNullable(body);
  }

  public Optional<ClassFactory> factory() {
    return Optional.ofNullable(factory);
  }

  public TypeParameters parameters() {
    return parameters.get();
  }

  /** With their variance as declared; the program model infers that of bracketed ones. */
  public List<Type.Variable> typeParameters() {
    return typeParameters.get();
  }

  /** The class with its own parameters as arguments. */
  public Type.Instance selfType() {
    return new Type.Instance(name, parameters().asArguments());
  }

  /** The value of each type parameter in an instance of this very class. */
  public Map<Type.Variable, Type> bindings(Type.Instance instance) {
    return parameters().bindings(instance.arguments());
  }

  /** The direct bases that are known, without Generic and Protocol; at least {@code object}. */
  public List<Type.Instance> bases() {
    return header().bases();
  }

  /** The method resolution order, from the class itself to {@code object}. */
  public List<ClassInfo> mro() {
    return lineage().mro();
  }

  /** Whether it derives from Any, or from something that could not be resolved. */
  public boolean hasUnknownAncestor() {
    return lineage().hasUnknown();
  }

  public Optional<Defect> defect() {
    return lineage().defect();
  }

  /** Whether it is that class or derives from it. */
  public boolean derivesFrom(QualifiedName ancestor) {
    return lineage().ancestors().containsKey(ancestor);
  }

  /** An instance of this class as an instance of an ancestor, with all of its arguments. */
  public Optional<Type.Instance> asAncestor(Type.Instance instance, QualifiedName ancestor) {
    return Optional.ofNullable(lineage().ancestors().get(ancestor))
        .map(
            found ->
                found.arguments().isEmpty()
                    ? found
                    : (Type.Instance) found.substitute(bindings(instance)));
  }

  public Optional<Symbol> ownMember(String member) {
    return body == null ? Optional.empty() : body.symbol(member);
  }

  /** The first declaration of a name along the method resolution order. */
  public Optional<Symbol> lookUp(String member) {
    for (ClassInfo ancestor : mro()) {
      Optional<Symbol> own = ancestor.ownMember(member);
      if (own.isPresent()) {
        return own;
      }
    }
    return Optional.empty();
  }

  /** The most derived metaclass that it or an ancestor names; {@code type} if none does. */
  public Type metaclass() {
    Type found = Types.TYPE;
    for (ClassInfo ancestor : mro()) {
      Type named =
          ancestor
              .keyword("metaclass")
              .map(ancestor.outer::type)
              .map(declarations()::expand)
              .orElse(found);
      if (found instanceof Type.Instance current
          && (!(named instanceof Type.Instance next)
              || declarations()
                  .classInfo(next.name())
                  .filter(one -> one.derivesFrom(current.name()))
                  .isPresent())) {
        found = named;
      }
    }
    return found;
  }

  public Optional<Expr> keyword(String keyword) {
    return body().flatMap(scope -> Constants.keyword(scope.node().keywords(), keyword));
  }

  /** Whether a decorator, a metaclass or a base can give it other members than its body shows. */
  public boolean mayBeReshaped() {
    return (body != null
            && (!body.node().decorators().isEmpty()
                || outer
                    .scope()
                    .symbol(name.simpleName())
                    .filter(own -> own.declarations().size() > 1)
                    .isPresent()))
        || hasUnknownAncestor()
        || !metaclass().equals(Types.TYPE)
        || lookUp("__init_subclass__").filter(hook -> !hook.scope().module().isStub()).isPresent();
  }

  public boolean isProtocol() {
    return isProtocol.get();
  }

  public boolean isEnum() {
    return derivesFrom(new QualifiedName("enum", "Enum"));
  }

  public boolean isTypedDict() {
    return derivesFrom(ClassHeader.TYPED_DICT.name())
        && !name.equals(ClassHeader.TYPED_DICT.name());
  }

  /** Whether it declares the fields of a named tuple; a subclass of one does not. */
  public boolean isNamedTuple() {
    return bases().contains(ClassHeader.NAMED_TUPLE);
  }

  public Optional<Dataclass> dataclass() {
    return dataclass.get();
  }

  public boolean isFinal() {
    return factory == ClassFactory.NEW_TYPE || decorators().contains(Decorator.FINAL);
  }

  public Set<Decorator> decorators() {
    return body == null ? Set.of() : Decorator.ofAll(outer, body.node().decorators());
  }

  /** The fields or keys that this class itself declares. */
  public List<Field> ownFields() {
    return ownFields.get();
  }

  /** The fields or keys of an instance, inherited ones first. */
  public List<Field> fields(Type.Instance instance) {
    return Fields.of(this, instance);
  }

  /** The items of an instance that is a named tuple, or a subclass of {@code tuple[A, B]}. */
  public Optional<Type.Tuple> tupleShape(Type.Instance instance) {
    if (!derivesFrom(QualifiedName.builtin("tuple"))) {
      return Optional.empty();
    }
    for (ClassInfo ancestor : mro()) {
      Optional<Type.Tuple> shape =
          ancestor.isNamedTuple() && !ancestor.ownFields().isEmpty()
              ? Optional.of(new Type.Tuple(ancestor.ownFields().stream().map(Field::type).toList()))
              : ancestor.header().tupleShape();
      if (shape.isPresent()) {
        return shape.get().substitute(bindingsOf(ancestor, instance)) instanceof Type.Tuple tuple
            ? Optional.of(tuple)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The value of each of an ancestor's type parameters in an instance of this class. */
  public Map<Type.Variable, Type> bindingsOf(ClassInfo ancestor, Type.Instance instance) {
    return ancestor.parameters().own().isEmpty()
        ? Map.of()
        : asAncestor(instance, ancestor.name).map(ancestor::bindings).orElse(Map.of());
  }

  Declarations declarations() {
    return outer.declarations();
  }

  ClassHeader header() {
    return header.get();
  }

  Lineage lineage() {
    return lineage.get();
  }

  private boolean listsProtocol() {
    return body != null
        && body.node().bases().stream()
            .anyMatch(base -> outer.form(base).orElse(null) == SpecialForm.PROTOCOL);
  }

  /**
   * {@code Generic[...]} or {@code Protocol[...]} fixes the order; else it is that of appearance.
   */
  private static TypeParameters bindParameters(Site outer, ClassScope body) {
    List<Expr> bases = new ArrayList<>(body.node().bases());
    bases.sort(
        Comparator.comparing(
            base ->
                outer
                    .form(base)
                    .filter(form -> form == SpecialForm.GENERIC || form == SpecialForm.PROTOCOL)
                    .isEmpty()));
    bases.removeIf(base -> !(base instanceof Expr.Subscript));
    // A nested class sees the bracketed parameters of the class around it, but no others.
    Site inner =
        outer.withParameters(
            outer.parameters().stream().filter(TypeVariableInfo::isBracketed).toList());
    return TypeParameters.bind(
        inner,
        body.name().toString(),
        body.node().typeParams(),
        site -> TypeParameters.mentionedIn(site, bases));
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
