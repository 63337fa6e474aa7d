/** The check: whether a slot can have a type. It knows none of the rules that propose types. */
package dev.stubtrace.inferrer.fit;
