package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic.Severity;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.SpecialForm;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A member must be usable wherever the member that it hides is, in each base of its class. */
final class OverrideRules {
  private static final Set<String> EXEMPT =
      Set.of(
          "__init__",
          "__new__",
          "__init_subclass__",
          "__post_init__",
          "__slots__",
          "__match_args__",
          "_");

  private final StubUnderCheck stub;
  private final Program program;
  private final ClassInfo info;
  private final ClassScope body;

  OverrideRules(StubUnderCheck stub, ClassInfo info, ClassScope body) {
    this.stub = stub;
    this.program = stub.program();
    this.info = info;
    this.body = body;
  }

  void check() {
    if (info.isTypedDict() || info.defect().isPresent()) {
      return;
    }
    List<ClassInfo> parents =
        info.bases().stream().flatMap(base -> program.classInfo(base.name()).stream()).toList();
    body.symbols().forEach(symbol -> checkOwn(symbol, parents));
    parents.stream().skip(1).forEach(this::checkInherited);
  }

  private void checkOwn(Symbol symbol, List<ClassInfo> parents) {
    String name = symbol.name().simpleName();
    Span span = symbol.declaration().nameSpan();
    List<Symbol> hidden =
        info.mro().stream().skip(1).flatMap(ancestor -> ancestor.ownMember(name).stream()).toList();
    Span first = symbol.declarations().get(0).nameSpan();
    boolean isExempt = EXEMPT.contains(name) && !isMarked(symbol, Decorator.OVERRIDE);
    if (hidden.isEmpty() && isMarked(symbol, Decorator.OVERRIDE) && !info.hasUnknownAncestor()) {
      stub.error(
          first,
          Code.INCOMPATIBLE_OVERRIDE,
          "%s is marked @override, but no base has it".formatted(name));
    }
    for (Symbol base : isPrivate(name) ? List.<Symbol>of() : hidden) {
      if (isFinal(base)) {
        stub.error(first, Code.FINAL, "%s is final in %s".formatted(name, ownerOf(base)));
        return;
      }
      if (classOf(base).isNamedTuple()
          && classOf(base).ownFields().stream().anyMatch(field -> field.name().equals(name))
          && program.definition(symbol).kind().isVariable()) {
        stub.error(
            span,
            Code.FIELDS,
            "%s is a field of the named tuple %s, and cannot be declared again"
                .formatted(name, ownerOf(base)));
      }
      // Only mypy looks past the nearest definition in each base, and only for methods.
      boolean isNearest =
          parents.stream().anyMatch(parent -> parent.lookUp(name).filter(base::equals).isPresent());
      Optional<Conflict> conflict =
          isExempt ? Optional.empty() : new MemberPair(program, info, symbol, base).conflict();
      if (conflict.isPresent()
          && (isNearest
              || (conflict.get().isError() && program.definition(symbol).kind().isMethod()))) {
        String message =
            "%s does not fit %s: %s".formatted(name, nameOf(base), conflict.get().reason());
        stub.report(
            span,
            isNearest ? conflict.get().severity() : Severity.WARNING,
            Code.INCOMPATIBLE_OVERRIDE,
            message);
        if (conflict.get().isError()) {
          return;
        }
      }
    }
  }

  /** What the class inherits from one base must fit what a later base has under the same name. */
  private void checkInherited(ClassInfo parent) {
    for (ClassInfo ancestor : parent.mro()) {
      for (Symbol base : ancestor.body().map(ClassScope::symbols).orElse(List.of())) {
        String name = base.name().simpleName();
        Symbol winner = info.lookUp(name).orElse(base);
        if (!EXEMPT.contains(name)
            && !isPrivate(name)
            && !winner.scope().equals(body)
            && !winner.equals(base)
            && parent.lookUp(name).filter(base::equals).isPresent()) {
          checkInherited(winner, base);
        }
      }
    }
  }

  /** Pyright passes over special names here, and mypy over what is an override in its own class. */
  private void checkInherited(Symbol winner, Symbol base) {
    boolean isSpecial = base.name().simpleName().startsWith("__");
    boolean isOverride = classOf(winner).derivesFrom(base.scope().name());
    if (!(isSpecial && isOverride)) {
      new MemberPair(program, info, winner, base)
          .conflict()
          .filter(conflict -> conflict.isError() || !isSpecial)
          .ifPresent(
              conflict ->
                  reportInherited(
                      winner, base, isSpecial || isOverride ? conflict.asWarning() : conflict));
    }
  }

  private void reportInherited(Symbol winner, Symbol base, Conflict conflict) {
    String message =
        "%s inherits %s, which does not fit %s: %s"
            .formatted(
                info.name().qualname(), winner.name().qualname(), nameOf(base), conflict.reason());
    stub.report(body.node().nameSpan(), conflict.severity(), Code.INCOMPATIBLE_OVERRIDE, message);
  }

  private boolean isFinal(Symbol symbol) {
    return isMarked(symbol, Decorator.FINAL)
        || MemberPair.hasQualifier(program, symbol, SpecialForm.FINAL);
  }

  private boolean isMarked(Symbol symbol, Decorator decorator) {
    return symbol.declarations().get(0) instanceof Declaration.OfFunction function
        && !function.node().decorators().isEmpty()
        && program.declarations().function(symbol.scope(), function.node()).is(decorator);
  }

  private ClassInfo classOf(Symbol member) {
    return program.declarations().classInfo((ClassScope) member.scope());
  }

  private String nameOf(Symbol member) {
    return member.scope().module().equals(stub.module())
        ? member.name().qualname()
        : member.name().toString();
  }

  private static String ownerOf(Symbol member) {
    return member.scope().name().qualname();
  }

  private static boolean isPrivate(String name) {
    return name.startsWith("__") && !name.endsWith("__");
  }
}
