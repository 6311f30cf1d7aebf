package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import org.noiseless.format.compressed.EmbeddedCode.Kind;

/** Decodes DEFLATE (RFC 1951) and audits each block. Its rules for tables are those of zlib. */
final class DeflateReader {
  static final int WIDEST_WINDOW = 1 << 15;

  private static final int END_OF_BLOCK = 256;
  private static final int LITERAL_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int[] LENGTH_CODE_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private final Tally tally;
  private final Window window = new Window();
  private final HuffmanTable fixedLiterals;
  private final HuffmanTable fixedDistances;
  private int windowSize;

  DeflateReader(Tally tally) {
    this.tally = tally;
    int[] literals = new int[288];
    Arrays.fill(literals, 8);
    Arrays.fill(literals, 144, 256, 9);
    Arrays.fill(literals, 256, 280, 7);
    int[] distances = new int[32];
    Arrays.fill(distances, 5);
    fixedLiterals = HuffmanTable.of(Kind.LITERAL_LENGTH, literals, IllegalArgumentException::new);
    fixedDistances = HuffmanTable.of(Kind.DISTANCE, distances, IllegalArgumentException::new);
  }

  /** Reads a stream with no wrapper. Having no checksum, it must at least fill its file. */
  void readWhole(Input in) throws IOException {
    read(in, "stream", (bytes, from, length) -> {}, WIDEST_WINDOW);
    if (!in.atEnd()) {
      throw in.error(in.offset(), "more data follows the end of the DEFLATE stream");
    }
  }

  /**
   * Reads one stream into the sink, stops just after it, and returns its decoded size.
   *
   * @param windowSize how far back the stream's wrapper lets a match start
   */
  long read(Input in, String part, Sink sink, int windowSize) throws IOException {
    this.windowSize = windowSize;
    BitReader bits = new BitReader(in);
    window.start(sink);
    boolean last = false;
    while (!last) {
      long offset = bits.offset();
      last = bits.read(1) == 1;
      switch (bits.read(2)) {
        case 0 -> readStored(bits, in);
        case 1 -> {
          readSymbols(bits, fixedLiterals, fixedDistances);
          tally.addFixedBlock(
              fixedLiterals.audit(part, offset), fixedDistances.audit(part, offset));
        }
        case 2 -> readDynamic(bits, part, offset, cause -> in.error(offset, cause));
        default -> throw in.error(offset, "a block has the reserved type 3");
      }
    }
    bits.release();
    return window.finish();
  }

  private void readStored(BitReader bits, Input in) throws IOException {
    bits.release();
    in.require();
    long offset = in.offset();
    int length = (int) in.readLittleEndian(2);
    if (in.readLittleEndian(2) != (length ^ 0xFFFF)) {
      throw in.error(offset, "the length of a stored block does not match its complement");
    }
    window.store(in, length);
    tally.addStoredBlock();
  }

  private void readDynamic(
      BitReader bits, String part, long offset, Function<String, IllegalArgumentException> error)
      throws IOException {
    int literalCount = bits.read(5) + 257;
    int distanceCount = bits.read(5) + 1;
    int lengthCount = bits.read(4) + 4;
    if (literalCount > LITERAL_SYMBOLS || distanceCount > DISTANCE_SYMBOLS) {
      throw error.apply(
          "a block lists %d literal-length and %d distance symbols, but only 286 and 30 exist"
              .formatted(literalCount, distanceCount));
    }
    int[] lengthLengths = new int[LENGTH_CODE_ORDER.length];
    for (int i = 0; i < lengthCount; i++) {
      lengthLengths[LENGTH_CODE_ORDER[i]] = bits.read(3);
    }
    HuffmanTable lengthCode = HuffmanTable.of(Kind.CODE_LENGTH, lengthLengths, error);
    int[] lengths = readLengths(bits, lengthCode, literalCount + distanceCount);
    if (lengths[END_OF_BLOCK] == 0) {
      throw error.apply("invalid literal-length code: no codeword for the end of the block");
    }
    HuffmanTable literals =
        HuffmanTable.of(Kind.LITERAL_LENGTH, Arrays.copyOf(lengths, literalCount), error);
    HuffmanTable distances =
        HuffmanTable.of(
            Kind.DISTANCE, Arrays.copyOfRange(lengths, literalCount, lengths.length), error);
    if (distances.symbols().findAny().isEmpty()) {
      tally.note(Oddity.EMPTY_DISTANCE_TABLE, offset);
    }
    readSymbols(bits, literals, distances);
    tally.addDynamicBlock(
        lengthCode.audit(part, offset),
        literals.audit(part, offset),
        distances.audit(part, offset));
  }

  /** Reads the lengths of both codes at once, since a run may cross from one to the other. */
  private static int[] readLengths(BitReader bits, HuffmanTable code, int count)
      throws IOException {
    int[] lengths = new int[count];
    int next = 0;
    while (next < count) {
      int symbol = bits.decode(code);
      if (symbol == 16 && next == 0) {
        throw bits.error("a table starts by repeating the length before it");
      }
      int run =
          switch (symbol) {
            case 16 -> 3 + bits.read(2);
            case 17 -> 3 + bits.read(3);
            case 18 -> 11 + bits.read(7);
            default -> 1;
          };
      if (next + run > count) {
        throw bits.error("a run of lengths goes past the end of the table");
      }
      if (symbol <= 16) {
        Arrays.fill(lengths, next, next + run, symbol == 16 ? lengths[next - 1] : symbol);
      }
      next += run;
    }
    return lengths;
  }

  private void readSymbols(BitReader bits, HuffmanTable literals, HuffmanTable distances)
      throws IOException {
    for (int symbol = bits.decode(literals);
        symbol != END_OF_BLOCK;
        symbol = bits.decode(literals)) {
      if (symbol <= 0xFF) {
        window.put(symbol);
      } else {
        readMatch(bits, symbol, distances);
      }
    }
  }

  private void readMatch(BitReader bits, int lengthSymbol, HuffmanTable distances)
      throws IOException {
    if (lengthSymbol >= LITERAL_SYMBOLS) {
      throw bits.error("the reserved literal-length symbol " + lengthSymbol + " occurs");
    }
    int length = lengthSymbol == 285 ? 258 : 3 + readValue(bits, lengthSymbol - 257, 2);
    if (lengthSymbol == 284 && length == 258) {
      tally.note(Oddity.LONG_FORM_258, bits.offset());
    }
    int distanceSymbol = bits.decode(distances);
    if (distanceSymbol >= DISTANCE_SYMBOLS) {
      throw bits.error("the reserved distance symbol " + distanceSymbol + " occurs");
    }
    int distance = 1 + readValue(bits, distanceSymbol, 1);
    if (distance > windowSize) {
      throw bits.error(
          "a match at distance %d is outside the window of %d bytes that the header states"
              .formatted(distance, windowSize));
    }
    if (!window.copy(distance, length)) {
      throw bits.error("a match at distance " + distance + " starts before the data does");
    }
  }

  /**
   * Lengths and distances are coded like floating-point numbers: the low bits of the symbol are the
   * leading bits of the value, and the rest of it says how many extra bits follow.
   */
  private static int readValue(BitReader bits, int symbol, int leadingBits) throws IOException {
    int extra = Math.max((symbol >> leadingBits) - 1, 0);
    return ((symbol - (extra << leadingBits)) << extra) + bits.read(extra);
  }
}
