/** Rationals, and real numbers as guaranteed enclosures. */
package org.noiseless.exact;
