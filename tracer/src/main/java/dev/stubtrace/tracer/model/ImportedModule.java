package dev.stubtrace.tracer.model;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says that the interface of a module was recorded, once its code had run.
 *
 * @param exports its {@code __all__} by then, if it had one
 */
public record ImportedModule(String name, @Nullable List<String> exports)
    implements Comparable<ImportedModule> {
  private static final Comparator<ImportedModule> ORDER =
      Comparator.comparing(ImportedModule::name)
          .thenComparing(ImportedModule::exports, Comparator.nullsFirst(Ordering.<String>lists()));

  public ImportedModule {
    exports = exports == null ? null : List.copyOf(exports);
  }

  @Override
  public int compareTo(ImportedModule other) {
    return ORDER.compare(this, other);
  }
}
