package org.noiseless.code;

import java.util.List;
import java.util.Optional;

/**
 * Whether a list of words is a valid dictionary, with a witness for each way in which it is not.
 *
 * @param overlap two words of which one starts the other; empty if the list is prefix-free
 * @param gap a sequence that no word starts, however it goes on; empty if there is none
 * @param <S> the symbol type
 */
public record Validity<S>(Optional<Overlap> overlap, Optional<List<S>> gap) {
  /**
   * Two positions in the list of words, from 0.
   *
   * @param prefix the word that starts, or equals, the other
   * @param extension the other word
   */
  public record Overlap(int prefix, int extension) {}

  /** Copies the witness. */
  public Validity {
    gap = gap.map(List::copyOf);
  }

  /** Tells whether exactly one word starts every infinite sequence. */
  public boolean isValid() {
    return overlap.isEmpty() && gap.isEmpty();
  }
}
