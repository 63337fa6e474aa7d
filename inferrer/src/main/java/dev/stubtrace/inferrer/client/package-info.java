/** Fits the inferred types to the tests, scripts and other packages that use them. */
package dev.stubtrace.inferrer.client;
