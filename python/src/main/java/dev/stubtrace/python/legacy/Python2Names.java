package dev.stubtrace.python.legacy;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Python 2's standard modules, names and methods as Python 3 spells them. Typeshed no longer
 * describes Python 2, so these are tables. A name that did not move comes back unchanged.
 */
public final class Python2Names {
  private static final Map<String, List<String>> MODULES =
      NameTable.read(Python2Names.class, "python2-modules.txt");
  private static final Map<String, List<String>> MEMBERS =
      NameTable.read(Python2Names.class, "python2-members.txt");
  private static final Map<String, List<String>> METHODS =
      NameTable.read(Python2Names.class, "python2-methods.txt");

  private Python2Names() {}

  /** The module that took the place of a standard module: {@code queue} for {@code Queue}. */
  public static String module(String module) {
    return only(MODULES, module).orElse(module);
  }

  /**
   * Where a name of a standard module went: {@code urllib.parse.quote} for {@code urllib.quote}.
   */
  public static MemberName member(String module, String name) {
    String renamed = module(module);
    return only(MEMBERS, module + "." + name)
        .or(() -> only(MEMBERS, renamed + "." + name))
        .map(MemberName::parse)
        .orElseGet(() -> new MemberName(renamed, name));
  }

  /** Where a builtin went: {@code builtins.str} for {@code unicode}. */
  public static MemberName builtin(String name) {
    return member("builtins", name);
  }

  /**
   * The name to try when a standard class lacks a method: {@code items} for {@code iteritems}, and
   * {@code __next__} for {@code next}.
   */
  public static String method(String name) {
    return only(METHODS, name).orElse(name);
  }

  private static Optional<String> only(Map<String, List<String>> table, String name) {
    return Optional.ofNullable(table.get(name)).map(replacements -> replacements.get(0));
  }
}
