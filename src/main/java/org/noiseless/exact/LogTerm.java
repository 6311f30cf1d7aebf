package org.noiseless.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The number {@code coefficient * ln(argument)}. */
record LogTerm(BigInteger coefficient, BigInteger argument) {
  /** With this many slots for each term, few terms share one by chance. */
  private static final int SLOTS_PER_TERM = 16;

  /** Returns the same sum with no argument twice and no term that is zero. */
  static List<LogTerm> collect(List<LogTerm> terms) {
    // A term that is alone in its slot has no like term, which keeps a million out of the map.
    int slots = (int) Math.min(Integer.MAX_VALUE, (long) SLOTS_PER_TERM * terms.size() + 1);
    BitSet taken = new BitSet(slots);
    BitSet shared = new BitSet(slots);
    for (LogTerm term : terms) {
      int slot = term.slot(slots);
      (taken.get(slot) ? shared : taken).set(slot);
    }
    List<LogTerm> collected = new ArrayList<>(terms.size());
    Map<BigInteger, LogTerm> byArgument = new LinkedHashMap<>();
    for (LogTerm term : terms) {
      if (shared.get(term.slot(slots))) {
        byArgument.merge(term.argument, term, LogTerm::plusLike);
      } else {
        collected.add(term);
      }
    }
    collected.addAll(byArgument.values());
    collected.removeIf(LogTerm::isZero);
    return List.copyOf(collected);
  }

  LogTerm times(BigInteger factor) {
    return new LogTerm(coefficient.multiply(factor), argument);
  }

  private boolean isZero() {
    return coefficient.signum() == 0 || argument.equals(BigInteger.ONE);
  }

  private int slot(int slots) {
    return Math.floorMod(argument.hashCode(), slots);
  }

  private LogTerm plusLike(LogTerm other) {
    return new LogTerm(coefficient.add(other.coefficient), argument);
  }
}
