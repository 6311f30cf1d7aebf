package org.noiseless.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The project's files that the book quotes, by their paths from the project's root. */
@FunctionalInterface
interface Sources {
  Optional<String> find(String path);

  default String text(String path) {
    return find(path).orElseThrow(() -> new IllegalArgumentException("there is no " + path));
  }

  /** Returns the copies that the build put in the jar. */
  static Sources packaged() {
    return path ->
        resource("/org/noiseless/book/sources/" + path)
            .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  static Optional<byte[]> resource(String name) {
    try (InputStream in = Sources.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
