package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.skeleton.Namespace;

/** One way in which a class can differ at run time from its statement. */
interface ClassRule {
  Definition.ClassDef apply(Definition.ClassDef type, Namespace body, HelperClasses helpers);
}
