package org.noiseless.format.compressed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The size and sampling of a JPEG image, which settle how many blocks each scan codes. */
record JpegFrame(int precision, int height, int width, List<Component> components) {
  /** A colour component, with the blocks across and down that it has in one coding unit. */
  record Component(int id, int across, int down) {}

  /** Reads the body of a frame header that starts at the offset. */
  static JpegFrame read(Input in, long offset) throws IOException {
    int precision = in.readByte();
    int height = (int) in.readBigEndian(2);
    int width = (int) in.readBigEndian(2);
    List<Component> components = new ArrayList<>();
    for (int left = in.readByte(); left > 0; left--) {
      int id = in.readByte();
      int sampling = in.readByte();
      in.readByte(); // The quantisation table has no bearing on the codes.
      components.add(new Component(id, sampling >> 4, sampling & 0xF));
    }
    if (height == 0) {
      throw in.error(offset, "a JPEG that states its height after the first scan is not supported");
    }
    if ((precision != 8 && precision != 12)
        || width == 0
        || components.isEmpty()
        || !components.stream().allMatch(c -> isFactor(c.across()) && isFactor(c.down()))) {
      throw in.error(offset, "the frame header has an impossible precision, size or sampling");
    }
    return new JpegFrame(precision, height, width, components);
  }

  /** Returns the coding units of a scan. With one component, each of its blocks is a unit. */
  int units(List<Component> scanned) {
    Component scale = scanned.size() == 1 ? scanned.get(0) : new Component(0, 1, 1);
    int across = components.stream().mapToInt(Component::across).max().orElseThrow();
    int down = components.stream().mapToInt(Component::down).max().orElseThrow();
    return divideUp(width * scale.across(), 8 * across) * divideUp(height * scale.down(), 8 * down);
  }

  private static boolean isFactor(int factor) {
    return factor >= 1 && factor <= 4;
  }

  private static int divideUp(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
