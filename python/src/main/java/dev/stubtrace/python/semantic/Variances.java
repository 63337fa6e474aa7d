package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.AliasInfo;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.python.type.Variance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;

/** Infers variance from where a variable occurs: in what comes out, in what goes in, or in both. */
final class Variances {
  private static final int UNUSED = 0;
  private static final int OUT = 1;
  private static final int IN = 2;
  private static final int BOTH = OUT | IN;

  private final Program program;
  private final Map<ClassInfo, List<Variance>> known = new ConcurrentHashMap<>();

  Variances(Program program) {
    this.program = program;
  }

  List<Variance> effective(ClassInfo info) {
    List<Variance> variances = known.get(info);
    if (variances == null) {
      variances =
          info.typeParameters().stream()
              .map(
                  one ->
                      one.variance() == Variance.INFERRED
                          ? byUse(info, one).orElse(Variance.COVARIANT)
                          : one.variance())
              .toList();
      known.put(info, variances);
    }
    return variances;
  }

  Optional<Variance> byUse(ClassInfo info, Type.Variable parameter) {
    return variance(new Search().inClass(info, parameter));
  }

  Optional<Variance> in(Type type, Type.Variable variable) {
    return variance(new Search().inType(type, variable));
  }

  private static Optional<Variance> variance(int uses) {
    return switch (uses) {
      case OUT -> Optional.of(Variance.COVARIANT);
      case IN -> Optional.of(Variance.CONTRAVARIANT);
      case BOTH -> Optional.of(Variance.INVARIANT);
      default -> Optional.empty();
    };
  }

  /** The uses of a variable inside an argument, given the uses of that argument's parameter. */
  private static int compose(int outer, int inner) {
    int flipped = ((inner & OUT) == 0 ? 0 : IN) | ((inner & IN) == 0 ? 0 : OUT);
    return ((outer & OUT) == 0 ? 0 : inner) | ((outer & IN) == 0 ? 0 : flipped);
  }

  /** One inference. A definition that leads back to itself is read again until nothing changes. */
  private final class Search {
    private final Map<Type.Variable, Integer> assumed = new HashMap<>();

    int inClass(ClassInfo info, Type.Variable parameter) {
      return settle(parameter, () -> inMembers(info, parameter));
    }

    private int settle(Type.Variable parameter, IntSupplier pass) {
      Integer earlier = assumed.putIfAbsent(parameter, UNUSED);
      if (earlier != null) {
        return earlier;
      }
      int uses = UNUSED;
      for (int found = pass.getAsInt(); (uses | found) != uses; found = pass.getAsInt()) {
        uses |= found;
        assumed.put(parameter, uses);
      }
      return uses;
    }

    private int inMembers(ClassInfo info, Type.Variable parameter) {
      int uses = UNUSED;
      for (Type.Instance base : info.bases()) {
        uses |= inType(base, parameter);
      }
      for (Symbol symbol : info.body().map(ClassScope::symbols).orElse(List.of())) {
        String name = symbol.name().simpleName();
        if (!name.equals("__init__") && !name.equals("__new__")) {
          uses |=
              inMember(
                  program.definition(symbol),
                  name.startsWith("_") && !name.endsWith("__"),
                  parameter);
        }
      }
      return uses;
    }

    private int inMember(SymbolType definition, boolean isPrivate, Type.Variable parameter) {
      boolean hasReceiver =
          definition.kind() == SymbolType.Kind.PROPERTY
              || (definition.kind().isMethod()
                  && definition.kind() != SymbolType.Kind.STATIC_METHOD);
      Type read = definition.type();
      if (hasReceiver && !read.signatures().isEmpty()) {
        read = Types.callable(read.signatures().stream().map(Receivers::withoutReceiver).toList());
      }
      Type written = isPrivate && definition.kind().isVariable() ? null : definition.assignedType();
      return inType(read, parameter)
          | (written == null ? UNUSED : compose(IN, inType(written, parameter)));
    }

    int inType(Type type, Type.Variable variable) {
      if (type.equals(variable)) {
        return OUT;
      } else if (!type.contains(variable::equals)) {
        return UNUSED;
      }
      List<Type> parts = type.children();
      List<Integer> positions = positions(type);
      int uses = UNUSED;
      for (int i = 0; i < parts.size(); i++) {
        uses |=
            compose(i < positions.size() ? positions.get(i) : OUT, inType(parts.get(i), variable));
      }
      return uses;
    }

    /** How a type uses each of its children; those past the end of the list come out. */
    private List<Integer> positions(Type type) {
      List<Integer> positions = new ArrayList<>();
      if (type instanceof Type.Instance instance) {
        program
            .classInfo(instance.name())
            .ifPresent(
                info ->
                    info.typeParameters().forEach(one -> positions.add(ofParameter(info, one))));
      } else if (type instanceof Type.Alias alias) {
        program
            .declarations()
            .alias(alias.name())
            .ifPresent(
                info ->
                    info.parameters()
                        .variables()
                        .forEach(one -> positions.add(ofParameter(info, one))));
      } else if (type instanceof Type.Keyed dict) {
        dict.fields().forEach(field -> positions.add(BOTH));
      } else if (type instanceof Type.Protocol protocol) {
        protocol
            .members()
            .forEach(one -> positions.add(one.kind() == Type.Protocol.Kind.SETTABLE ? BOTH : OUT));
      }
      for (Signature signature : type.signatures()) {
        signature.parameters().forEach(parameter -> positions.add(IN));
        positions.add(OUT);
      }
      return positions;
    }

    private int ofParameter(AliasInfo alias, Type.Variable parameter) {
      return settle(
          parameter, () -> inType(alias.apply(alias.parameters().asArguments()), parameter));
    }

    private int ofParameter(ClassInfo info, Type.Variable parameter) {
      return switch (parameter.variance()) {
        case COVARIANT -> OUT;
        case CONTRAVARIANT -> IN;
        case INVARIANT -> BOTH;
        case INFERRED -> inClass(info, parameter);
      };
    }
  }
}
