/** Evidence in, types out. Start at {@link dev.stubtrace.inferrer.Inference}. */
package dev.stubtrace.inferrer;
