/** What reading the bodies shows: how each parameter is used, and where values go. */
package dev.stubtrace.inferrer.fact;
