package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/** Remembers what the program model said, since every pass over a body asks it the same again. */
public final class ProgramCache {

  private final Program program;
  private final BoundedCache<Question, Boolean> fits = new BoundedCache<>();
  private final BoundedCache<Question, Optional<Member>> members = new BoundedCache<>();
  private final BoundedCache<Question, Optional<CallResult.Success>> calls = new BoundedCache<>();
  private final BoundedCache<Question, List<Signature>> constructors = new BoundedCache<>();
  private final BoundedCache<Question, Optional<Type.Instance>> views = new BoundedCache<>();

  ProgramCache(Program program) {
    this.program = program;
  }

  public Optional<Member> member(Type receiver, String name) {
    return members.get(new Question(name, receiver), () -> program.member(receiver, name));
  }

  public boolean hasMember(Type receiver, String name) {
    return member(receiver, name).isPresent();
  }

  public Optional<CallResult.Success> call(Type callee, List<Argument> arguments) {
    return calls.get(
        new Question("call", callee, arguments), () -> program.call(callee, arguments).success());
  }

  public List<Signature> signaturesOf(Type callee) {
    return callee.signatures().isEmpty()
        ? constructors.get(new Question("signatures", callee), () -> program.signaturesOf(callee))
        : callee.signatures();
  }

  public Optional<Type.Instance> viewAs(Type type, QualifiedName className) {
    return views.get(new Question(className, type), () -> program.viewAs(type, className));
  }

  public boolean isAssignable(Type source, Type target) {
    return fits.get(new Question(target, source), () -> program.isAssignable(source, target));
  }
}
