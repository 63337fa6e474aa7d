/** The first step: recorded calls and values as types, without what should not count. */
package dev.stubtrace.inferrer.observation;
