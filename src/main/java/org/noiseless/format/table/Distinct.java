package org.noiseless.format.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.noiseless.source.Alphabet;

/** Checks that no row repeats another's symbol or outcome. */
final class Distinct {
  private Distinct() {}

  /** Returns the rows as an alphabet, or throws the refusal of the first row that is a repeat. */
  static <S> Alphabet<S> rows(List<S> rows, IntFunction<IllegalArgumentException> repeated) {
    try {
      return Alphabet.of(rows);
    } catch (IllegalArgumentException refusal) {
      Set<S> seen = new HashSet<>();
      for (int row = 0; row < rows.size(); row++) {
        if (!seen.add(rows.get(row))) {
          throw repeated.apply(row);
        }
      }
      throw refusal;
    }
  }
}
