package dev.stubtrace.agent.recorder;

import org.python.core.PyFrame;
import org.python.core.PyObject;

/** Hears how one run of a frame ends. A generator's frame runs once for each value. */
interface FrameObserver {
  /** The frame returned or yielded a value. */
  void produced(PyFrame frame, PyObject value);

  void raised(PyFrame frame, Throwable thrown);
}
