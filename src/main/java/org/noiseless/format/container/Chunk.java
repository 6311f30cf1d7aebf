package org.noiseless.format.container;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;

/** Bytes that are coded together. The values that occur are the letters 0 to D - 1, in order. */
final class Chunk {
  static final int MAX_LENGTH = 1 << 20;
  static final int VALUES = 256;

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

  /** Four tallies, so that a run of one value does not wait on a single counter. */
  private static int[] count(byte[] bytes) {
    int[] tallies = new int[4 * VALUES];
    int at = 0;
    for (; at < bytes.length - 3; at += 4) {
      tallies[bytes[at] & 0xff]++;
      tallies[VALUES + (bytes[at + 1] & 0xff)]++;
      tallies[2 * VALUES + (bytes[at + 2] & 0xff)]++;
      tallies[3 * VALUES + (bytes[at + 3] & 0xff)]++;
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
