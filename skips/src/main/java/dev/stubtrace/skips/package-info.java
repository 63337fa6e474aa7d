/** Says which tests were skipped, and why. */
package dev.stubtrace.skips;
