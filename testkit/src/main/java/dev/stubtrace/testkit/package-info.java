/** What the tests of several modules share: one-file fixtures, and this machine's CPythons. */
package dev.stubtrace.testkit;
