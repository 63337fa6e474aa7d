/** Keeps what the project does not publish out of the types that it will. */
package dev.stubtrace.inferrer.privacy;
