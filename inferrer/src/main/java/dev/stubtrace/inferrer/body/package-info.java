/**
 * Fits the inferred types to the bodies that they will stand on, when they are written into a
 * source.
 */
package dev.stubtrace.inferrer.body;
