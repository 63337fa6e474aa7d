package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What a stub declares for one Java class.
 *
 * @param members without those that it inherits as they are
 * @param keywords the properties that its constructors take, beyond those of its superclass
 */
record JavaClassStub(
    QualifiedName name,
    List<Type.Variable> typeParameters,
    List<Type> bases,
    SortedMap<String, JavaMember> members,
    SortedMap<String, Type> keywords,
    Optional<QualifiedName> inheritedKeywords) {
  /** With an unknown base, it fits anywhere and has any member. */
  static JavaClassStub unknown(QualifiedName name) {
    return new JavaClassStub(
        name,
        List.of(),
        List.of(Types.UNKNOWN),
        new TreeMap<>(),
        new TreeMap<>(),
        Optional.empty());
  }

  /** The TypedDict of all the properties that its constructors take, if there are any. */
  Optional<QualifiedName> keywordsName() {
    return keywords.isEmpty()
        ? inheritedKeywords
        : Optional.of(
            new QualifiedName(
                name.module(), "_" + name.qualname().replace('.', '_') + "Properties"));
  }

  void forEachType(Consumer<Type> visitor) {
    bases.forEach(visitor);
    keywords.values().forEach(visitor);
    members
        .values()
        .forEach(
            member ->
                member.map(
                    type -> {
                      visitor.accept(type);
                      return type;
                    }));
  }
}
