/** Finds type variables: of functions, of wrappers, and of generic classes. */
package dev.stubtrace.inferrer.variable;
