/** What the tests of several modules share: one-file fixtures, the CPythons, and pyright. */
package dev.stubtrace.testkit;
