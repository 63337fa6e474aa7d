/** Inferred types as insertions into sources, which leave what the code does unchanged. */
package dev.stubtrace.stubgen.apply;
