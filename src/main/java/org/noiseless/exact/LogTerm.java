package org.noiseless.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The number {@code coefficient * ln(argument)}. */
record LogTerm(BigInteger coefficient, BigInteger argument) {
  /** Returns the same sum by rising argument, with no argument twice and no term that is zero. */
  static List<LogTerm> collect(List<LogTerm> terms) {
    List<LogTerm> sorted = roughlySorted(terms);
    sorted.sort(Comparator.comparing(LogTerm::argument));
    List<LogTerm> collected = new ArrayList<>();
    int next = 0;
    while (next < sorted.size()) {
      BigInteger argument = sorted.get(next).argument;
      BigInteger coefficient = sorted.get(next++).coefficient;
      while (next < sorted.size() && sorted.get(next).argument.equals(argument)) {
        coefficient = coefficient.add(sorted.get(next++).coefficient);
      }
      if (coefficient.signum() != 0 && !argument.equals(BigInteger.ONE)) {
        collected.add(new LogTerm(coefficient, argument));
      }
    }
    return collected;
  }

  /** Sorts by leading bits, as primitives, which leaves the exact sort next to nothing to do. */
  private static List<LogTerm> roughlySorted(List<LogTerm> terms) {
    long indexMask = -1L >>> Long.numberOfLeadingZeros(terms.size());
    long[] keys = new long[terms.size()];
    Arrays.setAll(
        keys, i -> (Double.doubleToLongBits(terms.get(i).argument.doubleValue()) & ~indexMask) | i);
    Arrays.sort(keys);
    List<LogTerm> sorted = new ArrayList<>(keys.length);
    for (long key : keys) {
      sorted.add(terms.get((int) (key & indexMask)));
    }
    return sorted;
  }

  LogTerm times(BigInteger factor) {
    return new LogTerm(coefficient.multiply(factor), argument);
  }
}
