package dev.stubtrace.tracer.model;

/** Takes observations in any order. Counts of equal calls add up; other repeats change nothing. */
public interface TraceSink {
  void add(TracedFile file);

  void add(Call call);

  void add(Attribute attribute);

  void add(Variable variable);

  void add(Lookup lookup);

  void add(ImportedModule module);

  /** Adds a folder of {@code sys.path}: relative to the project if inside it, else absolute. */
  void addImportRoot(String folder);

  /** A jar or a folder of Java classes: relative to the project if inside it, else absolute. */
  void addClassPath(String entry);
}
