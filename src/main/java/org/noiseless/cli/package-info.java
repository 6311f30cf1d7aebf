/**
 * The command line. Its commands, flags and JSON keys are kept, and so is {@link
 * org.noiseless.cli.Main}. The packages below this one are not API.
 */
package org.noiseless.cli;
