/**
 * The terminal and files: the standard streams, progress, and output that is held back or checked.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.io;
