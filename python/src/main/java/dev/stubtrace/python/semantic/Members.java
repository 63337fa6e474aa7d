package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.semantic.SymbolType.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members of any type. */
final class Members {
  private static final int MAX_CALL_HOPS = 8;

  private final Program program;
  private final Views views;
  private final Receivers receivers;
  private final Synthesized synthesized;

  /** A definition with its class's parameters filled in for one instance. */
  record Found(SymbolType definition, ClassInfo owner, @Nullable Symbol symbol) {}

  Members(Program program) {
    this.program = program;
    this.views = new Views(program);
    this.receivers = new Receivers(program);
    this.synthesized = new Synthesized(program);
  }

  Optional<Member> lookUp(Type receiver, String name) {
    Optional<Member> member = lookUp(receiver, program.expand(receiver), name);
    if (member.isEmpty() && program.target().python2()) {
      return lookUp(receiver, program.expand(receiver), Python2Names.method(name));
    }
    return member;
  }

  /** A member of the type {@code receiver}, in which Self stands for {@code self}. */
  Optional<Member> lookUp(Type receiver, Type self, String name) {
    Type type = program.expand(receiver);
    if (type.isDynamic() || type instanceof Type.Never) {
      return Optional.of(Member.undeclared(type));
    } else if (type instanceof Type.Union union) {
      return ofEach(union.members(), self instanceof Type.Bounded ? self : null, name);
    } else if (type instanceof Type.Bounded variable) {
      return lookUp(variable.upperBound(), self, name);
    }
    return special(type, self, name)
        .or(() -> ofInstance(views.nominal(type), self, name))
        .or(() -> dynamic(type, self, name));
  }

  /** A member that counts for a protocol: one that {@code __getattr__} may supply does not. */
  Optional<Member> promised(Type receiver, String name) {
    Type.Instance instance = views.nominal(receiver);
    boolean onlyByHook =
        receiver instanceof Type.Instance
            && !isOpen(receiver)
            && find(instance, "__getattr__").isPresent()
            && find(instance, name).isEmpty();
    return onlyByHook ? Optional.empty() : lookUp(receiver, name);
  }

  Optional<Member> inheritedFrom(
      ClassInfo ancestor, Type.Instance receiver, Type self, String name) {
    return program
        .classInfo(receiver.name())
        .flatMap(info -> info.asAncestor(receiver, ancestor.name()))
        .flatMap(instance -> ofInstance(instance, self, name));
  }

  Member bind(Symbol member, Type.Instance receiver, Type self) {
    ClassInfo owner = program.declarations().classInfo((ClassScope) member.scope());
    Map<Type.Variable, Type> bindings =
        program
            .classInfo(receiver.name())
            .map(info -> info.bindingsOf(owner, receiver))
            .orElse(Map.of());
    SymbolType definition =
        program.definition(member).map(type -> type.substitute(bindings).substituteSelf(self));
    return definition.kind().isVariable()
        ? new Member(definition.kind(), definition.type(), definition.assignedType(), owner, member)
        : receivers.throughInstance(new Found(definition, owner, member), self);
  }

  /** What calling a value means; nothing if it cannot be called. */
  List<Signature> signatures(Type callee) {
    Type type = views.bounded(callee);
    for (int hop = 0; hop < MAX_CALL_HOPS && !(type instanceof Type.Union); hop++) {
      if (type.isDynamic()) {
        return List.of(Signature.gradual(type));
      } else if (type instanceof Type.ClassObject object) {
        return program.constructors.of(object.instance());
      } else if (!type.signatures().isEmpty()) {
        return type.signatures();
      }
      Optional<Member> call = lookUp(type, "__call__");
      if (call.isEmpty()) {
        break;
      }
      type = views.bounded(call.get().type());
    }
    return List.of();
  }

  /** The first definition of a name in the ancestry of an instance. */
  Optional<Found> find(Type.Instance instance, String name) {
    ClassInfo info = program.classInfo(instance.name()).orElse(null);
    if (info == null) {
      return Optional.empty();
    }
    Found unannotated = null;
    for (ClassInfo ancestor : info.mro()) {
      Symbol symbol = ancestor.isTypedDict() ? null : ancestor.ownMember(name).orElse(null);
      Optional<SymbolType> definition =
          symbol == null ? synthesized.of(ancestor, name) : Optional.of(program.definition(symbol));
      if (definition.isPresent()) {
        Map<Type.Variable, Type> bindings = info.bindingsOf(ancestor, instance);
        Found found =
            new Found(definition.get().map(type -> type.substitute(bindings)), ancestor, symbol);
        if (!isBareAssignment(symbol, found.definition())) {
          return Optional.of(
              unannotated != null
                      && found.definition().kind().isMethod()
                      && !isOnInstance(unannotated)
                  ? unannotated
                  : found);
        }
        unannotated = unannotated == null ? found : unannotated;
      }
    }
    return Optional.ofNullable(unannotated);
  }

  /** Such an assignment says less than whatever a base class declares. */
  private static boolean isBareAssignment(@Nullable Symbol symbol, SymbolType definition) {
    return symbol != null
        && definition.type() instanceof Type.Unknown
        && symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.annotation() == null;
  }

