package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.code.Codebase;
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
    List<Type> classes = frame.algebra.opened(instance);
    boolean isOwn = false;
    for (Type one : classes) {
      Optional<ClassInfo> info = frame.algebra.classes().infoOf(one);
      isOwn |= info.isPresent() && passToOwnCode(info.get(), one, arguments);
    }
    boolean isWrittenGeneric =
        frame
            .algebra
            .classes()
            .infoOf(instance)
            .filter(info -> !info.typeParameters().isEmpty())
            .isPresent();
    if (!(instance instanceof Type.Instance) || (isOwn && !isWrittenGeneric)) {
      if (!isOwn) {
        arguments.forEach(argument -> frame.escape(argument.type()));
      }
      return instance;
    }
    Type made = frame.libraryCalls.call(callee, arguments);
    if (made.isDynamic()) {
      return instance;
    }
    boolean startsEmpty =
        arguments.stream()
            .allMatch(
                one ->
                    one.kind() == Argument.Kind.KEYWORD || one.type() instanceof Type.ClassObject);
    return startsEmpty ? made.transform(part -> part.isDynamic() ? Types.NEVER : part) : made;
  }

  /** False if no constructor or field of the code under inference takes the arguments. */
  private boolean passToOwnCode(ClassInfo info, Type instance, List<Argument> arguments) {
    Codebase codebase = frame.reading.codebase();
    boolean taken = false;
    for (String name : List.of("__new__", "__init__")) {
      Optional<Routine> constructor = info.lookUp(name).flatMap(codebase::routineOf);
      constructor.ifPresent(routine -> frame.routineCalls.pass(routine, true, arguments));
      taken |= constructor.isPresent();
    }
    if (!taken && codebase.holds(info.name()) && !info.isTypedDict()) {
      List<Field> fields = info.fields(Classes.nominal(instance).orElseThrow());
      for (int i = 0; i < arguments.size(); i++) {
        Argument argument = arguments.get(i);
        boolean isByPosition = argument.kind() == Argument.Kind.POSITIONAL && i < fields.size();
        String name = isByPosition ? fields.get(i).name() : argument.name();
        if (fields.stream().anyMatch(field -> field.name().equals(name))) {
          frame.flow(codebase.attribute(info, name), argument.type(), Flow.Kind.INSTANCE_STORE);
        }
      }
    }
    return taken;
  }
}
