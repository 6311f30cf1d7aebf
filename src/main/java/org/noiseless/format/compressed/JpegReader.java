package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.format.compressed.JpegFrame.Component;

/**
 * Reads sequential JPEG (ITU-T T.81). A table is audited over all the scans that use it, from its
 * definition until it is replaced or the image ends.
 */
final class JpegReader {
  /** The start-of-image marker and the first byte of the next, the first byte lowest. */
  static final int SIGNATURE = 0xFFD8FF;

  private static final int BASELINE_FRAME = 0xC0;
  private static final int EXTENDED_FRAME = 0xC1;
  private static final int PROGRESSIVE_FRAME = 0xC2;
  private static final int HUFFMAN_TABLES = 0xC4;
  private static final int FIRST_RESTART = 0xD0;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int SCAN = 0xDA;
  private static final int RESTART_INTERVAL = 0xDD;

  /** In the byte that names a table, this bit marks an AC table and the lowest two its number. */
  private static final int AC_SLOT = 0x10;

  /** The end of a scan header: coefficients 0 to 63, at full precision. */
  private static final int ALL_COEFFICIENTS = 0x003F00;

  private final FileInput in;
  private final Tally tally;
  private final Map<Integer, Definition> slots = new TreeMap<>();
  private final List<Component> unscanned = new ArrayList<>();
  private @Nullable JpegFrame frame;
  private int restartInterval;

  private record Definition(HuffmanTable table, String part, long offset) {}

  private record BlockTables(HuffmanTable dc, HuffmanTable ac) {}

  JpegReader(FileInput in, Tally tally) {
    this.in = in;
    this.tally = tally;
  }

  void read() throws IOException {
    readMarker();
    for (int marker = readMarker(); marker != END_OF_IMAGE; marker = readMarker()) {
      readSegment(marker, in.offset() - 2);
    }
    if (frame == null || !unscanned.isEmpty()) {
      throw in.error(in.offset() - 2, "the image ends before all its components are coded");
    }
    slots.values().forEach(this::retire);
  }

  private int readMarker() throws IOException {
    if (in.readByte() != 0xFF) {
      throw in.error(in.offset() - 1, "expected a JPEG marker");
    }
    int marker = in.readByte();
    while (marker == 0xFF) {
      marker = in.readByte();
    }
    return marker;
  }

  private void readSegment(int marker, long start) throws IOException {
    if (marker < BASELINE_FRAME || (marker >= FIRST_RESTART && marker < END_OF_IMAGE)) {
      throw in.error(start, "the marker FF%02X is out of place".formatted(marker));
    }
    long end = in.offset() + in.readBigEndian(2);
    switch (marker) {
      case BASELINE_FRAME, EXTENDED_FRAME -> readFrame(start);
      case HUFFMAN_TABLES -> {
        while (in.offset() < end) {
          readTable();
        }
      }
      case RESTART_INTERVAL -> restartInterval = (int) in.readBigEndian(2);
      case SCAN -> {
        readScan(start, end);
        return;
      }
      default -> {
        if (marker < FIRST_RESTART) {
          String kind =
              marker == PROGRESSIVE_FRAME ? "progressive" : "lossless, hierarchical or arithmetic";
          throw in.error(start, kind + " JPEG is not supported");
        }
        in.readBytes((int) Math.max(end - in.offset(), 0));
      }
    }
    checkLength(start, end);
  }

  private void checkLength(long start, long end) {
    if (in.offset() != end) {
      throw in.error(start, "the length of a segment does not match its contents");
    }
  }

  private void readFrame(long start) throws IOException {
    if (frame != null) {
      throw in.error(start, "the image has a second frame header");
    }
    frame = JpegFrame.read(in, start);
    unscanned.addAll(frame.components());
  }

  private void readTable() throws IOException {
    long offset = in.offset();
    int slot = in.readByte();
    if ((slot & ~(AC_SLOT | 3)) != 0) {
      throw in.error(
          offset, "a Huffman table has the impossible class and number %02X".formatted(slot));
    }
    Kind kind = (slot & AC_SLOT) == 0 ? Kind.DC : Kind.AC;
    byte[] perLength = in.readBytes(HuffmanTable.MAX_LENGTH);
    int[] lengths = new int[256];
    int[] order = new int[256];
    int count = 0;
    for (int length = 1; length <= perLength.length; length++) {
      for (byte value : in.readBytes(perLength[length - 1] & 0xFF)) {
        int symbol = value & 0xFF;
        if (lengths[symbol] != 0) {
          throw in.error(
              offset, "invalid %s code: symbol %d is listed twice".formatted(kind, symbol));
        }
        lengths[symbol] = length;
        order[count++] = symbol;
      }
    }
    HuffmanTable table =
        new HuffmanTable(
            kind, lengths, Arrays.copyOf(order, count), cause -> in.error(offset, cause));
    Definition replaced = slots.put(slot, new Definition(table, "table " + (slot & 3), offset));
    if (replaced != null) {
      retire(replaced);
    }
  }

  private void retire(Definition definition) {
    tally.add(definition.table().audit(definition.part(), definition.offset()));
  }

  private void readScan(long start, long end) throws IOException {
    int count = in.readByte();
    if (frame == null || count == 0) {
      throw in.error(start, "a scan has no frame header before it, or no components");
    }
    JpegFrame image = frame;
    List<Component> scanned = new ArrayList<>();
    List<BlockTables> unit = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Component component = takeComponent(in.readByte(), start);
      int numbers = in.readByte();
      BlockTables tables =
          new BlockTables(
              table(Kind.DC, numbers >> 4, start), table(Kind.AC, numbers & 0xF, start));
      scanned.add(component);
      unit.addAll(
          Collections.nCopies(count == 1 ? 1 : component.across() * component.down(), tables));
    }
    if (in.readBigEndian(3) != ALL_COEFFICIENTS) {
      throw in.error(start, "a sequential scan must code all 64 coefficients in full");
    }
    checkLength(start, end);
    readUnits(image.units(scanned), unit, image.precision());
  }

  private Component takeComponent(int id, long start) {
    for (int i = 0; i < unscanned.size(); i++) {
      if (unscanned.get(i).id() == id) {
        return unscanned.remove(i);
      }
    }
    throw in.error(start, "component " + id + " is not in the frame, or is coded twice");
  }

  private HuffmanTable table(Kind kind, int number, long start) {
    Definition definition = slots.get(kind == Kind.AC ? AC_SLOT | number : number);
    if (definition == null) {
      throw in.error(
          start, "a scan uses %s table %d, which the file has not defined".formatted(kind, number));
    }
    return definition.table();
  }

  private void readUnits(int units, List<BlockTables> unit, int precision) throws IOException {
    JpegScan scan = new JpegScan(in);
    for (int done = 0; done < units; done++) {
      if (restartInterval != 0 && done != 0 && done % restartInterval == 0) {
        scan.finishInterval();
        int number = (done / restartInterval - 1) % 8;
        if (readMarker() != FIRST_RESTART + number) {
          throw in.error(in.offset() - 2, "expected restart marker " + number);
        }
      }
      for (BlockTables tables : unit) {
        scan.readBlock(tables.dc(), tables.ac(), precision);
      }
    }
    scan.finishInterval();
  }
}
