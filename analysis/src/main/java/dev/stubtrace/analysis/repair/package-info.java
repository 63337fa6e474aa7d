/** Checks the stubs of an analysis, and repairs the definitions that fail. */
package dev.stubtrace.analysis.repair;
