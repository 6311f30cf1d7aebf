package org.noiseless.gate.syntax;

/**
 * A parameter, local or bound variable.
 *
 * @param ghost whether only the prover sees it
 * @param place the number of the token that declares it, which tells namesakes apart
 */
public record Variable(String name, String type, boolean ghost, int place) {}
