/** The command line. Its commands, flags and JSON keys are kept; its classes are not an API. */
package org.noiseless.cli;
