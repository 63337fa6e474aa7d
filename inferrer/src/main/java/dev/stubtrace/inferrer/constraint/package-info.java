/**
 * What inference knows while it runs: how each parameter is used, where values go, and what has
 * been derived from that.
 */
package dev.stubtrace.inferrer.constraint;
