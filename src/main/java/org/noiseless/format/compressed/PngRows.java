package org.noiseless.format.compressed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that decoded image data is exactly the rows of its image, each with a known filter. */
final class PngRows implements Sink {
  private static final int LAST_FILTER = 4;

  private final Function<String, IllegalArgumentException> error;
  private final Deque<Pass> passes = new ArrayDeque<>();
  private final @Nullable PngIndices indices;
  private long rowsStarted;
  private long leftInRow;

  /** The rows of a whole image, or of one of the seven passes of an interlaced one. */
  private record Pass(long rows, long columns, long rowBytes) {}

  PngRows(PngHeader image, int paletteSize, Function<String, IllegalArgumentException> error) {
    this.error = error;
    this.indices =
        PngIndices.applies(image, paletteSize)
            ? new PngIndices(image.depth(), paletteSize, error)
            : null;
    if (image.interlaced()) {
      // After the coarsest grid, passes fill in the columns and then the rows between those sent.
      addPass(image, 0, 8, 0, 8);
      for (int step = 8; step > 1; step /= 2) {
        addPass(image, step / 2, step, 0, step);
        addPass(image, 0, step / 2, step / 2, step);
      }
    } else {
      addPass(image, 0, 1, 0, 1);
    }
  }

  private void addPass(PngHeader image, int left, int across, int top, int down) {
    long columns = ((long) image.width() - left + across - 1) / across;
    long rows = ((long) image.height() - top + down - 1) / down;
    if (columns != 0 && rows != 0) {
      passes.add(new Pass(rows, columns, (columns * image.bitsPerPixel() + 7) / 8));
    }
  }

  @Override
  public void update(byte[] bytes, int from, int length) {
    int next = from;
    while (next < from + length) {
      if (leftInRow == 0) {
        leftInRow = startRow(bytes[next++] & 0xFF);
      }
      int step = (int) Math.min(leftInRow, from + length - next);
      if (indices != null) {
        indices.add(bytes, next, step);
      }
      next += step;
      leftInRow -= step;
    }
  }

  void finish() {
    if (leftInRow != 0 || !passes.isEmpty()) {
      throw error.apply("has fewer bytes than its width and height call for");
    }
  }

  /** Returns how many bytes follow the filter type in the row. */
  private long startRow(int filter) {
    Pass pass = passes.peek();
    if (pass == null) {
      throw error.apply("has more bytes than its width and height call for");
    }
    if (filter > LAST_FILTER) {
      throw error.apply("has a row with the unknown filter type " + filter);
    }
    if (indices != null) {
      if (rowsStarted == 0) {
        indices.startPass((int) pass.columns());
      }
      indices.startRow(filter);
    }
    if (++rowsStarted == pass.rows()) {
      passes.remove();
      rowsStarted = 0;
    }
    return pass.rowBytes();
  }
}
