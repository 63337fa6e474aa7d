package dev.stubtrace.corpus.soundness;

/**
 * A call of a generated function.
 *
 * @param setsFlag whether it takes the paths that the function's flag turns on
 */
record Call(Subject subject, Value argument, boolean setsFlag) {
  Call with(Value other) {
    return new Call(subject, other, setsFlag);
  }

  String source() {
    String call = subject.callForm().formatted(argument.source(), setsFlag ? "flag=True" : "");
    return call.replace(", )", ")");
  }
}
