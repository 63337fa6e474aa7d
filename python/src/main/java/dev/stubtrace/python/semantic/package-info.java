/** The questions that a type checker answers: members, subtyping and calls. Start at Program. */
package dev.stubtrace.python.semantic;
