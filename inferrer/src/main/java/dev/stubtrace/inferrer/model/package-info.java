/** The typed interface of a module: what it defines, with a type for every place that takes one. */
package dev.stubtrace.inferrer.model;
