/**
 * Decides each annotation, once: it puts the rules' proposals together into candidates, keeps those
 * that fit, and picks one. {@link dev.stubtrace.inferrer.choose.Chooser} is the way in.
 */
package dev.stubtrace.inferrer.choose;
