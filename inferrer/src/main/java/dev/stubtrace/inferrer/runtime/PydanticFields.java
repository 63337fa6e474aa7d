package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.skeleton.Namespace;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.Set;
import java.util.stream.Collectors;

/** In Pydantic 1, a field that may be None needs no value. */
final class PydanticFields implements ClassRule {
  private static final QualifiedName MODEL = new QualifiedName("pydantic.main", "BaseModel");
  private static final QualifiedName ONLY_IN_VERSION_1 =
      new QualifiedName("pydantic.fields", "ModelField");

  @Override
  public Definition.ClassDef apply(
      Definition.ClassDef type, Namespace body, HelperClasses helpers) {
    ClassInfo info = body.owner().orElseThrow();
    if (!info.derivesFrom(MODEL) || body.program().classInfo(ONLY_IN_VERSION_1).isEmpty()) {
      return type;
    }
    Set<String> optional =
        info.ownFields().stream()
            .filter(field -> PartialTypes.admitsNone(body.program().expand(field.type())))
            .map(Field::name)
            .collect(Collectors.toSet());
    return type.mapMembers(
        member ->
            member instanceof Definition.Variable field
                    && optional.contains(field.name())
                    && field.node() instanceof Stmt.AnnAssign line
                    && line.value() == null
                ? field.with(field.qualifier(), Term.ellipsis())
                : member);
  }
}
