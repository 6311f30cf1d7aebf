package org.noiseless.audit.conform;

import java.util.Optional;
import org.noiseless.exact.Rational;

/**
 * The verdict on one answer.
 *
 * @param detail the evidence, in one line; empty for a pass
 * @param gap by how much a valid answer misses the optimum
 */
public record Judgement(Outcome outcome, String detail, Optional<Gap> gap) {
  static final Judgement PASSED = of(Outcome.PASSED, "");

  private static final int SHOWN_CHARACTERS = 200;

  /** An answer's cost, or a dictionary's mean word length, beside the best there is. */
  public record Gap(Rational value, Rational optimum) {}

  static Judgement of(Outcome outcome, String detail) {
    return new Judgement(outcome, detail, Optional.empty());
  }

  static Judgement invalid(String detail) {
    return of(Outcome.INVALID, detail);
  }

  static Judgement wrong(String detail) {
    return of(Outcome.WRONG, detail);
  }

  static Judgement notOptimal(String detail, Rational value, Rational optimum) {
    return new Judgement(Outcome.NOT_OPTIMAL, detail, Optional.of(new Gap(value, optimum)));
  }

  /** Cuts a piece of evidence down to what a person will read. */
  static String brief(Object evidence) {
    return brief(evidence, SHOWN_CHARACTERS);
  }

  static String brief(Object evidence, int characters) {
    String text = evidence.toString();
    return text.length() > characters ? text.substring(0, characters) + "..." : text;
  }
}
