/** Holds a stub against what the names of its module were bound to in the recorded runs. */
package dev.stubtrace.checker.runtime;
