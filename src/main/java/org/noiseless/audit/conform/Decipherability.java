package org.noiseless.audit.conform;

import java.util.List;
import java.util.Optional;
import org.noiseless.code.Code;

/**
 * An answer to {@link Task#DECIPHERABLE}.
 *
 * @param ambiguity two messages, as symbol numbers, with one encoding; it may be left out
 */
public record Decipherability(
    boolean uniquelyDecipherable, Optional<Code.Ambiguity<Integer>> ambiguity) {
  /** Returns an answer with no witness. */
  public static Decipherability of(boolean uniquelyDecipherable) {
    return new Decipherability(uniquelyDecipherable, Optional.empty());
  }

  /** Returns the answer "no", with two messages that have one encoding. */
  public static Decipherability ambiguous(List<Integer> first, List<Integer> second) {
    return new Decipherability(false, Optional.of(new Code.Ambiguity<>(first, second)));
  }
}
