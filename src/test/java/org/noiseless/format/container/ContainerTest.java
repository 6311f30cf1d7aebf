package org.noiseless.format.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.noiseless.format.container.Crafted.bits;
import static org.noiseless.format.container.Crafted.body;
import static org.noiseless.format.container.Crafted.bytes;
import static org.noiseless.format.container.Crafted.container;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noiseless.code.Codebook;
import org.noiseless.code.Digits;
import org.noiseless.code.EliasCode;
import org.noiseless.code.OptimalLengths;
import org.noiseless.exact.Rational;

class ContainerTest {
  static final List<Method> METHODS =
      List.of(Method.huffman(), Method.tunstall(), Method.eliasWillems());

  /** Bytes whose k-th value has probability (1 - ratio) ratio^k, or so. */
  static byte[] geometric(long seed, int length, double ratio) {
    Random random = new Random(seed);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (37 * (int) (Math.log(1 - random.nextDouble()) / Math.log(ratio)) + 200);
    }
    return bytes;
  }

  private static Summary roundTrip(byte[] bytes, Method method) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Summary summary =
        Container.compress(
            new ByteArrayInputStream(bytes), new BufferedOutputStream(packed), method);
    assertThat(summary.originalBytes()).isEqualTo(bytes.length);
    assertThat(summary.containerBytes()).isEqualTo(packed.size());
    assertThat(summary.isWithinBound()).isTrue();
    ByteArrayOutputStream restored = new ByteArrayOutputStream();
    OutputStream buffered = new BufferedOutputStream(restored);
    assertThat(Container.decompress(new ByteArrayInputStream(packed.toByteArray()), buffered))
        .isEqualTo(bytes.length);
    assertThat(Arrays.mismatch(restored.toByteArray(), bytes)).isEqualTo(-1);
    return summary;
  }

  @Property(seed = "1", tries = 90)
  void everyInputComesBackWithinItsBound(
      @ForAll long seed,
      @ForAll @IntRange(max = 600) int length,
      @ForAll @IntRange(min = 1, max = 99) int percent,
      @ForAll @IntRange(max = 2) int method)
      throws IOException {
    roundTrip(geometric(seed, length, percent / 100.0), METHODS.get(method));
  }

  @Property(seed = "1", tries = 40)
  void huffmanPacksTheBitsOfTheProvedEncoder(
      @ForAll long seed,
      @ForAll @IntRange(min = 100, max = 3000) int length,
      @ForAll @IntRange(min = 30, max = 99) int percent) {
    assertSameAsProved(geometric(seed, length, percent / 100.0));
  }

  @Test
  void huffmanPacksRunsOfItsLongestCodewords() {
    StringBuilder text = new StringBuilder("\u00f0\u00f1\u00f2\u00f3\u00f4\u00f5\u00f6\u00f7");
    for (int i = 0; i < 11; i++) {
      text.append(Character.toString('a' + i).repeat(8 << i));
    }
    assertSameAsProved(bytes(text.toString()));
  }

  private static void assertSameAsProved(byte[] bytes) {
    int[] all = IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xff).toArray();
    int[] values = IntStream.of(all).distinct().sorted().toArray();
    int[] message = IntStream.of(all).map(value -> Arrays.binarySearch(values, value)).toArray();
    long[] counts = new long[values.length];
    IntStream.of(message).forEach(letter -> counts[letter]++);
    int[] lengths = OptimalLengths.limited(counts, 2, 12);
    Codebook book = Codebook.canonical(lengths, 2);
    StringBuilder bits = new StringBuilder();
    for (int quarter = 1; quarter < 4; quarter++) {
      int before =
          IntStream.of(message).limit(bytes.length / 16 * 4L * quarter).map(book::length).sum();
      bits.append(bits(256 + 96 + 4L * values.length + before, 32));
    }
    IntStream.of(lengths).forEach(length -> bits.append(bits(length, 4)));
    int[] digits = book.encode(message);
    assertThat(book.decode(digits)).isEqualTo(message);
    bits.append(Digits.format(digits, 2));
    assertCoded(
        bytes, Method.huffman(), body(new String(values, 0, values.length), bits.toString()));
  }

  private static void assertCoded(byte[] bytes, Method method, byte[] body) {
    int id = List.of("huffman", "tunstall", "elias-willems").indexOf(method.name()) + 1;
    byte[] expected = container(id, bytes, body);
    assertThat(Container.compress(bytes, method)).isEqualTo(expected);
    assertThat(Container.decompress(expected)).isEqualTo(bytes);
  }

  @Property(seed = "1", tries = 100)
  void deltaPacksTheBitsOfTheProvedEncoder(
      @ForAll @IntRange(min = 1) int number, @ForAll @IntRange(min = 1, max = 8) int before) {
    BitWriter out = new BitWriter(0);
    out.write(1L << (before - 1), before);
    out.writeDelta(number);
    byte[] packed = new byte[out.bytes().limit()];
    out.bytes().get(packed);
    String codeword = new BigInteger(1, packed).toString(2).substring(before, out.position());
    assertThat(codeword).isEqualTo(EliasCode.DELTA.encode(number));
    assertThat(EliasCode.DELTA.decode(codeword)).containsExactly(BigInteger.valueOf(number));
    BitReader in = new BitReader(Arrays.copyOf(packed, packed.length + BitReader.SLACK));
    in.read(before);
    assertThat(in.readDelta()).isEqualTo(number);
  }

  @Test
  void tunstallStoresItsTreeAndFillsUpTheLastWord() {
    // Counts 4, 7 and 3 bits give the words aa, aba, abb, baa, bab, bba, bbba, bbbb. The inner
    // nodes
    // after the root are a, ab, b, ba, bb and bbb, and the last word is ab filled up to aba.
    assertCoded(
        bytes("abbbbbbaaab"),
        Method.tunstall(),
        body("ab", bits(7, 20) + "1 0100 0101 1 0101 0100" + "010 111 000 001"));
  }

  @Test
  void eliasWillemsRanksBlocksAndFillsUpTheLastOne() {
    // The blocks ba, ba, ab, ba are 2, 2, 1, 2 of 4, with the ranks 3, 1, 3, 2.
    byte[] body = body("ab", bits(2, 8) + "0101 1 0101 0100");
    assertCoded(bytes("babaabb"), Method.eliasWillems(), body);
    assertCoded(bytes("babaabb"), Method.eliasWillems(2), body);
    assertCoded(bytes("abba"), Method.eliasWillems(), body("ab", bits(2, 8) + "0100 0101"));
    assertCoded(bytes("abba"), Method.eliasWillems(1), body("ab", bits(1, 8) + "1 0100 1 0100"));
    assertCoded(
        bytes("ab"),
        Method.eliasWillems(20),
        body("ab", bits(20, 8) + EliasCode.DELTA.encode((1 << 18) + 1)));
  }

  @Test
  void boundsAreThoseOfTheTheorems() throws IOException {
    byte[] even = bytes("ab".repeat(32));
    Summary huffman = roundTrip(even, Method.huffman());
    assertThat(List.of(huffman.payloadBits(), huffman.boundBits())).containsExactly(64L, 128L);
    assertThat(huffman.entropy().bits().exact()).contains(Rational.ONE);
    // The last word split has 8 bits of the 64, so there are at most 9 words; there are 8.
    Summary tunstall = roundTrip(even, Method.tunstall(9));
    assertThat(List.of(tunstall.payloadBits(), tunstall.boundBits())).containsExactly(72L, 81L);
    // With 5 bits of the 64 in the last word split, 12.8 words round down.
    assertThat(roundTrip(even, Method.tunstall()).boundBits()).isEqualTo(6 * 13);
    // x = 1 + log(1 + 2/64), and 64 (x + 2 log(x + 1) + 1) = 262.9.
    Summary ranks = roundTrip(even, Method.eliasWillems(1));
    assertThat(List.of(ranks.payloadBits(), ranks.boundBits())).containsExactly(253L, 262L);
    assertThat(new Summary(1, 1, 2, 1, ranks.entropy()).isWithinBound()).isFalse();
  }

  @Test
  void skewedCountsGetASmallerTree() throws IOException {
    // These counts allow an exact tree of 12 bits, so the default is 8: a chain of 255.
    byte[] bytes = bytes("a".repeat(255 * 100) + "b");
    assertThat(roundTrip(bytes, Method.tunstall()).payloadBits()).isEqualTo(8 * 101);
  }

  @Test
  void emptyAndOneSymbolInputsNeedNoCodewords() throws IOException {
    for (Method method : METHODS) {
      byte[] empty = container(METHODS.indexOf(method) + 1, new byte[0]);
      assertThat(Container.compress(new byte[0], method)).isEqualTo(empty);
      assertThat(Container.decompress(empty)).isEmpty();
      assertThat(roundTrip(new byte[0], method).entropy().signum()).isZero();
      assertCoded(bytes("xxx"), method, body("x", ""));
      assertThat(roundTrip(bytes("x"), method).boundBits()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void chunksAreCodedApart(int extra) throws IOException {
    byte[] bytes = bytes("ab".repeat(1 << 19) + "cdcd".substring(0, extra));
    Summary summary = roundTrip(bytes, Method.huffman());
    assertThat(summary.payloadBits()).isEqualTo((1 << 20) + extra / 4 * 4);
    assertThat(summary.boundBits()).isEqualTo(2 * summary.payloadBits());
    assertThat(summary.entropy().bits().compareTo(Rational.ONE)).isEqualTo(Integer.signum(extra));
    byte[] restored = Container.decompress(Container.compress(bytes, Method.huffman()));
    assertThat(Arrays.mismatch(restored, bytes)).isEqualTo(-1);
  }

  /** These files were written by the first release. Never regenerate them. */
  @ParameterizedTest
  @CsvSource({"huffman.nls", "tunstall.nls", "elias-willems.nls"})
  void theFirstReleasesFilesAreStillRead(String name) throws IOException {
    assertThat(Container.decompress(resource(name))).isEqualTo(resource("original.txt"));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(ContainerTest.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }

  @Test
  void parametersHaveRanges() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Method.tunstall(8))
        .withMessage("the number of bits must be from 9 to 20, not 8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Method.eliasWillems(0))
        .withMessage("the block length must be from 1 to 20, not 0");
  }
}
