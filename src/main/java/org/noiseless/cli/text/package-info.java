/**
 * The wording of messages: plurals, the nearest name to a typed one, and the place of a refusal.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.text;
