package org.noiseless.audit.conform;

import java.util.List;
import java.util.stream.IntStream;

/** The sizes, radices and depths to sweep: those where machine words end, and the declared ones. */
final class Scale {
  /** The most symbols in any request, whatever is declared. */
  static final int MAX_SYMBOLS = 1 << 17;

  /** Larger alphabets get one request each, which keeps a run quick. */
  static final int MAX_VARIED_SYMBOLS = 1025;

  /** The greatest depth. A tree of it has weights that a double can still hold. */
  static final int MAX_DEPTH = 300;

  private static final int MAX_RADIX_IN_DIGITS = 10;
  private static final int[] SIZES = {16, 17, 32, 33, 64, 65, 127, 128, 129, 255, 256, 257, 513};
  private static final int[] DEPTHS = {7, 8, 15, 16, 17, 31, 32, 33, 63, 64, 65, 129, 257};

  private Scale() {}

  /** Returns the usual numbers of symbols, the task's own larger ones, and the declared ends. */
  static List<Integer> sizes(Bounds bounds, int... larger) {
    IntStream ends =
        IntStream.of(bounds.get(Limit.MIN_SYMBOLS, 0), bounds.get(Limit.MAX_SYMBOLS, 0));
    return sorted(
        IntStream.concat(IntStream.concat(IntStream.of(SIZES), IntStream.of(larger)), ends)
            .filter(size -> size > 0 && size <= MAX_SYMBOLS && bounds.allowsSymbols(size)));
  }

  /** Returns every radix whose digits can be written, or none where requests must be large. */
  static List<Integer> radices(Bounds bounds) {
    return varied(bounds, IntStream.rangeClosed(2, MAX_RADIX_IN_DIGITS));
  }

  /** Returns the usual depths of a tree and the declared ones, or none for large requests. */
  static List<Integer> depths(Bounds bounds) {
    IntStream declared =
        IntStream.of(
            bounds.get(Limit.MAX_CODEWORD_LENGTH, 0), bounds.get(Limit.MAX_LENGTH_LIMIT, 0));
    return varied(
        bounds,
        IntStream.concat(IntStream.of(DEPTHS), declared)
            .filter(depth -> depth > 1 && depth <= MAX_DEPTH));
  }

  /** Returns the fewest digits, and at least one, that tell this many symbols apart. */
  static int digitsFor(int symbols, int radix) {
    int length = 1;
    for (long codewords = radix; codewords < symbols; codewords *= radix) {
      length++;
    }
    return length;
  }

  private static List<Integer> varied(Bounds bounds, IntStream values) {
    return bounds.needsLargeRequests() ? List.of() : sorted(values);
  }

  private static List<Integer> sorted(IntStream values) {
    return values.distinct().sorted().boxed().toList();
  }
}
