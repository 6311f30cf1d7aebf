/**
 * The completion scripts for bash and zsh.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.completion;
