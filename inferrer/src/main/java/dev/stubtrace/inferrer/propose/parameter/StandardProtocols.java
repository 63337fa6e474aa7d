package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the protocol of the standard library that has just the members of an inferred one. */
record StandardProtocols(Program program) {
  private static final List<String> MODULES = List.of("typing", "contextlib", "os", "_typeshed");

  Optional<Type> matching(Type.Protocol protocol) {
    if (protocol.contains(Type.Self.class::isInstance)) {
      return Optional.empty();
    }
    Set<String> names =
        protocol.members().stream().map(Type.Protocol.Member::name).collect(Collectors.toSet());
    return publicProtocols()
        .filter(info -> Set.copyOf(program.protocolMembers(info)).equals(names))
        .<Type>flatMap(info -> program.viewAs(protocol, info.name()).stream())
        .findFirst();
  }

  private Stream<ClassInfo> publicProtocols() {
    return MODULES.stream()
        .flatMap(module -> program.names().standardModule(module).stream())
        .flatMap(module -> module.symbols().stream())
        .filter(symbol -> symbol.declaration() instanceof Declaration.OfClass)
        .filter(symbol -> !symbol.name().qualname().startsWith("_"))
        .flatMap(symbol -> program.classInfo(symbol.name()).stream())
        .filter(ClassInfo::isProtocol);
  }
}
