package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.format.compressed.JpegFrame.Component;

/**
 * What one scan of a JPEG codes.
 *
 * @param unit the tables of each block of a coding unit, in order
 */
record JpegScanHeader(List<Component> components, List<BlockTables> unit) {
  private static final int MOST_COMPONENTS = 4;
  private static final int MOST_BLOCKS = 10;

  /** The end of a scan header: coefficients 0 to 63, at full precision. */
  private static final int ALL_COEFFICIENTS = 0x003F00;

  record BlockTables(HuffmanTable dc, HuffmanTable ac) {}

  /** Reads the body of a scan header that starts at the offset. */
  static JpegScanHeader read(Input in, long offset, JpegFrame frame, JpegTables tables)
      throws IOException {
    int count = in.readByte();
    if (count == 0 || count > MOST_COMPONENTS) {
      throw in.error(offset, "a scan has " + count + " components, where it must have 1 to 4");
    }
    List<Integer> ids = frame.components().stream().map(Component::id).toList();
    List<Component> components = new ArrayList<>();
    List<BlockTables> unit = new ArrayList<>();
    int previous = -1;
    for (int i = 0; i < count; i++) {
      int id = in.readByte();
      int index = ids.indexOf(id);
      if (index <= previous) {
        throw in.error(offset, "component " + id + " is not in the frame, or is out of its order");
      }
      previous = index;
      Component component = frame.components().get(index);
      int numbers = in.readByte();
      BlockTables block =
          new BlockTables(
              tables.use(Kind.DC, numbers >> 4, frame, offset),
              tables.use(Kind.AC, numbers & 0xF, frame, offset));
      components.add(component);
      unit.addAll(
          Collections.nCopies(count == 1 ? 1 : component.across() * component.down(), block));
    }
    if (unit.size() > MOST_BLOCKS) {
      throw in.error(
          offset, "a coding unit has " + unit.size() + " blocks, but at most 10 are allowed");
    }
    if (in.readBigEndian(3) != ALL_COEFFICIENTS) {
      throw in.error(offset, "a sequential scan must code all 64 coefficients in full");
    }
    return new JpegScanHeader(components, unit);
  }
}
