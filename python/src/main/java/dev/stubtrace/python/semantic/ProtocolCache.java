package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.Memo;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What is remembered of protocols, since matching them is the costly part of subtyping. */
final class ProtocolCache {
  private static final Set<String> NOT_MEMBERS =
      Set.of(
          "__init__", "__new__", "__slots__", "__class_getitem__", "__init_subclass__", "__doc__");

  record Question(Type source, Type protocol, Strictness strictness) {}

  final Map<Question, Boolean> answers = new ConcurrentHashMap<>();
  private final Memo<ClassInfo, List<String>> names =
      new Memo<>(ProtocolCache::readNames, info -> List.of());

  List<String> memberNames(ClassInfo protocol) {
    return names.get(protocol);
  }

  private static List<String> readNames(ClassInfo protocol) {
    return protocol.mro().stream()
        .filter(ClassInfo::isProtocol)
        .flatMap(info -> info.body().stream())
        .flatMap(body -> body.symbols().stream())
        .filter(symbol -> !symbol.isInstanceOnly())
        .map(symbol -> symbol.name().simpleName())
        .filter(name -> !NOT_MEMBERS.contains(name))
        .distinct()
        .toList();
  }
}
