/**
 * The types that docstrings give. They enter the plain types, from where they reach callers and
 * attributes, and are the first candidates for their own annotations.
 */
package dev.stubtrace.inferrer.documented;
