/**
 * Checks another implementation against this one. Start at {@link
 * org.noiseless.audit.conform.Conformance}.
 */
package org.noiseless.audit.conform;
