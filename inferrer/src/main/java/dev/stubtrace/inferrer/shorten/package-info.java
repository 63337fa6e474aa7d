/** Makes a candidate fit for a stub: short, and in names that a stub can import. */
package dev.stubtrace.inferrer.shorten;
