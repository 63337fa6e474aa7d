package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Calls a class. */
record Constructions(Frame frame) {
  Type construct(Type.ClassObject callee, List<Argument> arguments) {
    Type instance = callee.instance();
    List<Type> made = new ArrayList<>();
    for (Type one : frame.algebra.opened(instance)) {
      Optional<ClassInfo> info = frame.classes.infoOf(one);
      info.flatMap(own -> passToOwnCode(own, one, arguments)).ifPresent(made::add);
    }
    boolean isWrittenGeneric = frame.classes.typeParameterCount(instance) > 0;
    if (instance instanceof Type.Instance) {
      return made.isEmpty() || isWrittenGeneric ? bySignature(callee, arguments) : made.get(0);
    } else if (made.isEmpty()) {
      arguments.forEach(argument -> frame.escape(argument.type()));
    }
    return instance;
  }

  /**
   * Passes the arguments to constructors or fields. Empty unless a constructor is under inference.
   */
  private Optional<Type> passToOwnCode(ClassInfo info, Type instance, List<Argument> arguments) {
    ClassArguments generic = new ClassArguments(frame, instance);
    List<Type> made = new ArrayList<>();
    for (String name : List.of("__new__", "__init__")) {
      Routine constructor = info.lookUp(name).flatMap(frame.codebase::routineOf).orElse(null);
      if (constructor != null) {
        Map<Integer, Type> passed = frame.routineCalls.pass(constructor, true, arguments).types();
        made.add(generic.isGeneric() ? generic.holding(constructor, passed) : instance);
      }
    }
    if (made.isEmpty() && frame.codebase.holds(info.name()) && !info.isTypedDict()) {
      passToFields(info, instance, arguments);
    }
    return made.isEmpty()
        ? Optional.empty()
        : Optional.of(made.size() == 1 ? made.get(0) : frame.algebra.join(made));
  }

  private void passToFields(ClassInfo info, Type instance, List<Argument> arguments) {
    List<Field> fields = info.fields(ClassHierarchy.nominal(instance).orElseThrow());
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      boolean isByPosition = argument.kind() == Argument.Kind.POSITIONAL && i < fields.size();
      String name = isByPosition ? fields.get(i).name() : argument.name();
      if (fields.stream().anyMatch(field -> field.name().equals(name))) {
        frame.flow(frame.codebase.attribute(info, name), argument.type(), Flow.Kind.INSTANCE_STORE);
      }
    }
  }

  private Type bySignature(Type.ClassObject callee, List<Argument> arguments) {
    if (arguments.size() == 1 && arguments.get(0).kind() == Argument.Kind.POSITIONAL) {
      frame.note(arguments.get(0).type(), new Constraint.Converted(callee.instance()));
    }
    Type made = frame.containers.made(frame.libraryCalls.call(callee, arguments));
    if (made.isDynamic()) {
      return callee.instance();
    }
    boolean startsEmpty = arguments.stream().allMatch(Constructions::isSetting);
    return startsEmpty ? made.transform(part -> part.isDynamic() ? Types.NEVER : part) : made;
  }

  /** As in {@code deque(maxlen=3)} and {@code defaultdict(list)}, which bring no items. */
  private static boolean isSetting(Argument argument) {
    return argument.kind() == Argument.Kind.KEYWORD || argument.type() instanceof Type.ClassObject;
  }
}
