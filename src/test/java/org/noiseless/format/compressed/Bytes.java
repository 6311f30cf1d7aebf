package org.noiseless.format.compressed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Builds a file for a test, and audits it. */
public final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private int waiting;
  private int waitingBits;
  private Optional<CompressedFormat> format = Optional.empty();

  public static Bytes of(byte[] bytes) {
    return new Bytes().add(bytes);
  }

  public static Bytes ofHex(String hex) {
    return new Bytes().hex(hex);
  }

  static Bytes join(Bytes... parts) {
    Bytes whole = new Bytes();
    Arrays.stream(parts).forEach(part -> whole.add(part.toArray()));
    return whole;
  }

  /** Text with skewed letters and with repeats at all distances. */
  public static byte[] sample(long seed, int size) {
    Random random = new Random(seed);
    byte[] data = new byte[size];
    for (int i = 0; i < size; ) {
      int distance = 1 + random.nextInt(1 << random.nextInt(16));
      int run =
          distance <= i && random.nextInt(9) == 0 ? random.nextInt(1 << random.nextInt(10)) : 0;
      for (; run > 0 && i < size - 1; run--, i++) {
        data[i] = data[i - distance];
      }
      data[i++] =
          (byte) ('a' + 4 * Integer.numberOfTrailingZeros(random.nextInt()) + random.nextInt(4));
    }
    return data;
  }

  public static byte[] deflate(byte[] data, int level, int strategy, boolean raw) {
    Deflater deflater = new Deflater(level, raw);
    deflater.setStrategy(strategy);
    deflater.setInput(data);
    deflater.finish();
    byte[] packed = new byte[2 * data.length + 64];
    int size = 0;
    while (!deflater.finished()) {
      size += deflater.deflate(packed, size, packed.length - size);
    }
    deflater.end();
    return Arrays.copyOf(packed, size);
  }

  public static byte[] zlib(byte[] data) {
    return deflate(data, 6, Deflater.DEFAULT_STRATEGY, false);
  }

  static long crc(byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(data);
    return crc.getValue();
  }

  public Bytes add(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  public Bytes hex(String hex) {
    return add(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  Bytes text(String text) {
    return add(text.getBytes(ISO_8859_1));
  }

  Bytes little(long value, int bytes) {
    for (int i = 0; i < bytes; i++) {
      out.write((int) (value >>> (8 * i)));
    }
    return this;
  }

  Bytes big(long value, int bytes) {
    return little(Long.reverseBytes(value) >>> (64 - 8 * bytes), bytes);
  }

  /** Adds a DEFLATE number, its low bit first. */
  Bytes number(int value, int width) {
    for (int i = 0; i < width; i++) {
      waiting |= ((value >> i) & 1) << waitingBits;
      if (++waitingBits == 8) {
        align();
      }
    }
    return this;
  }

  /** Adds DEFLATE codewords, as in "0 10". */
  Bytes bits(String bits) {
    bits.chars().filter(c -> c != ' ').forEach(c -> number(c - '0', 1));
    return this;
  }

  Bytes align() {
    if (waitingBits > 0) {
      out.write(waiting);
    }
    waiting = 0;
    waitingBits = 0;
    return this;
  }

  public byte[] toArray() {
    return align().out.toByteArray();
  }

  Bytes with(int offset, int value) {
    byte[] bytes = toArray();
    bytes[offset] = (byte) value;
    return of(bytes);
  }

  Bytes cut(int length) {
    return of(Arrays.copyOf(toArray(), length));
  }

  int size() {
    return out.size();
  }

  /** Has the audit take the bytes for this format. */
  Bytes as(CompressedFormat known) {
    format = Optional.of(known);
    return this;
  }

  FileAudit audit() {
    return audit(new ArrayList<>(), new ArrayList<>());
  }

  List<EmbeddedCode> codes() {
    List<EmbeddedCode> codes = new ArrayList<>();
    audit(codes, new ArrayList<>());
    return codes;
  }

  /** Returns the part and offset of each DEFLATE block that has tables. */
  List<String> places() {
    return codes().stream().map(code -> code.part() + " " + code.offset()).distinct().toList();
  }

  /** Returns the id and offset of each note. */
  List<String> notes() {
    List<FileNote> notes = new ArrayList<>();
    as(audit().format()).audit(new ArrayList<>(), notes);
    return notes.stream().map(note -> note.id() + " " + note.offset()).toList();
  }

  private FileAudit audit(List<EmbeddedCode> codes, List<FileNote> notes) {
    ByteArrayInputStream in = new ByteArrayInputStream(toArray());
    try {
      return format.isPresent()
          ? FileAudit.read(in, "f", format.get(), codes::add, notes::add)
          : FileAudit.read(in, "f", codes::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the line with which the file is refused, or an empty string. */
  String refusal() {
    try {
      audit();
      return "";
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageMatching("f, offset \\d+: .+");
      return String.valueOf(e.getMessage());
    }
  }

  void assertRefused(long offset, String cause) {
    assertThat(refusal()).startsWith("f, offset " + offset + ": " + cause);
  }

  /** Asserts that all of the file is read, with exactly these notes. */
  void assertValid(String... notes) {
    assertThat(audit().trailingBytes()).isZero();
    assertThat(notes()).containsExactly(notes);
  }
}
