/** Finds modules by name: in a project, in the bundled typeshed and among installed packages. */
package dev.stubtrace.python.module;
