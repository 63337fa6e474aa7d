/** What inference found for each definition, and why. */
package dev.stubtrace.inferrer.inferred;
