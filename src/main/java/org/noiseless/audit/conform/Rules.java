package org.noiseless.audit.conform;

import java.util.List;
import java.util.Optional;
import java.util.Random;

/** All that is particular to one task: what to ask, how to ask less, and what is right. */
interface Rules<Q, A> {
  /** Returns the fixed cases, which the vectors publish. */
  List<Case<Q>> edgeCases(Bounds bounds);

  /** Returns cases across the {@link Scale}, which {@link #fits} may yet reject. */
  List<Case<Q>> sweep(Random random, Bounds bounds);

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

  /** Tells whether a right answer gives a lone symbol length 0. */
  default boolean givesEmptyCodeword(A answer) {
    return false;
  }

  /** Returns the rules that take the place of these in a format, if it has any for the task. */
  default Optional<Rules<Q, A>> under(Preset preset) {
    return Optional.empty();
  }
}
