package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the parentheses of a class statement say.
 *
 * @param bases without Generic, Protocol and those that are unknown
 * @param tupleShape the items, where a base is a tuple with a type for each position
 * @param factoryBase a base that is a call, such as {@code namedtuple("Point", "x y")}
 */
record ClassHeader(
    List<Type.Instance> bases,
    boolean hasUnknownBase,
    Optional<Type.Tuple> tupleShape,
    Optional<ClassInfo> factoryBase) {
  static final Type.Instance TYPED_DICT =
      Types.instance("_typeshed._type_checker_internals", "TypedDictFallback");
  static final Type.Instance NAMED_TUPLE =
      Types.instance("_typeshed._type_checker_internals", "NamedTupleFallback");
  static final ClassHeader UNKNOWN =
      new ClassHeader(List.of(Types.OBJECT), true, Optional.empty(), Optional.empty());

  static ClassHeader read(ClassInfo info, List<Expr> written) {
    Reader reader = new Reader(info);
    written.forEach(reader::add);
    return reader.finish();
  }

  static ClassHeader read(ClassInfo info, ClassFactory factory, Expr.Call call) {
    Reader reader = new Reader(info);
    switch (factory) {
      case NEW_TYPE -> call.args().stream().skip(1).limit(1).forEach(reader::add);
      case ENUM -> reader.add(call.func());
      case TYPED_DICT -> reader.bases.add(TYPED_DICT);
      case NAMED_TUPLE, UNTYPED_NAMED_TUPLE -> reader.bases.add(NAMED_TUPLE);
    }
    return reader.finish();
  }

  private static final class Reader {
    private final ClassInfo info;
    private final Site site;
    private final List<Type.Instance> bases = new ArrayList<>();
    private boolean hasUnknownBase;
    private Optional<Type.Tuple> tupleShape = Optional.empty();
    private Optional<ClassInfo> factoryBase = Optional.empty();

    Reader(ClassInfo info) {
      this.info = info;
      this.site = info.parameters().site();
    }

    void add(Expr base) {
      SpecialForm form = site.form(base).orElse(null);
      if (form == SpecialForm.TYPED_DICT) {
        bases.add(TYPED_DICT);
      } else if (base instanceof Expr.Call call) {
        addCall(call);
      } else if (form != SpecialForm.GENERIC && form != SpecialForm.PROTOCOL) {
        add(site.declarations().expand(site.type(base)));
      }
    }

    private void add(Type type) {
      if (type instanceof Type.Instance instance) {
        boolean isNamedTuple = TypingNames.canonical(instance.name()).equals("typing.NamedTuple");
        bases.add(isNamedTuple ? NAMED_TUPLE : instance);
      } else if (type instanceof Type.Tuple tuple) {
        tupleShape = Optional.of(tuple);
        bases.add(Types.variadicTuple(tuple.itemType()));
      } else if (type instanceof Type.ClassObject) {
        bases.add(Types.TYPE);
      } else {
        hasUnknownBase = true;
      }
    }

    /** The class that the call makes has no name, so its bases and fields become this class's. */
    private void addCall(Expr.Call call) {
      factoryBase =
          ClassFactory.named(site.declarations().canonicalName(site, call.func()), call)
              .map(factory -> new ClassInfo(site, info.name(), factory, call));
      factoryBase.ifPresentOrElse(made -> bases.addAll(made.bases()), () -> hasUnknownBase = true);
    }

    ClassHeader finish() {
      if (bases.isEmpty() && !info.name().equals(Types.OBJECT.name())) {
        bases.add(Types.OBJECT);
      }
      return new ClassHeader(List.copyOf(bases), hasUnknownBase, tupleShape, factoryBase);
    }
  }
}
