package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.module.ModuleNames;
import java.util.List;

/**
 * Which definitions of a module to annotate.
 *
 * @param qualnames each stands for a definition and all inside it; none stands for the whole module
 */
public record ChosenDefinitions(List<String> qualnames, boolean publicOnly) {
  static final String LOCALS = "<locals>";

  boolean includes(String qualname) {
    boolean isNamed =
        qualnames.isEmpty()
            || qualnames.stream().anyMatch(outer -> ModuleNames.isWithin(qualname, outer));
    return isNamed
        && !(publicOnly
            && ModuleNames.parts(qualname).stream().anyMatch(ChosenDefinitions::isPrivate));
  }

  private static boolean isPrivate(String name) {
    return name.equals(LOCALS)
        || (name.startsWith("_") && !(name.startsWith("__") && name.endsWith("__")));
  }
}
