package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The size and sampling of a JPEG image, which settle how many blocks each scan codes.
 *
 * @param height 0 if it is stated only after the first scan
 */
record JpegFrame(
    boolean baseline, int precision, int height, int width, List<Component> components) {
  static final int GREATEST_HEIGHT = 0xFFFF;

  /** A colour component, with the blocks across and down that it has in one coding unit. */
  record Component(int id, int across, int down, int quantisation) {}

  /** Reads the body of a frame header that starts at the offset. */
  static JpegFrame read(Input in, long offset, boolean baseline) throws IOException {
    int precision = in.readByte();
    int height = (int) in.readBigEndian(2);
    int width = (int) in.readBigEndian(2);
    List<Component> components = new ArrayList<>();
    for (int left = in.readByte(); left > 0; left--) {
      int id = in.readByte();
      int sampling = in.readByte();
      components.add(new Component(id, sampling >> 4, sampling & 0xF, in.readByte()));
    }
    if ((precision != 8 && (baseline || precision != 12))
        || width == 0
        || components.isEmpty()
        || !components.stream().allMatch(c -> isFactor(c.across()) && isFactor(c.down()))) {
      throw in.error(offset, "the frame header has an impossible precision, size or sampling");
    }
    if (components.stream().map(Component::id).distinct().count() != components.size()) {
      throw in.error(offset, "two components of the frame have the same number");
    }
    return new JpegFrame(baseline, precision, height, width, components);
  }

  JpegFrame withHeight(int lines) {
    return new JpegFrame(baseline, precision, lines, width, components);
  }

  /** Returns the coding units in a row of a scan. With one component, each block is a unit. */
  int unitsAcross(List<Component> scanned) {
    int most = components.stream().mapToInt(Component::across).max().orElseThrow();
    return divideUp(width * (scanned.size() == 1 ? scanned.get(0).across() : 1), 8 * most);
  }

  int unitsDown(List<Component> scanned) {
    int most = components.stream().mapToInt(Component::down).max().orElseThrow();
    return divideUp(height * (scanned.size() == 1 ? scanned.get(0).down() : 1), 8 * most);
  }

  private static boolean isFactor(int factor) {
    return factor >= 1 && factor <= 4;
  }

  private static int divideUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
