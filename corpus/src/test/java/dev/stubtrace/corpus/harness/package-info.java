/** What the end-to-end tests share: scratch projects, the guides, and mypy. */
package dev.stubtrace.corpus.harness;
