package dev.stubtrace.python.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the class in typeshed that stands for a class of a running program. */
public final class RuntimeClasses {
  private static final Map<String, List<String>> RENAMED = NameTable.read("runtime-classes.txt");

  private RuntimeClasses() {}

  /**
   * The name under which typeshed declares a standard class, given its {@code __module__} and
   * {@code __qualname__}. Empty if typeshed has no such class; its bases are then worth a try.
   */
  public static Optional<MemberName> inTypeshed(String module, String qualname, boolean python2) {
    MemberName name =
        python2 ? Python2Names.member(module, qualname) : new MemberName(module, qualname);
    List<String> renamed = RENAMED.get(name.toString());
    return Optional.of(renamed == null ? name : MemberName.parse(renamed.get(0)));
  }
}
