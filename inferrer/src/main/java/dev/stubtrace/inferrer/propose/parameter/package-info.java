/**
 * The rules for a parameter, or for a part of one. {@link
 * dev.stubtrace.inferrer.propose.parameter.ParameterRules} lists them.
 */
package dev.stubtrace.inferrer.propose.parameter;
