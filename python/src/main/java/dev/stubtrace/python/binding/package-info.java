/** Names: which statements declare each name of a module or class, and what an import leads to. */
package dev.stubtrace.python.binding;
