/** Records the calls and the values of one Jython. Its classes are loaded anew for each. */
package dev.stubtrace.agent.recorder;
