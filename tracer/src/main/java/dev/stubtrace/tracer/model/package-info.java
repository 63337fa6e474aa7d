/** What a run showed, as immutable values: types and never data. Start at {@link Trace}. */
package dev.stubtrace.tracer.model;
