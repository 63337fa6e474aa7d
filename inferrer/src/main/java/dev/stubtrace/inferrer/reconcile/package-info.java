/** The fifth step: an override accepts what its base accepts, in the project or in typeshed. */
package dev.stubtrace.inferrer.reconcile;
