package org.noiseless.cli.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpoolTest {
  @Test
  void moreThanFitsInMemoryComesBackInOrder() throws IOException {
    int piece = 700_000;
    byte[] bytes = new byte[5 * piece];
    new Random(1).nextBytes(bytes);
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (Spool spool = new Spool()) {
      for (int from = 0; from < bytes.length; from += piece) {
        spool.write(bytes, from, piece);
      }
      spool.copyTo(copy);
    }
    assertThat(copy.toByteArray()).isEqualTo(bytes);
  }
}
