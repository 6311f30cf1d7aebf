/** The conformance protocol as JSON Lines, the child process that speaks it, and JUnit XML. */
package org.noiseless.format.conform;
