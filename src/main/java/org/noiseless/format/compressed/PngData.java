package org.noiseless.format.compressed;

import java.io.IOException;

/** The data of the current PNG chunk, and of any chunks that continue it, as one input. */
final class PngData extends Input {
  private static final int CAPACITY = 1 << 13;

  private final PngChunks chunks;
  private final String type;
  private final Continuation continuation;
  private boolean ended;

  /** Moves to the next chunk of the same data, or past the data, and says which. */
  @FunctionalInterface
  interface Continuation {
    boolean advance() throws IOException;
  }

  /** Yields the rest of the current chunk alone. */
  PngData(PngChunks chunks) {
    this(chunks, (int) Math.min(chunks.left(), CAPACITY), () -> false);
  }

  PngData(PngChunks chunks, Continuation continuation) {
    this(chunks, CAPACITY, continuation);
  }

  private PngData(PngChunks chunks, int capacity, Continuation continuation) {
    super(chunks.file.name, capacity);
    this.chunks = chunks;
    this.type = chunks.type();
    this.continuation = continuation;
    this.end = chunks.file.offset();
  }

  @Override
  boolean refill() throws IOException {
    while (!ended && chunks.left() == 0) {
      ended = !continuation.advance();
    }
    if (!ended) {
      chunks.fill(this);
    }
    return !ended;
  }

  @Override
  String shortage() {
    return "the " + type + " data ends too soon";
  }
}
