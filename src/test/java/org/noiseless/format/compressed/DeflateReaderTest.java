package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.noiseless.format.compressed.EmbeddedCode.Entry;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.format.compressed.FileAudit.Blocks;
import org.noiseless.testing.CheapestCode;

class DeflateReaderTest {
  private static final String REFUSED = "refused";
  private static final int[] ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** Returns the size and checksum of the output and the bytes consumed, by the JDK. */
  private static String byInflater(byte[] stream) {
    Inflater inflater = new Inflater(true);
    inflater.setInput(stream);
    CRC32 crc = new CRC32();
    byte[] buffer = new byte[4096];
    try {
      for (int count = inflater.inflate(buffer); count > 0; count = inflater.inflate(buffer)) {
        crc.update(buffer, 0, count);
      }
      return inflater.finished()
          ? inflater.getBytesWritten() + " " + crc.getValue() + " " + inflater.getBytesRead()
          : REFUSED;
    } catch (DataFormatException e) {
      return REFUSED;
    } finally {
      inflater.end();
    }
  }

  /** Returns the same by our reader, which gets the stream in pieces of the given size. */
  private static String byReader(byte[] stream, int piece) throws IOException {
    InputStream pieces =
        new ByteArrayInputStream(stream) {
          @Override
          public synchronized int read(byte[] buffer, int from, int length) {
            return super.read(buffer, from, Math.min(length, piece));
          }
        };
    FileInput in = new FileInput(pieces, "f");
    CRC32 crc = new CRC32();
    try {
      long size =
          new DeflateReader(new Tally(code -> {}, note -> {})).read(in, "", crc::update, 1 << 15);
      return size + " " + crc.getValue() + " " + in.offset();
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("f, offset \\d+: .+");
      return REFUSED;
    }
  }

  @Property(seed = "1", tries = 40)
  void decodesWhatTheInflaterDecodes(
      @ForAll long seed,
      @ForAll @IntRange(max = 18) int magnitude,
      @ForAll @IntRange(max = 9) int level,
      @ForAll @IntRange(max = 2) int strategy,
      @ForAll @IntRange(min = 1, max = 40) int piece)
      throws IOException {
    byte[] data = Bytes.sample(seed, (1 << magnitude) - 1);
    byte[] stream =
        Bytes.of(Bytes.deflate(data, level, strategy, true)).hex("ff".repeat(9)).toArray();
    assertThat(byReader(stream, piece)).isEqualTo(byInflater(stream)).isNotEqualTo(REFUSED);
  }

