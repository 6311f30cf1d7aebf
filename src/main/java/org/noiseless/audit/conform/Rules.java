package org.noiseless.audit.conform;

import java.util.List;
import java.util.Random;

/** All that is particular to one task: what to ask, how to ask less, and what is right. */
interface Rules<Q, A> {
  List<Case<Q>> edgeCases(Bounds bounds);

  /** Draws a request, which {@link #fits} may yet reject. */
  Q draw(Random random, Bounds bounds);

  /** Returns simpler requests, which {@link #fits} may yet reject. */
  Candidates<Q> simpler(Q request);

  /** Tells whether the request is well formed and within the limits. */
  boolean fits(Q request, Bounds bounds);

  default boolean mayRefuse(Q request) {
    return false;
  }

  Judgement judge(Q request, A answer);
}
