package dev.stubtrace.checker;

/** One kind of evidence that stubs are held against. It is asked about many stubs at once. */
public interface Layer {
  /**
   * How the summary calls the evidence: {@code stub}, {@code source}, {@code trace} or {@code
   * runtime}.
   */
  String name();

  /** Reports to the stub what is wrong with it. Returns false if there is no evidence for it. */
  boolean check(StubUnderCheck stub);
}
