/** An index of the code under inference: its functions, its classes and who overrides whom. */
package dev.stubtrace.inferrer.code;
