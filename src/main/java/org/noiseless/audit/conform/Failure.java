package org.noiseless.audit.conform;

/**
 * A request on which an implementation fails.
 *
 * @param input the request after shrinking
 * @param judgement the verdict on the answer to {@code input}
 * @param flag the fault that the original case is after, or {@code random}
 * @param original the request before shrinking, which has the same outcome
 * @param <Q> the request
 */
public record Failure<Q extends Request>(Q input, Judgement judgement, String flag, Q original) {}
