/** The rules for a result or a variable, or for a part of one. */
package dev.stubtrace.inferrer.propose.value;
