package org.noiseless.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Text files that are packaged in the jar, under org/noiseless/. */
final class Packaged {
  private Packaged() {}

  static String text(String path) {
    try (InputStream in = Packaged.class.getResourceAsStream("/org/noiseless/" + path)) {
      if (in == null) {
        throw new IllegalArgumentException(path + " is not in the jar");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
