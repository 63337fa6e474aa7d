/** Builds the typed interface of a module from its source, its trace and what was inferred. */
package dev.stubtrace.inferrer.skeleton;
