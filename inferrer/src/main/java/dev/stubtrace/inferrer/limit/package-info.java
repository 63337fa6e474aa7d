/** The limits on the work of inference, and the record of those that were reached. */
package dev.stubtrace.inferrer.limit;
