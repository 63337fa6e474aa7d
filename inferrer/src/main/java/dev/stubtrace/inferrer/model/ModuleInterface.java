package dev.stubtrace.inferrer.model;

import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A module's definitions as they stand once it has been imported, the private ones too.
 *
 * @param exports its {@code __all__}, if it has one
 * @param starNames the names that its star imports bring in
 */
public record ModuleInterface(
    String name,
    boolean isPackage,
    ParsedFile source,
    @Nullable List<String> exports,
    Set<String> starNames,
    List<Definition> definitions) {
  public ModuleInterface {
    definitions = List.copyOf(definitions);
  }

  public ModuleInterface withDefinitions(List<Definition> newDefinitions) {
    return new ModuleInterface(name, isPackage, source, exports, starNames, newDefinitions);
  }

  /** Visits every definition with its name; a class comes before its members. */
  public void walk(BiConsumer<QualifiedName, Definition> visitor) {
    walk(new QualifiedName(name, ""), definitions, visitor);
  }

  /** The definitions with one name: several for overloads or accessors. */
  public List<Definition> find(QualifiedName wanted) {
    List<Definition> found = new ArrayList<>();
    walk(
        (defined, definition) -> {
          if (defined.equals(wanted)) {
            found.add(definition);
          }
        });
    return found;
  }

  private static void walk(
      QualifiedName owner,
      List<Definition> members,
      BiConsumer<QualifiedName, Definition> visitor) {
    for (Definition member : members) {
      QualifiedName name = owner.member(member.name());
      visitor.accept(name, member);
      if (member instanceof Definition.ClassDef nested) {
        walk(name, nested.members(), visitor);
      }
    }
  }
}
