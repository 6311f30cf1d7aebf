package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.noiseless.exact.Limits;

/** Fano's splitting code: 15, 7, 6, 6, 5 is cut after the 7 and ends as 00, 01, 10, 110, 111. */
final class Fano {
  private Fano() {}

  /** Places in the sorted order whose codewords all start with the same digits. */
  private record Run(int from, int to, int length, BigInteger value) {}

  static List<Codeword> codewords(BigInteger[] weights, int radix) {
    BigInteger base = BigInteger.valueOf(Limits.checkRadix(radix));
    List<Integer> heaviestFirst =
        IntStream.range(0, weights.length)
            .boxed()
            .sorted(Comparator.comparing(i -> weights[i], Comparator.reverseOrder()))
            .toList();
    BigInteger[] before = new BigInteger[weights.length + 1];
    before[0] = BigInteger.ZERO;
    for (int place = 0; place < weights.length; place++) {
      before[place + 1] = before[place].add(weights[heaviestFirst.get(place)]);
    }
    Codeword[] codewords = new Codeword[weights.length];
    Deque<Run> open = new ArrayDeque<>(List.of(new Run(0, weights.length, 0, BigInteger.ZERO)));
    while (!open.isEmpty()) {
      Run run = open.pop();
      int parts = Math.min(radix, run.to - run.from);
      int from = run.from;
      for (int digit = 0; digit < parts; digit++) {
        int to = cut(before, from, run.to, parts - digit);
        BigInteger value = run.value.multiply(base).add(BigInteger.valueOf(digit));
        if (to == from + 1) {
          codewords[heaviestFirst.get(from)] = new Codeword(radix, run.length + 1, value);
        } else {
          open.push(new Run(from, to, run.length + 1, value));
        }
        from = to;
      }
    }
    return List.of(codewords);
  }

  /**
   * Returns the end of the first of several parts, which is as near its even share as can be. The
   * heaviest come first, so a share never takes symbols that the later parts need.
   */
  private static int cut(BigInteger[] before, int from, int to, int parts) {
    BigInteger count = BigInteger.valueOf(parts);
    // Where the part would ideally end, times the number of parts.
    BigInteger ideal = before[from].multiply(count).add(before[to].subtract(before[from]));
    int found = Arrays.binarySearch(before, from, to + 1, ideal.divide(count));
    int below = found >= 0 ? found : -found - 2;
    boolean nextIsNearer =
        below < to
            && before[below].add(before[below + 1]).multiply(count).compareTo(ideal.shiftLeft(1))
                < 0;
    return Math.max(from + 1, nextIsNearer ? below + 1 : below);
  }
}
