/**
 * What the user gives: the flags that commands share, and the tables, lists and messages read.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.input;
