package org.noiseless.format.container;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Builds containers from strings of bits, by docs/container.md and without the code under test. */
final class Crafted {
  private Crafted() {}

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static String bits(long value, int count) {
    return BigInteger.valueOf(value).setBit(count).toString(2).substring(1);
  }

  /** Returns a chunk's body: the alphabet of these characters, and then these bits. */
  static byte[] body(String alphabet, String bits) {
    String all = bits.replace(" ", "");
    byte[] body = new byte[32 + (all.length() + 7) / 8];
    alphabet.chars().forEach(value -> body[value / 8] |= (byte) (0x80 >> value % 8));
    for (int i = 0; i < all.length(); i++) {
      body[32 + i / 8] |= (byte) ((all.charAt(i) - '0') << (7 - i % 8));
    }
    return body;
  }

  /** Returns a container with good checksums, whose chunks each claim to be the original. */
  static byte[] container(int method, byte[] original, byte[]... bodies) {
    ByteBuffer out =
        ByteBuffer.allocate(26 + Arrays.stream(bodies).mapToInt(b -> b.length + 12).sum());
    CRC32C running = new CRC32C();
    out.put(bytes("\u0089NLS\1")).put((byte) method);
    int from = 0;
    for (byte[] body : bodies) {
      from = check(out.putInt(original.length).putInt(body.length).put(body), from, running);
    }
    CRC32C checksum = new CRC32C();
    checksum.update(original);
    check(out.putInt(0).putLong(original.length).putInt((int) checksum.getValue()), from, running);
    return out.array();
  }

  private static int check(ByteBuffer out, int from, CRC32C running) {
    running.update(out.array(), from, out.position() - from);
    return out.putInt((int) running.getValue()).position();
  }
}