  private static boolean isOnInstance(Found found) {
    return found.symbol() != null && found.symbol().isInstanceOnly();
  }

  private Optional<Member> ofEach(List<Type> alternatives, @Nullable Type self, String name) {
    List<Member> found = new ArrayList<>();
    for (Type alternative : alternatives) {
      Optional<Member> member = lookUp(alternative, self == null ? alternative : self, name);
      if (member.isEmpty()) {
        return member;
      }
      found.add(member.get());
    }
    return Optional.of(
        found.get(0).withType(Types.union(found.stream().map(Member::type).toList())));
  }

  /** The members that a type has apart from those of its class. */
  private Optional<Member> special(Type type, Type self, String name) {
    if (type instanceof Type.ClassObject object) {
      return ofClass(object, name);
    } else if (type instanceof Type.ModuleObject module) {
      return ofModule(module, name);
    } else if (type instanceof Type.Protocol protocol) {
      return protocol.members().stream()
          .filter(one -> one.name().equals(name))
          .findFirst()
          .map(one -> anonymous(one, self));
    } else if (name.equals("__call__") && !type.signatures().isEmpty()) {
      return Optional.of(method(type));
    } else if (name.equals("__class__")) {
      return Optional.of(Member.undeclared(Types.classObject(Types.widenLiterals(self))));
    }
    return synthesized.keyed(type, name).map(Members::method);
  }

  private static Member anonymous(Type.Protocol.Member member, Type self) {
    Type type = member.type().substituteSelf(self);
    return switch (member.kind()) {
      case METHOD -> method(type);
      case READ_ONLY -> new Member(Kind.PROPERTY, type, null, null, null);
      case SETTABLE -> Member.undeclared(type);
    };
  }

  private static Member method(Type type) {
    return new Member(Kind.FUNCTION, type, null, null, null);
  }

  private Optional<Member> ofInstance(Type.Instance instance, Type self, String name) {
    return find(instance, name).map(found -> receivers.throughInstance(found, self));
  }

  private Optional<Member> ofClass(Type.ClassObject object, String name) {
    Type instance = views.bounded(object.instance());
    if (instance instanceof Type.Union union) {
      return ofEach(Types.classObject(union).alternatives(), null, name);
    } else if (name.equals("__call__")) {
      return Optional.of(method(Types.callable(program.constructors.of(object.instance()))));
    }
    Type.Instance nominal = views.nominal(instance);
    Type.Instance generic = program.constructors.opened(nominal);
    boolean isOpened = !generic.equals(nominal) && object.instance().equals(nominal);
    // What `type` itself defines as data, such as __name__, comes before the class's own members.
    return find(generic, name)
        .filter(found -> found.symbol() == null || !found.symbol().isInstanceOnly())
        .filter(found -> found.definition().kind().isMethod() || find(Types.TYPE, name).isEmpty())
        .map(found -> receivers.throughClass(found, isOpened ? generic : object.instance()))
        .map(
            member ->
                generic.equals(nominal)
                    ? member
                    : member.withType(
                        Constructors.generalized(member.type(), generic.variables())));
  }

  private Optional<Member> ofModule(Type.ModuleObject object, String name) {
    Names names = program.names();
    return Stream.<Function<String, Optional<ModuleScope>>>of(names::module, names::standardModule)
        .flatMap(loader -> loader.apply(object.name()).stream())
        .flatMap(
            module ->
                (program.target().python2()
                        ? names.python2Member(module, name)
                        : names.member(module, name))
                    .stream())
        .findFirst()
        .map(
            symbol -> {
              SymbolType definition = program.definition(symbol);
              return new Member(
                  definition.kind(), definition.type(), definition.assignedType(), null, symbol);
            });
  }

  /** What is left when no class declares the name: an unknown base, or {@code __getattr__}. */
  private Optional<Member> dynamic(Type type, Type self, String name) {
    if (isOpen(type)) {
      return Optional.of(Member.undeclared(Types.UNKNOWN));
    } else if (type instanceof Type.ModuleObject
        || (name.startsWith("__") && name.endsWith("__"))) {
      // Python looks special methods up on the class alone.
      return Optional.empty();
    }
    return Stream.of("__getattr__", "__getattribute__")
        .flatMap(hook -> ofInstance(views.nominal(type), self, hook).stream())
        .filter(hook -> hook.owner() != null && !hook.owner().name().module().equals("builtins"))
        .findFirst()
        .flatMap(
            hook ->
                program
                    .call(hook.type(), List.of(Argument.positional(Types.literal(name))))
                    .success())
        .map(call -> Member.undeclared(call.result()));
  }

  private boolean isOpen(Type type) {
    if (type instanceof Type.ModuleObject module) {
      return program.module(module.name()).map(ModuleScope::isOpen).orElse(true);
    }
    Type instance =
        type instanceof Type.ClassObject object ? views.bounded(object.instance()) : type;
    return instance.isDynamic()
        || program
            .classInfo(views.nominal(instance).name())
            .map(ClassInfo::hasUnknownAncestor)
            .orElse(true);
  }
}
