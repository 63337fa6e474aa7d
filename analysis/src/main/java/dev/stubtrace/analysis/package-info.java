/** From a project's traces and sources to typed interfaces, for every command that needs them. */
package dev.stubtrace.analysis;
