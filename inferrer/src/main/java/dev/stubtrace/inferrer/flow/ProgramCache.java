package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.CallResult;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers what the program model said, since every pass over a body asks it the same again. */
final class ProgramCache {
  /** When a table is full it starts afresh, which bounds memory and changes no answer. */
  private static final int MAX_ENTRIES = 20_000;

  private record Lookup(Type receiver, String name) {}

  private record Application(Type callee, List<Argument> arguments) {}

  private final Program program;
  private final Map<Lookup, Optional<Member>> members = new ConcurrentHashMap<>();
  private final Map<Application, Optional<CallResult.Success>> calls = new ConcurrentHashMap<>();
  private final Map<Type, List<Signature>> constructors = new ConcurrentHashMap<>();

  ProgramCache(Program program) {
    this.program = program;
  }

  Optional<Member> member(Type receiver, String name) {
    return recall(members, new Lookup(receiver, name), () -> program.member(receiver, name));
  }

  Optional<CallResult.Success> call(Type callee, List<Argument> arguments) {
    return recall(
        calls, new Application(callee, arguments), () -> program.call(callee, arguments).success());
  }

  List<Signature> signaturesOf(Type callee) {
    return callee.signatures().isEmpty()
        ? recall(constructors, callee, () -> program.signaturesOf(callee))
        : callee.signatures();
  }

  private static <K, V> V recall(Map<K, V> table, K question, Supplier<V> ask) {
    V answer = table.get(question);
    if (answer == null) {
      answer = ask.get();
      if (table.size() >= MAX_ENTRIES) {
        table.clear();
      }
      table.put(question, answer);
    }
    return answer;
  }
}
