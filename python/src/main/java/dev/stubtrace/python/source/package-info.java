/** Python files as text: decoding as Python does it, positions, and encoding back. */
package dev.stubtrace.python.source;
