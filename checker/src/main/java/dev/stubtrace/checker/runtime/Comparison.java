package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.checker.trace.RecordedValues;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.List;

/** What it takes to hold one stub against the runs of its source. */
record Comparison(StubUnderCheck stub, Program sources, Trace trace, RecordedValues values) {
  RecordedInterface run() {
    return trace.interfaceOf(stub.module().file().name());
  }

  Program program() {
    return stub.program();
  }

  ClassInfo declared(ClassScope body) {
    return program().declarations().classInfo(body);
  }

  List<Shape> held(Symbol symbol) {
    return run().held(symbol.scope().name().qualname(), symbol.name().simpleName());
  }
}
