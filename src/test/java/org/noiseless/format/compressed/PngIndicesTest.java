package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.format.compressed.Pngs.chunk;
import static org.noiseless.format.compressed.Pngs.header;
import static org.noiseless.format.compressed.Pngs.png;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ImageIO undoes the filters, and its greatest index tells how long the palette must be. */
class PngIndicesTest {
  /** The left, top, column step and row step of each pass of Adam7. */
  private static final int[][] ADAM7 = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private static final int[][] PLAIN = {{0, 0, 1, 1}};

  private static Bytes image(Bytes header, int colours, byte[] rows) {
    return png(
        header,
        chunk("PLTE", Bytes.of(new byte[3 * colours])),
        chunk("IDAT", Bytes.of(Bytes.zlib(rows))));
  }

  private static void assertAgreesWithImageIo(Bytes header, int depth, byte[] rows)
      throws IOException {
    Raster pixels =
        ImageIO.read(new ByteArrayInputStream(image(header, 1 << depth, rows).toArray()))
            .getRaster();
    int[] indices = pixels.getSamples(0, 0, pixels.getWidth(), pixels.getHeight(), 0, (int[]) null);
    int greatest = IntStream.of(indices).max().orElseThrow();
    image(header, greatest + 1, rows).assertValid();
    if (greatest > 0) {
      image(header, greatest, rows)
          .assertRefused(45 + 3 * greatest, "the IDAT data has the palette index " + greatest);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8})
  void thePaletteMustReachTheGreatestIndex(int depth) throws IOException {
    Random random = new Random(depth);
    for (int trial = 0; trial < 300; trial++) {
      int width = 1 + random.nextInt(6);
      int height = 1 + random.nextInt(6);
      int interlace = trial % 2;
      Bytes rows = new Bytes();
      for (int[] pass : interlace == 1 ? ADAM7 : PLAIN) {
        int columns = (width - pass[0] + pass[2] - 1) / pass[2];
        for (int y = pass[1]; y < height && columns > 0; y += pass[3]) {
          rows.big(random.nextInt(5), 1);
          random.ints((columns * depth + 7) / 8, 0, 7).forEach(value -> rows.big(value, 1));
        }
      }
      assertAgreesWithImageIo(header(width, height, depth, 3, interlace), depth, rows.toArray());
    }
  }

  @Test
  void rowsAreFollowedThroughDataLargerThanTheWindow() throws IOException {
    byte[] rows = new byte[200 * 1001];
    for (int y = 0; y < 200; y++) {
      rows[y * 1001] = 2; // Each row adds to the one above.
      rows[y * 1001 + 1000] = 1;
    }
    assertAgreesWithImageIo(header(1000, 200, 8, 3, 0), 8, rows);
  }

  @Test
  void onlyAnImageOfBoundedWidthIsHeldInMemory() {
    assertThat(PngIndices.applies(new PngHeader(1 << 20, 1, 8, 3, false), 2)).isTrue();
    image(header(Integer.MAX_VALUE, 1, 8, 3, 0), 2, new byte[9])
        .assertRefused(51, "the IDAT data has fewer bytes");
  }
}
