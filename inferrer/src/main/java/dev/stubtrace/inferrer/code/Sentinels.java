package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.CompareOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.Set;

/** Finds defaults that only mark an argument as missing, such as {@code _MISSING = object()}. */
public final class Sentinels {
  private static final Set<String> MEMBERS_OF_MARKER =
      Set.of(
          "__repr__",
          "__str__",
          "__bool__",
          "__nonzero__",
          "__copy__",
          "__deepcopy__",
          "__reduce__",
          "__slots__");

  private Sentinels() {}

  /** The type of a parameter's default, if that is a sentinel. */
  public static Optional<Type> ofDefault(Program program, Routine routine, int position) {
    ParameterNode parameter = routine.parameters().get(position);
    Expr value = parameter.defaultValue();
    if (value == null) {
      return Optional.empty();
    }
    Site site = program.site(routine.scope());
    Optional<Symbol> symbol = site.resolve(value);
    Expr given =
        symbol.map(Symbol::declaration).orElse(null) instanceof Declaration.OfVariable variable
            ? variable.value()
            : null;
    if (Constants.isEllipsis(value)) {
      return Optional.of(Types.ELLIPSIS);
    } else if (given == null) {
      return Optional.empty();
    }
    Site home = program.site(symbol.orElseThrow().scope());
    if (!(given instanceof Expr.Call call)
        || !(program.typeOf(home, call.func()) instanceof Type.ClassObject made)) {
      return onlyMember(program, program.typeOf(home, given))
          .or(() -> onlyMember(program, program.typeOf(site, value)));
    }
    if (made.instance().equals(Types.OBJECT)) {
      return Optional.of(Types.OBJECT);
    }
    boolean isMarker =
        call.keywords().isEmpty()
            && (isTestedByIdentity(routine, parameter) || hasNoBehaviour(program, made.instance()));
    return isMarker ? Optional.of(made.instance()) : Optional.empty();
  }

  /** The class of a value, if that is an enum of one member. */
  private static Optional<Type> onlyMember(Program program, Type value) {
    Type type = Types.widenLiterals(value);
    return classOf(program, type)
        .filter(info -> info.isEnum() && memberCount(program, info) == 1)
        .map(info -> type);
  }

  private static long memberCount(Program program, ClassInfo enumeration) {
    return enumeration.body().isEmpty()
        ? enumeration.ownFields().size()
        : enumeration.body().get().symbols().stream()
            .filter(one -> program.declarations().enumMember(one).isPresent())
            .count();
  }

  private static Optional<ClassInfo> classOf(Program program, Type type) {
    return type instanceof Type.Instance named ? program.classInfo(named.name()) : Optional.empty();
  }

  private static boolean isTestedByIdentity(Routine routine, ParameterNode parameter) {
    return FunctionBodies.own(routine.node(), Expr.Compare.class).stream()
        .filter(test -> test.left() instanceof Expr.Name name && name.id().equals(parameter.name()))
        .filter(test -> !Constants.isNone(test.comparators().get(0)))
        .map(test -> test.ops().get(0))
        .anyMatch(operator -> operator == CompareOperator.IS || operator == CompareOperator.IS_NOT);
  }

  /**
   * A class of the project that derives from nothing, and only knows how to print or copy itself.
   */
  private static boolean hasNoBehaviour(Program program, Type instance) {
    return classOf(program, instance)
        .filter(info -> !info.module().isStub() && info.mro().size() <= 2)
        .flatMap(ClassInfo::body)
        .filter(
            body ->
                body.symbols().stream()
                    .allMatch(one -> MEMBERS_OF_MARKER.contains(one.name().simpleName())))
        .isPresent();
  }
}
