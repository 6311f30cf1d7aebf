/**
 * One class for each command, the list of them, their help, and the advice on bad usage.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.command;
