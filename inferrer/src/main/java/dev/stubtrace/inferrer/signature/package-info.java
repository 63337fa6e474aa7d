/**
 * The rules that tie the annotations of one function together: guards, constrained variables,
 * overloads.
 */
package dev.stubtrace.inferrer.signature;
