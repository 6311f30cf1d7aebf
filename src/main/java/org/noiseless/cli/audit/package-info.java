/**
 * The findings, verdicts and reports of {@code audit} and {@code conform}.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.audit;
