package org.noiseless.format.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * The entries of a zip file in memory, found through its directory as a spreadsheet program finds
 * them. The JDK's {@code ZipFile} needs a file, and its {@code ZipInputStream} skips the directory.
 */
final class ZipParts {
  /** The most that the XML parts may expand to, in all. */
  static final long MAX_EXPANDED = 512L << 20;

  /** Real sheets shrink 5 to 20 times. Small files may pass the ratio, up to the allowance. */
  static final int MAX_RATIO = 100;

  static final int ALLOWANCE = 4 << 20;
  private static final int END_SIGNATURE = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int ENTRY_SIGNATURE = 0x02014b50;

  private record Entry(boolean deflated, int crc, int packed, long size, int offset) {}

  private final ByteBuffer zip;
  private final Map<String, Entry> entries = new HashMap<>();

  private ZipParts(byte[] bytes) {
    zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads the directory, if there is a sound one that names no part twice. */
  static Optional<ZipParts> of(byte[] bytes) {
    ZipParts parts = new ZipParts(bytes);
    try {
      return parts.readDirectory() ? Optional.of(parts) : Optional.empty();
    } catch (IndexOutOfBoundsException pointsOutside) {
      return Optional.empty();
    }
  }

  private boolean readDirectory() {
    int end = zip.limit() - END_BYTES;
    while (zip.getInt(end) != END_SIGNATURE) {
      end--;
    }
    int at = zip.getInt(end + 16);
    if (at == -1) {
      // In Zip64 a locator, just before the end, points to a longer end record.
      at = zip.getInt(zip.getInt(end - 12) + 48);
    }
    for (;
        zip.getInt(at) == ENTRY_SIGNATURE;
        at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
      String name = new String(zip.array(), at + 46, u16(at + 28), StandardCharsets.UTF_8);
      if (entries.put(name.toLowerCase(Locale.ROOT), entry(at)) != null) {
        return false;
      }
    }
    return true;
  }

  private Entry entry(int at) {
    long[] fields = {zip.getInt(at + 24), zip.getInt(at + 20), zip.getInt(at + 42)};
    int extra = at + 46 + u16(at + 28);
    // Zip64 writes -1 for a field, and its value in the extra block with the tag 1.
    for (int field = 0, next = 4; field < fields.length; field++) {
      if (fields[field] == -1) {
        while (u16(extra) != 1) {
          extra += 4 + u16(extra + 2);
        }
        fields[field] = zip.getLong(extra + next);
        next += Long.BYTES;
      }
    }
    long size = fields[0] < 0 ? MAX_EXPANDED + 1 : Math.min(fields[0], MAX_EXPANDED + 1);
    int header = (int) fields[2];
    int offset = header + 30 + u16(header + 26) + u16(header + 28);
    Objects.checkFromIndexSize(offset, (int) fields[1], zip.limit());
    return new Entry(u16(at + 10) != 0, zip.getInt(at + 16), (int) fields[1], size, offset);
  }

  boolean has(String name) {
    return entries.containsKey(name.toLowerCase(Locale.ROOT));
  }

  /** Returns whether these parts, by their stated sizes, stay within the limits. */
  boolean fit(Collection<String> names) {
    long size =
        names.stream()
            .map(name -> entries.get(name.toLowerCase(Locale.ROOT)))
            .filter(Objects::nonNull)
            .mapToLong(Entry::size)
            .sum();
    return size <= Math.min(MAX_EXPANDED, Math.max(ALLOWANCE, (long) MAX_RATIO * zip.limit()));
  }

  /** Opens a part. Reading fails past its stated size, and at its end if the checksum is wrong. */
  InputStream open(String name) throws IOException {
    Entry entry = entries.get(name.toLowerCase(Locale.ROOT));
    if (entry == null) {
      throw new ZipException("the part is missing");
    }
    InputStream packed = new ByteArrayInputStream(zip.array(), entry.offset(), entry.packed());
    Inflater inflater = new Inflater(true);
    return new CheckedInputStream(
        entry.deflated() ? new InflaterInputStream(packed, inflater) : packed, new CRC32()) {
      private long size;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) == -1 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] buffer, int from, int length) throws IOException {
        int count = super.read(buffer, from, length);
        size += Math.max(count, 0);
        if (size > entry.size() || (count == -1 && (int) getChecksum().getValue() != entry.crc())) {
          throw new ZipException("the part does not match its size or checksum");
        }
        return count;
      }

      @Override
      public void close() {
        inflater.end();
      }
    };
  }

  private int u16(int at) {
    return Short.toUnsignedInt(zip.getShort(at));
  }
}
