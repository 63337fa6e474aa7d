/**
 * The first step of deciding a type: each {@link dev.stubtrace.inferrer.propose.Rule} looks at the
 * evidence alone, and offers types with its reason.
 */
package dev.stubtrace.inferrer.propose;
