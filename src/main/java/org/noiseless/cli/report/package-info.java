/**
 * What commands answer: values, tables and listings, each as text and as JSON.
 *
 * <p>Not API: what is public here serves the command line alone, and any release may change it.
 */
package org.noiseless.cli.report;
