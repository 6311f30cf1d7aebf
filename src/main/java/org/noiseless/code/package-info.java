/**
 * Symbol, parsing and universal codes: immutable values that check their input and call the
 * verified algorithms.
 */
package org.noiseless.code;
