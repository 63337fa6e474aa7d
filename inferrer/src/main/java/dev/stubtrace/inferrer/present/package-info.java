/** Puts inferred types into the form in which a stub writes them. */
package dev.stubtrace.inferrer.present;
