package org.noiseless.exact;

/**
 * A result together with what it rests on.
 *
 * @param value the result
 * @param basis what it rests on
 * @param <T> the type of the result
 */
public record Backed<T>(T value, Basis basis) {}
