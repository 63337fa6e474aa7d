package dev.stubtrace.stubgen.stub;

import static java.util.Objects.requireNonNullElse;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which definitions the stubs of a project hold: the public ones, every class, since an
 * instance of any may reach a caller, and the private ones that these need.
 */
public final class Visibility {
  private static final Term ABSTRACT = Term.reference("abc", "abstractmethod");

  private final Map<QualifiedName, List<Definition>> privates = new HashMap<>();
  private final Set<QualifiedName> needed = new HashSet<>();
  private final Deque<QualifiedName> pending = new ArrayDeque<>();

  /** The private members that subclasses or arguments are asked to have. */
  private final Set<String> contracts = new HashSet<>();

  private Visibility() {}

  public static Visibility of(Collection<ModuleInterface> modules) {
    Visibility visibility = new Visibility();
    modules.forEach(module -> module.walk(visibility::index));
    for (ModuleInterface module : modules) {
      for (String export : requireNonNullElse(module.exports(), List.<String>of())) {
        visibility.need(new QualifiedName(module.name(), export));
      }
    }
    visibility.followNeeds();
    return visibility;
  }

  /** The module without the definitions that its stub leaves out. */
  public ModuleInterface trim(ModuleInterface module) {
    return module.withDefinitions(trim(new QualifiedName(module.name(), ""), module.definitions()));
  }

  private List<Definition> trim(QualifiedName owner, List<Definition> members) {
    List<Definition> kept = new ArrayList<>();
    for (Definition member : members) {
      QualifiedName name = owner.member(member.name());
      if (member instanceof Definition.ClassDef type) {
        kept.add(type.withMembers(trim(name, type.members())));
      } else if (!member.isPrivate() || needed.contains(name)) {
        kept.add(member);
      }
    }
    return kept;
  }

  private void index(QualifiedName name, Definition definition) {
    if (definition.isPrivate() && !(definition instanceof Definition.ClassDef)) {
      privates.computeIfAbsent(name, unused -> new ArrayList<>()).add(definition);
    } else {
      needUsesOf(name, definition);
    }
    if (definition instanceof Definition.Function function
        && function.decorators().contains(ABSTRACT)) {
      contracts.add(function.name());
    } else if (definition instanceof Definition.ClassDef type) {
      // A checker would take the result of __getattr__ for each member that is left out.
      boolean servesAnyName = type.members().stream().anyMatch(Visibility::isTypedGetattr);
      type.members().stream()
          .filter(member -> servesAnyName || isStructural(type, member))
          .forEach(member -> need(name.member(member.name())));
    }
  }

  private static boolean isTypedGetattr(Definition member) {
    return member instanceof Definition.Function function
        && function.name().equals("__getattr__")
        && function.headers().stream().anyMatch(header -> !header.result().type().isDynamic());
  }

  /** Whether leaving the member out would change what the class is: its fields, or its protocol. */
  private static boolean isStructural(Definition.ClassDef type, Definition member) {
    if (member instanceof Definition.Variable variable
        && (variable.node() == null
            || (variable.node() instanceof Stmt.AnnAssign field
                && field.target() instanceof Expr.Name))) {
      return true;
    }
    return type.bases().stream()
        .map(Annotation::written)
        .anyMatch(base -> base != null && base.head().equals(Term.typing("Protocol")));
  }

  private void followNeeds() {
    do {
      while (!pending.isEmpty()) {
        QualifiedName name = pending.pop();
        privates.getOrDefault(name, List.of()).forEach(definition -> needUsesOf(name, definition));
      }
      privates.keySet().stream()
          .filter(name -> name.qualname().contains(".") && contracts.contains(name.simpleName()))
          .forEach(this::need);
    } while (!pending.isEmpty());
  }

  private void needUsesOf(QualifiedName name, Definition definition) {
    String scope = name.qualname().substring(0, name.qualname().lastIndexOf('.') + 1);
    for (Term term : definition.terms()) {
      term.walk(
          part -> {
            if (part instanceof Term.Reference reference) {
              need(reference.name());
              need(
                  new QualifiedName(reference.name().module(), first(reference.name().qualname())));
            } else if (part instanceof Term.Local local) {
              need(new QualifiedName(name.module(), scope + first(local.name())));
            }
          });
    }
    definition.annotations().stream()
        .filter(annotation -> annotation.written() == null)
        .forEach(annotation -> annotation.type().walk(this::needType));
  }

  private void needType(Type type) {
    if (type instanceof Type.Instance instance) {
      need(instance.name());
    } else if (type instanceof Type.Alias alias) {
      need(alias.name());
    } else if (type instanceof Type.Protocol protocol) {
      protocol.members().forEach(member -> contracts.add(member.name()));
    } else if (type instanceof Type.Variable variable && variable.bound() != null) {
      variable.bound().walk(this::needType);
    }
  }

  private void need(QualifiedName name) {
    if (needed.add(name)) {
      pending.push(name);
    }
  }

  private static String first(String dotted) {
    return dotted.split("\\.", 2)[0];
  }
}
