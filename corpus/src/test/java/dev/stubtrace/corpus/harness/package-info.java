/** What the end-to-end tests share: scratch projects, interpreters and the outside checkers. */
package dev.stubtrace.corpus.harness;
