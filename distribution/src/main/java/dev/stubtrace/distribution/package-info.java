/** Packs the wheels, so that building them needs no Python. */
package dev.stubtrace.distribution;
