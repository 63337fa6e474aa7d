package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Calls a class. */
final class Constructions {
  private final Frame frame;

  Constructions(Frame frame) {
    this.frame = frame;
  }

  Type construct(Type.ClassObject callee, List<Argument> arguments) {
    Type instance = callee.instance();
    boolean isOwn = false;
    for (Type one : frame.algebra.opened(instance)) {
      Optional<ClassInfo> info = frame.classes.infoOf(one);
      isOwn |= info.isPresent() && passToOwnCode(info.get(), one, arguments);
    }
    boolean isWrittenGeneric = frame.classes.typeParameterCount(instance) > 0;
    if (instance instanceof Type.Instance && (!isOwn || isWrittenGeneric)) {
      return bySignature(callee, arguments);
    }
    if (!isOwn) {
      arguments.forEach(argument -> frame.escape(argument.type()));
    }
    return instance;
  }

  /** Passes the arguments to constructors or fields. True if it found a constructor to infer. */
  private boolean passToOwnCode(ClassInfo info, Type instance, List<Argument> arguments) {
    boolean taken = false;
    for (String name : List.of("__new__", "__init__")) {
      Optional<Routine> constructor = info.lookUp(name).flatMap(frame.codebase::routineOf);
      constructor.ifPresent(routine -> frame.routineCalls.pass(routine, true, arguments));
      taken |= constructor.isPresent();
    }
    if (!taken && frame.codebase.holds(info.name()) && !info.isTypedDict()) {
      passToFields(info, instance, arguments);
    }
    return taken;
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
    Type made = frame.libraryCalls.call(callee, arguments);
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
