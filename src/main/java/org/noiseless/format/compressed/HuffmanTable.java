package org.noiseless.format.compressed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.noiseless.code.Codebook;
import org.noiseless.code.OptimalLengths;
import org.noiseless.code.Verdicts;
import org.noiseless.format.compressed.EmbeddedCode.Entry;
import org.noiseless.format.compressed.EmbeddedCode.Kind;

/** A valid canonical code of a compressed file: decodes it, counts its use, finds its optimum. */
final class HuffmanTable {
  static final int MAX_LENGTH = 16;
  static final int NO_SYMBOL = 511;

  private static final int FULL = 1 << MAX_LENGTH;
  private static final int LOOKUP_BITS = 10;
  private static final int LENGTH_BITS = 5;

  private final Kind kind;
  private final int[] lengths;
  private final long[] counts;
  private final int[] symbolsInOrder;
  private final int[] perLength = new int[MAX_LENGTH + 1];

  /** The entry for each value of the next few bits, or 0 if no codeword is that short. */
  private final char[] shortEntries = new char[1 << LOOKUP_BITS];

  private int longest;

  /**
   * Makes the code that gives out codewords in the given order.
   *
   * @param lengths by symbol, 0 for one with no codeword
   * @param symbolsInOrder the symbols that have codewords, shortest first
   * @param error makes the exception for a table that the format forbids
   */
  HuffmanTable(
      Kind kind,
      int[] lengths,
      int[] symbolsInOrder,
      Function<String, IllegalArgumentException> error) {
    this.kind = kind;
    this.lengths = lengths;
    this.symbolsInOrder = symbolsInOrder;
    this.counts = new long[lengths.length];
    int filled = 0;
    for (int symbol : symbolsInOrder) {
      longest = lengths[symbol];
      perLength[longest]++;
      if (longest <= LOOKUP_BITS) {
        int reversed = (Integer.reverse(filled) >>> MAX_LENGTH);
        for (int i = reversed; i < shortEntries.length; i += 1 << longest) {
          shortEntries[i] = (char) entry(symbol, longest);
        }
      }
      filled += FULL >> longest;
    }
    int[] coded = Arrays.stream(symbolsInOrder).map(symbol -> lengths[symbol]).toArray();
    String fault = fault(coded);
    if (!fault.isEmpty()) {
      throw error.apply(
          "invalid %s code: %s (Kraft sum %s)".formatted(kind, fault, Codebook.kraftSum(coded, 2)));
    }
  }

  /** Makes a DEFLATE code, in which codewords of one length go in the order of their symbols. */
  static HuffmanTable of(
      Kind kind, int[] lengths, Function<String, IllegalArgumentException> error) {
    int[] next = new int[MAX_LENGTH + 1];
    for (int length : lengths) {
      next[length + 1] += Integer.signum(length);
    }
    for (int length = 1; length < MAX_LENGTH; length++) {
      next[length + 1] += next[length];
    }
    int[] order = new int[next[MAX_LENGTH]];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] != 0) {
        order[next[lengths[symbol]]++] = symbol;
      }
    }
    return new HuffmanTable(kind, lengths, order, error);
  }

  private String fault(int[] coded) {
    if (coded.length == 0) {
      return kind == Kind.CODE_LENGTH ? "incomplete" : "";
    }
    Verdicts verdicts = Verdicts.ofLengths(coded, 2);
    if (!verdicts.isFeasible()) {
      return "over-subscribed";
    }
    if (kind.reservesAllOnes()) {
      return verdicts.isComplete() ? "it uses the reserved all-ones codeword" : "";
    }
    boolean oneCodeword = longest == 1 && kind != Kind.CODE_LENGTH;
    return verdicts.isComplete() || oneCodeword ? "" : "incomplete";
  }

  Kind kind() {
    return kind;
  }

  /** Returns the symbols that have codewords. */
  IntStream symbols() {
    return Arrays.stream(symbolsInOrder);
  }

  /** Returns the entry for the codeword that these bits start with, the first bit lowest. */
  int lookUp(int bits) {
    int entry = shortEntries[bits & ((1 << LOOKUP_BITS) - 1)];
    return entry != 0 ? entry : search(bits);
  }

  /** At each length, the prefixes that are codewords come before those that are not. */
  private int search(int bits) {
    int rank = 0;
    int shorter = 0;
    for (int length = 1; length <= longest; length++) {
      rank = 2 * rank + ((bits >>> (length - 1)) & 1);
      if (rank < perLength[length]) {
        return entry(symbolsInOrder[shorter + rank], length);
      }
      rank -= perLength[length];
      shorter += perLength[length];
    }
    return entry(NO_SYMBOL, longest);
  }

  private static int entry(int symbol, int length) {
    return symbol << LENGTH_BITS | length;
  }

  static int symbolOf(int entry) {
    return entry >>> LENGTH_BITS;
  }

  static int lengthOf(int entry) {
    return entry & ((1 << LENGTH_BITS) - 1);
  }

  void count(int symbol) {
    counts[symbol]++;
  }

  /** Returns the use of this code so far beside the best possible, and starts counting afresh. */
  EmbeddedCode audit(String part, long offset) {
    long[] weights = new long[counts.length + 1];
    int used = 0;
    for (long count : counts) {
      if (count != 0) {
        weights[used++] = count;
      }
    }
    // One more symbol, of weight zero, keeps the all-ones codeword free: see LengthLimitedOptimal.
    int size = kind.reservesAllOnes() ? used + 1 : used;
    int[] best =
        used == 0
            ? new int[0]
            : OptimalLengths.limited(Arrays.copyOf(weights, size), 2, kind.maxLength());
    List<Entry> entries = new ArrayList<>();
    int next = 0;
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] != 0) {
        long count = counts[symbol];
        entries.add(new Entry(symbol, count, lengths[symbol], count == 0 ? 0 : best[next++]));
      }
    }
    Arrays.fill(counts, 0);
    return new EmbeddedCode(kind, part, offset, entries);
  }
}