  @Property(seed = "1", tries = 600)
  void agreesWithTheInflaterOnDamagedStreams(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] stream =
        Bytes.deflate(Bytes.sample(seed, random.nextInt(900)), random.nextInt(4), 0, true);
    stream[random.nextInt(stream.length)] ^= (byte) (1 << random.nextInt(8));
    String expected = byInflater(stream);
    assertThat(byReader(stream, 1 + random.nextInt(20))).isEqualTo(expected);
    Statistics.collect(expected.equals(REFUSED));
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(count -> count > 50);
          coverage.check(false).count(count -> count > 50);
        });
  }

  @Test
  void keepsItsHistoryThroughLongStreams() {
    byte[] noise = new byte[32_000];
    new Random(1).nextBytes(noise);
    Bytes data = new Bytes();
    IntStream.range(0, 10).forEach(i -> data.add(noise));
    assertThat(Bytes.of(Bytes.zlib(data.toArray())).audit().blocks().dynamic()).isPositive();
    Blocks stored = Bytes.of(Bytes.deflate(data.toArray(), 0, 0, false)).audit().blocks();
    assertThat(stored).isEqualTo(new Blocks(5, 0, 0, 0, 0));
  }

  @Test
  void aLongStreamOfLiteralsAloneOutgrowsTheWindow() throws IOException {
    byte[] data = "abac".repeat(50_000).getBytes(StandardCharsets.US_ASCII);
    byte[] stream = Bytes.deflate(data, 6, Deflater.HUFFMAN_ONLY, true);
    assertThat(byReader(stream, 4096)).isEqualTo(byInflater(stream)).startsWith("200000 ");
  }

  @Test
  void countsTheBytesOfAHuffmanOnlyStream() {
    byte[] data = Bytes.sample(1, 3000);
    long[] counts = new long[257];
    IntStream.range(0, data.length).forEach(i -> counts[data[i] & 0xFF]++);
    counts[256] = 1;
    long[] used = Arrays.stream(counts).filter(count -> count > 0).toArray();
    EmbeddedCode code =
        Bytes.of(Bytes.deflate(data, 6, Deflater.HUFFMAN_ONLY, false)).codes().get(1);
    assertThat(code.entries().stream().mapToLong(Entry::count).toArray()).isEqualTo(used);
    long huffman = CheapestCode.byHeap(CheapestCode.big(used), 2).longValue();
    assertThat(List.of(code.cost(), code.optimalCost())).containsOnly(huffman);
    assertThat(code.kraftSum()).hasToString("1");
  }

  /** Starts a last, dynamic block whose code-length code has these lengths, by symbol. */
  private static Bytes header(int literals, int distances, int... lengthLengths) {
    Bytes stream = Bytes.ofHex("7801").bits("1 01").number(literals - 257, 5);
    stream.number(distances - 1, 5).number(15, 4);
    int[] padded = Arrays.copyOf(lengthLengths, 19);
    Arrays.stream(ORDER).forEach(symbol -> stream.number(padded[symbol], 3));
    return stream;
  }

  /** Starts a block that spells out each length in four bits. The literals are bytes 0, 1, …. */
  private static Bytes block(int[] literals, int[] fromEndOfBlock, int... distances) {
    int[] flat = new int[16];
    Arrays.fill(flat, 4);
    Bytes stream = header(256 + fromEndOfBlock.length, distances.length, flat);
    for (int[] lengths : List.of(Arrays.copyOf(literals, 256), fromEndOfBlock, distances)) {
      Arrays.stream(lengths).forEach(length -> stream.number(Integer.reverse(length) >>> 28, 4));
    }
    return stream;
  }

  private static Bytes finish(Bytes stream, byte[] data) {
    Adler32 adler = new Adler32();
    adler.update(data);
    return stream.align().big(adler.getValue(), 4);
  }

  private static int[] ints(int... values) {
    return values;
  }

  @Test
  void findsTheWasteOfEachCode() {
    // Bytes 0, 0, 0, 0, 1 and the end, at two bits each; byte 2 has a codeword that it never uses.
    Bytes stream =
        finish(
            block(ints(2, 2, 2), ints(2), 0).bits("00 00 00 00 01 11"), new byte[] {0, 0, 0, 0, 1});
    List<Entry> literals =
        List.of(
            new Entry(0, 4, 2, 1),
            new Entry(1, 1, 2, 2),
            new Entry(2, 0, 2, 0),
            new Entry(256, 1, 2, 2));
    List<EmbeddedCode> codes = stream.codes();
    assertThat(codes.get(1))
        .isEqualTo(new EmbeddedCode(Kind.LITERAL_LENGTH, "stream", 2, literals));
    assertThat(codes).map(EmbeddedCode::wastedBits).containsExactly(3 * 258L, 4L, 0L);
    assertThat(codes).map(EmbeddedCode::kraftSum).hasToString("[1, 1, 0]");
    assertThat(codes).map(EmbeddedCode::isComplete).containsExactly(true, true, false);
    Blocks blocks = new Blocks(0, 0, 1, 0, 0);
    assertThat(stream.audit())
        .isEqualTo(new FileAudit(CompressedFormat.ZLIB, 3, 4 * 258 + 12, 258 + 8, blocks, 0));
    assertThat(stream.audit().wastedBits()).isEqualTo(3 * 258 + 4);
  }

  @Test
  void aLoneCodewordCostsOneBit() {
    EmbeddedCode onlyTheEnd =
        finish(block(ints(), ints(1), 0).bits("0"), new byte[0]).codes().get(1);
    assertThat(onlyTheEnd.entries()).containsExactly(new Entry(256, 1, 1, 1));
    Bytes oneDistance = block(ints(1), ints(2, 2), 1).bits("0 11 0 11 0 10");
    assertThat(finish(oneDistance, new byte[7]).codes().get(2).entries())
        .containsExactly(new Entry(0, 2, 1, 1));
  }

  @Test
  void notesWhatDecodersDifferOn() {
    finish(block(ints(), ints(1), 0).bits("0"), new byte[0]).assertValid("empty-distance-table 2");
    finish(block(ints(), ints(1), 1).bits("0"), new byte[0]).assertValid();
    // Byte 0, then a match at distance 1: symbol 284 with 30 or 31 in its extra bits, or 285.
    String start = "1 10 00110000";
    String end = "00000 0000000";
    finish(Bytes.ofHex("7801").bits(start + "11000100 01111" + end), new byte[258]).assertValid();
    finish(Bytes.ofHex("7801").bits(start + "11000101" + end), new byte[259]).assertValid();
    finish(Bytes.ofHex("7801").bits(start + "11000100 11111" + end), new byte[259])
        .assertValid("long-form-258 5");
  }

  @Test
  void theOptimumKeepsToTheLimitOfItsKind() {
    // Fibonacci counts make Huffman's tree a chain, one level too deep for the limit. Levelling
    // the four deepest costs 5 - 2 - 1 bits more, or 3 - 1 - 0 with JPEG's reserved codeword.
    for (Kind kind : Kind.values()) {
      int symbols = kind.maxLength() + (kind.reservesAllOnes() ? 1 : 2);
      int[] lengths = new int[32];
      Arrays.fill(lengths, 0, kind.reservesAllOnes() ? 31 : 32, 5);
      HuffmanTable table = HuffmanTable.of(kind, lengths, IllegalArgumentException::new);
      List<Long> counts = new ArrayList<>(List.of(1L, 2L));
      while (counts.size() < symbols) {
        counts.add(counts.get(counts.size() - 1) + counts.get(counts.size() - 2));
      }
      IntStream.range(0, symbols)
          .forEach(s -> IntStream.range(0, counts.get(s).intValue()).forEach(i -> table.count(s)));
      EmbeddedCode code = table.audit("", 0);
      assertThat(code.entries()).allMatch(entry -> entry.optimalLength() <= kind.maxLength());
      long[] weights =
          Arrays.copyOf(counts.stream().mapToLong(c -> c).toArray(), kind.maxLength() + 2);
      assertThat(code.optimalCost())
          .isEqualTo(CheapestCode.byHeap(CheapestCode.big(weights), 2).longValue() + 2);
    }
    assertThat(Kind.values()).extracting(Kind::maxLength).containsExactly(7, 15, 15, 16, 16);
  }

  @Test
  void fixedBlocksAreCountedApart() {
    // Twice: byte 0 (8 bits), a match of 3 (7) at distance 1 (5), the end (7). Optimal: 5 + 1 bits.
    String symbols = "00110000 0000001 00000 0000000";
    Bytes stream =
        finish(Bytes.ofHex("7801").bits("0 10" + symbols + "1 10" + symbols), new byte[8]);
    assertThat(stream.audit())
        .isEqualTo(new FileAudit(CompressedFormat.ZLIB, 0, 0, 0, new Blocks(0, 2, 0, 54, 12), 0));
  }

  @Test
  void refusesInvalidTables() {
    String literals = "invalid literal-length code: ";
    block(ints(1, 1), ints(1), 0).assertRefused(2, literals + "over-subscribed (Kraft sum 3/2)");
    block(ints(1), ints(2), 0).assertRefused(2, literals + "incomplete (Kraft sum 3/4)");
    block(ints(1, 1), ints(0), 0)
        .assertRefused(2, literals + "no codeword for the end of the block");
    block(ints(1), ints(1), 2)
        .assertRefused(2, "invalid distance code: incomplete (Kraft sum 1/4)");
    header(257, 1, 1).assertRefused(2, "invalid code-length code: incomplete (Kraft sum 1/2)");
    header(287, 30).assertRefused(2, "a block lists 287 literal-length and 30 distance symbols");
    header(286, 31).assertRefused(2, "a block lists 286 literal-length and 31 distance symbols");
    header(286, 30).assertRefused(2, "invalid code-length code: incomplete (Kraft sum 0)");
  }

  @Test
  void refusesBadRunsOfLengths() {
    int[] repeats = new int[19];
    repeats[16] = 1;
    repeats[18] = 1;
    header(257, 1, repeats).bits("0").assertRefused(11, "a table starts by repeating the length");
    header(257, 1, repeats)
        .bits("1 1111111 1")
        .number(110, 7)
        .assertRefused(13, "a run of lengths goes past");
  }

  @Test
  void refusesBadSymbols() {
    Bytes.ofHex("7801").bits("1 11").assertRefused(2, "a block has the reserved type 3");
    Bytes.ofHex("7801 01 0100 0000")
        .assertRefused(3, "the length of a stored block does not match");
    Bytes.ofHex("7801")
        .bits("1 10 11000110")
        .assertRefused(3, "the reserved literal-length symbol 286 occurs");
    Bytes.ofHex("7801")
        .bits("1 10 0000001 11110")
        .assertRefused(3, "the reserved distance symbol 30 occurs");
    Bytes.ofHex("7801")
        .bits("1 10 0000001 00000")
        .assertRefused(3, "a match at distance 1 starts before");
    block(ints(), ints(1), 0)
        .bits("1")
        .assertRefused(140, "these bits are no codeword of the literal-length code");
    block(ints(1), ints(2, 2), 0)
        .bits("0 11")
        .assertRefused(141, "these bits are no codeword of the distance code");
  }
}
