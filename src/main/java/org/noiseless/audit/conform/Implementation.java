package org.noiseless.audit.conform;

import org.jspecify.annotations.Nullable;

/**
 * The code under test.
 *
 * @param <Q> the request
 * @param <A> the answer
 */
@FunctionalInterface
public interface Implementation<Q, A> {
  /**
   * Answers one request. An exception is a refusal, which is right only for an impossible request.
   * One that the JVM raises by accident, such as an index out of bounds, is always a crash.
   *
   * @throws NoAnswerException from {@link NoAnswerException#unsupported} to leave the request out
   */
  @Nullable A answer(Q request) throws Exception;
}
