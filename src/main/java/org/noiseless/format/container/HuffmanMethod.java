package org.noiseless.format.container;

import static org.noiseless.format.container.BitReader.require;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.noiseless.code.Codebook;
import org.noiseless.code.OptimalLengths;

/**
 * Canonical codewords, one after another. The starts of the later quarters are stored too, so the
 * decoder follows four chains of table look-ups that do not wait for each other.
 */
final class HuffmanMethod extends Method {
  /** Four codewords fit in one window, and one small table decodes any of them. */
  private static final int MAX_LENGTH = 12;

  private static final int LENGTH_BITS = 4;
  private static final int QUARTERS = 4;
  private static final int TO_INDEX = Long.SIZE - MAX_LENGTH;
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  HuffmanMethod() {
    super(1, "huffman");
  }

  @Override
  Spent encode(Chunk chunk, BitWriter out) {
    int starts = out.position() / Byte.SIZE;
    for (int quarter = 1; quarter < QUARTERS; quarter++) {
      out.write(0, Integer.SIZE);
    }
    Codebook book = Codebook.canonical(OptimalLengths.limited(chunk.weights(), 2, MAX_LENGTH), 2);
    int[] entries = new int[Chunk.VALUES];
    for (int letter = 0; letter < book.size(); letter++) {
      out.write(book.length(letter), LENGTH_BITS);
      entries[chunk.value(letter)] = entry(codeword(book, letter), book.length(letter));
    }
    int first = out.position();
    byte[] bytes = chunk.bytes();
    int size = quarterSize(bytes.length);
    int[] ends = new int[QUARTERS];
    for (int quarter = 0; quarter < QUARTERS; quarter++) {
      encodeFours(bytes, quarter * size, (quarter + 1) * size, entries, out);
      ends[quarter] = out.position();
    }
    for (int at = QUARTERS * size; at < bytes.length; at++) {
      int entry = entries[bytes[at] & 0xff];
      out.write(entry >>> 8, entry & 0xff);
    }
    out.bytes().position(starts).asIntBuffer().put(ends, 0, QUARTERS - 1);
    return new Spent(
        out.position() - first,
        () -> chunk.information().bits().floor().longValue() + chunk.length());
  }

  private static void encodeFours(byte[] bytes, int from, int to, int[] entries, BitWriter out) {
    for (int at = from; at < to; at += 4) {
      int a = entries[bytes[at] & 0xff];
      int b = entries[bytes[at + 1] & 0xff];
      int c = entries[bytes[at + 2] & 0xff];
      int d = entries[bytes[at + 3] & 0xff];
      int front = a >>> 8 << b | b >>> 8;
      int back = c >>> 8 << d | d >>> 8;
      out.write((long) front << (c + d) | back, (a + b + c + d) & 0xff);
    }
  }

  @Override
  void decode(BitReader in, int[] values, byte[] out) {
    int startOfSecond = readStart(in);
    int startOfThird = readStart(in);
    int startOfFourth = readStart(in);
    char[] table = readTable(in, values);
    int size = quarterSize(out.length);
    int first = in.position();
    int second = startOfSecond;
    int third = startOfThird;
    int fourth = startOfFourth;
    for (int at = 0; at < size; at += 4) {
      first += decodeFour(in.window(first), table, out, at);
      second += decodeFour(in.window(second), table, out, size + at);
      third += decodeFour(in.window(third), table, out, 2 * size + at);
      fourth += decodeFour(in.window(fourth), table, out, 3 * size + at);
    }
    require(
        first == startOfSecond && second == startOfThird && third == startOfFourth,
        "its quarters do not meet");
    for (int at = QUARTERS * size; at < out.length; at++) {
      int entry = table[(int) (in.window(fourth) >>> TO_INDEX)];
      out[at] = (byte) (entry >>> 8);
      fourth += entry & 0xff;
    }
    in.moveTo(fourth);
  }

  /** Returns the number of bits used. */
  private static int decodeFour(long window, char[] table, byte[] out, int at) {
    int a = table[(int) (window >>> TO_INDEX)];
    long rest = window << a;
    int b = table[(int) (rest >>> TO_INDEX)];
    rest <<= b;
    int c = table[(int) (rest >>> TO_INDEX)];
    int d = table[(int) (rest << c >>> TO_INDEX)];
    INTS.set(out, at, a >>> 8 | (b & 0xff00) | c >>> 8 << 16 | d >>> 8 << 24);
    return (a + b + c + d) & 0xff;
  }

  private static int readStart(BitReader in) {
    require(in.read(7) == 0, "a quarter starts past its end");
    return in.read(Integer.SIZE - 7);
  }

  /** Returns the entry of the codeword that starts each string of 12 bits. */
  private static char[] readTable(BitReader in, int[] values) {
    char[] table = new char[1 << MAX_LENGTH];
    int[] lengths = new int[values.length];
    int covered = 0;
    for (int letter = 0; letter < lengths.length; letter++) {
      lengths[letter] = in.read(LENGTH_BITS);
      require(lengths[letter] <= MAX_LENGTH, "a codeword is too long");
      covered += table.length >> lengths[letter];
    }
    require(covered == table.length, "its code is not complete");
    Codebook book = Codebook.canonical(lengths, 2);
    for (int letter = 0; letter < lengths.length; letter++) {
      int span = table.length >> lengths[letter];
      int from = codeword(book, letter) * span;
      Arrays.fill(table, from, from + span, (char) entry(values[letter], lengths[letter]));
    }
    return table;
  }

  /** A shift reads only the low bits of its distance, so an entry serves as its own length. */
  private static int entry(int content, int length) {
    return content << 8 | length;
  }

  private static int codeword(Codebook book, int letter) {
    return book.codeword(letter).value().intValue();
  }

  /** A multiple of four; the last quarter also takes what is left. */
  private static int quarterSize(int length) {
    return length / 16 * 4;
  }
}
