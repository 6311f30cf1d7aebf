package org.noiseless.format.compressed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void behavesAsAnArrayBeyondWhatItKeepsInMemory() throws IOException {
    Random random = new Random(1);
    byte[] expected = new byte[5 << 20];
    random.nextBytes(expected);
    Scratch scratch = new Scratch();
    try (scratch) {
      scratch.write(0, expected);
      for (int i = 0; i < 1000; i++) {
        byte[] patch = new byte[random.nextInt(5000)];
        random.nextBytes(patch);
        int position = random.nextInt(expected.length - patch.length);
        assertThat(scratch.read(position, patch.length).array())
            .isEqualTo(Arrays.copyOfRange(expected, position, position + patch.length));
        scratch.write(position, patch);
        System.arraycopy(patch, 0, expected, position, patch.length);
      }
      assertThat(Arrays.mismatch(scratch.read(0, expected.length).array(), expected)).isEqualTo(-1);
    }
    assertThatThrownBy(() -> scratch.read(0, 1)).isInstanceOf(ClosedChannelException.class);
  }
}
