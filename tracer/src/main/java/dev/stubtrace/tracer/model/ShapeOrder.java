package dev.stubtrace.tracer.model;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.util.Comparator;
import java.util.Map;

/** The total order of shapes: by variant, then by components. */
final class ShapeOrder {
  private static final Map<Class<?>, Comparator<Shape>> WITHIN_VARIANT =
      Map.ofEntries(
          order(Shape.Bool.class, comparing(Shape.Bool::value)),
          order(Shape.Instance.class, comparing(Shape.Instance::type)),
          order(
              Shape.Container.class,
              comparing(Shape.Container::type)
                  .thenComparing(
                      Shape.Container::arguments, Ordering.lists(Ordering.<Shape>lists()))),
          order(Shape.Tuple.class, comparing(Shape.Tuple::items, Ordering.lists())),
          order(
              Shape.KeyedDict.class,
              comparing(Shape.KeyedDict::dict)
                  .thenComparing(Shape.KeyedDict::entries, Ordering.lists())),
          order(Shape.ClassObject.class, comparing(Shape.ClassObject::type)),
          order(
              Shape.Function.class,
              comparing(Shape.Function::function).thenComparing(Shape.Function::bound)),
          order(
              Shape.ForeignFunction.class,
              comparing(Shape.ForeignFunction::module)
                  .thenComparing(Shape.ForeignFunction::qualname)
                  .thenComparing(Shape.ForeignFunction::bound)),
          order(
              Shape.Resumable.class,
              comparing(Shape.Resumable::kind)
                  .thenComparing(Shape.Resumable::function, nullsFirst(naturalOrder()))),
          order(Shape.Generated.class, comparing(Shape.Generated::parameters, Ordering.lists())),
          order(
              Shape.Partial.class,
              comparing(Shape.Partial::function)
                  .thenComparing(Shape.Partial::isMethod)
                  .thenComparing(Shape.Partial::positional)
                  .thenComparing(Shape.Partial::keywords, Ordering.lists())),
          order(Shape.Module.class, comparing(Shape.Module::name)),
          order(Shape.Mock.class, comparing(Shape.Mock::spec, nullsFirst(naturalOrder()))));

  private ShapeOrder() {}

  @SuppressWarnings("ReferenceEquality") // Shapes are mostly interned, and this skips the descent.
  static int compare(Shape left, Shape right) {
    if (left == right) {
      return 0;
    }
    if (left.getClass() != right.getClass()) {
      return Ordering.variants(left, right);
    }
    Comparator<Shape> components = WITHIN_VARIANT.get(left.getClass());
    return components == null ? 0 : components.compare(left, right);
  }

  private static <S extends Shape> Map.Entry<Class<?>, Comparator<Shape>> order(
      Class<S> variant, Comparator<S> components) {
    return Map.entry(variant, comparing(variant::cast, components));
  }
}
