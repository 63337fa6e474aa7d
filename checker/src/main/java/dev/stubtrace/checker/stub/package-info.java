/** The first layer: what is wrong with a stub by itself, as a type checker would find it. */
package dev.stubtrace.checker.stub;
