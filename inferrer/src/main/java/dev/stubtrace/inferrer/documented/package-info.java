/**
 * Uses the types that docstrings give. They enter twice: among the plain types, from where they
 * reach callers and attributes, and over the generalized findings, where they have the last word.
 */
package dev.stubtrace.inferrer.documented;
