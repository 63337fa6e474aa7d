/** Packs the wheel, so that building it needs no Python. */
package dev.stubtrace.distribution;
