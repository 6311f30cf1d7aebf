package org.noiseless.format.compressed;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Checks the frames of an animated PNG: their number, their sequence and their regions. */
final class PngAnimation {
  private final PngChunks chunks;
  private final PngHeader image;
  private int statedFrames;
  private long frames;
  private long sequence;
  private boolean pastDefaultImage;

  /** The frame whose fcTL chunk is read, and whose data has not yet begun. */
  private @Nullable PngHeader waiting;

  PngAnimation(PngChunks chunks, PngHeader image) {
    this.chunks = chunks;
    this.image = image;
  }

  void readAnimationControl() throws IOException {
    statedFrames = chunks.readExactly(8).getInt();
    chunks.require(statedFrames > 0, "has an impossible number of frames");
  }

  void readFrameControl() throws IOException {
    ByteBuffer data = chunks.readExactly(26);
    checkSequence(data);
    requireNoFrameWaiting();
    int width = data.getInt();
    int height = data.getInt();
    chunks.require(
        fits(data.getInt(), width, image.width()) && fits(data.getInt(), height, image.height()),
        "has a frame that is empty or reaches outside the image");
    waiting = image.resized(width, height);
    chunks.require(
        pastDefaultImage || waiting.equals(image), "before IDAT must cover the whole image");
    data.getInt(); // The delay.
    chunks.require(
        (data.get() & 0xFF) <= 2 && (data.get() & 0xFF) <= 1,
        "names an unknown way to dispose of or blend its frame");
    frames++;
  }

  /** Reads the sequence number that starts each fdAT chunk. */
  void readDataNumber() throws IOException {
    checkSequence(chunks.read(4));
  }

  void startDefaultImage() {
    pastDefaultImage = true;
    waiting = null;
  }

  /** Returns the frame that the current fdAT chunk starts. */
  PngHeader startFrame() {
    PngHeader frame = waiting;
    if (frame == null) {
      throw chunks.file.error(chunks.start(), "the fdAT chunk has no fcTL chunk for its frame");
    }
    waiting = null;
    return frame;
  }

  void finish() {
    requireNoFrameWaiting();
    chunks.require(statedFrames != 0 || frames == 0, "ends an animation that has no acTL chunk");
    chunks.file.checkCount(chunks.start(), "the number of frames", statedFrames, frames);
  }

  private void requireNoFrameWaiting() {
    chunks.require(waiting == null, "follows a frame that has no data");
  }

  private void checkSequence(ByteBuffer data) {
    long stated = Integer.toUnsignedLong(data.getInt());
    chunks.file.checkCount(
        chunks.start(), "the sequence number of " + chunks.type(), stated, sequence++);
  }

  private static boolean fits(int start, int length, int whole) {
    return start >= 0 && length > 0 && length <= whole - start;
  }
}
