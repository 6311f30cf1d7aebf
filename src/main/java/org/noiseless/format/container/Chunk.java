package org.noiseless.format.container;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

/** Bytes that are coded together. The values that occur are the letters 0 to D - 1, in order. */
final class Chunk {
  static final int MAX_LENGTH = 1 << 20;
  static final int VALUES = 256;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private final int[] counts;
  private final int[] values;
  private final int[] letters = new int[VALUES];

  Chunk(byte[] bytes) {
    this.bytes = bytes;
    counts = count(bytes);
    values = IntStream.range(0, VALUES).filter(value -> counts[value] != 0).toArray();
    for (int letter = 0; letter < values.length; letter++) {
      letters[values[letter]] = letter;
    }
  }

  /**
   * Four tallies, so that a run of one value does not wait on a single counter. The bytes are read
   * sixteen at a time, so that no read of them waits for the write to a counter.
   */
  private static int[] count(byte[] bytes) {
    int[] tallies = new int[4 * VALUES];
    int at = 0;
    for (; at <= bytes.length - 2 * Long.BYTES; at += 2 * Long.BYTES) {
      long first = (long) LONGS.get(bytes, at);
      long second = (long) LONGS.get(bytes, at + Long.BYTES);
      tallyFour(tallies, (int) first);
      tallyFour(tallies, (int) (first >>> Integer.SIZE));
      tallyFour(tallies, (int) second);
      tallyFour(tallies, (int) (second >>> Integer.SIZE));
    }
    for (; at < bytes.length; at++) {
      tallies[bytes[at] & 0xff]++;
    }
    int[] counts = new int[VALUES];
    for (int i = 0; i < tallies.length; i++) {
      counts[i % VALUES] += tallies[i];
    }
    return counts;
  }

  private static void tallyFour(int[] tallies, int four) {
    tallies[four & 0xff]++;
    tallies[VALUES + (four >>> 8 & 0xff)]++;
    tallies[2 * VALUES + (four >>> 16 & 0xff)]++;
    tallies[3 * VALUES + (four >>> 24)]++;
  }

  byte[] bytes() {
    return bytes;
  }

  int length() {
    return bytes.length;
  }

  int count(int value) {
    return counts[value];
  }

  int alphabetSize() {
    return values.length;
  }

  int value(int letter) {
    return values[letter];
  }

  int letterAt(int position) {
    return letters[bytes[position] & 0xff];
  }

  /** Returns the count of each letter. */
  BigInteger[] weights() {
    return Arrays.stream(values)
        .mapToObj(value -> BigInteger.valueOf(counts[value]))
        .toArray(BigInteger[]::new);
  }

  /** Returns the length times the entropy of the counts. */
  Information information() {
    return Distribution.ofWeights(weights()).entropy().times(Rational.of(length()));
  }
}
