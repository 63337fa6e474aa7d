/** Reads the tests, scripts and other packages that use the code, for what they pass and expect. */
package dev.stubtrace.inferrer.client;
