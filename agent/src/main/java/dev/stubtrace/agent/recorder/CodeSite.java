package dev.stubtrace.agent.recorder;

import org.jspecify.annotations.Nullable;
import org.python.core.PyFrame;

/** What to do about one compiled body: that of a function, a lambda, a class or a module. */
interface CodeSite {
  CodeSite IGNORED = frame -> null;

  /** Called as a frame starts or resumes. Gives null if the rest is of no interest. */
  @Nullable FrameObserver enter(PyFrame frame);
}
