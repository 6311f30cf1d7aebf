package org.noiseless.format.compressed;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.noiseless.format.compressed.EmbeddedCode.Kind;

/**
 * The Huffman tables in force in a JPEG. A table is audited over all the scans that use it, from
 * its definition until it is replaced or the image ends.
 */
final class JpegTables {
  /** In the byte that names a table, this bit marks an AC table and the lowest two its number. */
  private static final int AC_SLOT = 0x10;

  private static final int LAST_DC_CATEGORY = 15;

  private final Input in;
  private final Tally tally;
  private final Map<Integer, Definition> slots = new TreeMap<>();
  private boolean anyStated;

  private record Definition(HuffmanTable table, String part, long offset) {}

  JpegTables(Input in, Tally tally) {
    this.in = in;
    this.tally = tally;
  }

  void readTable() throws IOException {
    long offset = in.offset();
    int slot = in.readByte();
    if ((slot & ~(AC_SLOT | 3)) != 0) {
      throw in.error(
          offset, "a Huffman table has the impossible class and number %02X".formatted(slot));
    }
    Kind kind = (slot & AC_SLOT) == 0 ? Kind.DC : Kind.AC;
    HuffmanTable table = parse(kind, in, cause -> in.error(offset, cause));
    Definition replaced = slots.put(slot, new Definition(table, "table " + (slot & 3), offset));
    if (replaced != null) {
      retire(replaced);
    }
    anyStated = true;
  }

  /** Returns the table that the scan which starts at the offset names. */
  HuffmanTable use(Kind kind, int number, JpegFrame frame, long offset) throws IOException {
    if (number > 1 && frame.baseline()) {
      throw in.error(
          offset, "a baseline scan uses %s table %d, but has only 0 and 1".formatted(kind, number));
    }
    int slot = kind == Kind.AC ? AC_SLOT | number : number;
    // A file that states some tables and not others has lost one: it is no Motion JPEG frame.
    if (!anyStated && number <= 1 && !slots.containsKey(slot)) {
      slots.put(slot, new Definition(standard(kind, number), "standard table " + number, offset));
      tally.note(Oddity.JPEG_STANDARD_TABLES, offset);
    }
    Definition definition = slots.get(slot);
    if (definition == null) {
      throw in.error(
          offset,
          "a scan uses %s table %d, which the file has not defined".formatted(kind, number));
    }
    if (!definition.table().symbols().allMatch(s -> JpegScan.mayOccur(kind, s, frame))) {
      tally.note(Oddity.JPEG_IDLE_SYMBOL, definition.offset());
    }
    return definition.table();
  }

  void retireAll() {
    slots.values().forEach(this::retire);
  }

  private void retire(Definition definition) {
    tally.add(definition.table().audit(definition.part(), definition.offset()));
  }

  private static HuffmanTable standard(Kind kind, int number) throws IOException {
    byte[] definition = JpegStandardTables.definition(kind, number);
    return parse(
        kind,
        new FileInput(new ByteArrayInputStream(definition), ""),
        IllegalArgumentException::new);
  }

  private static HuffmanTable parse(
      Kind kind, Input source, Function<String, IllegalArgumentException> error)
      throws IOException {
    byte[] perLength = source.readBytes(HuffmanTable.MAX_LENGTH);
    int[] lengths = new int[256];
    int[] order = new int[256];
    int count = 0;
    for (int length = 1; length <= perLength.length; length++) {
      for (byte value : source.readBytes(perLength[length - 1] & 0xFF)) {
        int symbol = value & 0xFF;
        if (lengths[symbol] != 0) {
          throw error.apply("invalid %s code: symbol %d is listed twice".formatted(kind, symbol));
        }
        if (kind == Kind.DC && symbol > LAST_DC_CATEGORY) {
          throw error.apply("invalid dc code: there is no DC category " + symbol);
        }
        lengths[symbol] = length;
        order[count++] = symbol;
      }
    }
    return new HuffmanTable(kind, lengths, Arrays.copyOf(order, count), error);
  }
}
