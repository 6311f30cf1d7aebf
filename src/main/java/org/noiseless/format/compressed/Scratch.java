package org.noiseless.format.compressed;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array of bytes of any length. What does not fit in 2 MiB waits in a temporary file. */
final class Scratch implements Closeable {
  private static final int PAGE_BYTES = 1 << 11;
  private static final int SLOTS = 1 << 10;

  private final Map<Long, Page> slots = new HashMap<>();
  private @Nullable FileChannel file;

  private static final class Page {
    final byte[] bytes = new byte[PAGE_BYTES];
    long number;
    boolean changed;

    Page(long number) {
      this.number = number;
    }
  }

  void write(long position, byte[] bytes) throws IOException {
    for (int done = 0; done < bytes.length; ) {
      int from = (int) ((position + done) % PAGE_BYTES);
      int step = Math.min(bytes.length - done, PAGE_BYTES - from);
      Page page = page((position + done) / PAGE_BYTES);
      System.arraycopy(bytes, done, page.bytes, from, step);
      page.changed = true;
      done += step;
    }
  }

  /** Returns bytes that were written before. */
  ByteBuffer read(long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      long next = position + bytes.position();
      int from = (int) (next % PAGE_BYTES);
      int step = Math.min(bytes.remaining(), PAGE_BYTES - from);
      bytes.put(page(next / PAGE_BYTES).bytes, from, step);
    }
    return bytes.flip();
  }

  /** Each page has one slot in memory, and sends the page that it finds there to the file. */
  private Page page(long number) throws IOException {
    Page page = slots.computeIfAbsent(number % SLOTS, Page::new);
    if (page.number != number) {
      if (page.changed) {
        Channels.newOutputStream(fileAt(page.number)).write(page.bytes);
      }
      Channels.newInputStream(fileAt(number)).readNBytes(page.bytes, 0, PAGE_BYTES);
      page.number = number;
      page.changed = false;
    }
    return page;
  }

  private FileChannel fileAt(long page) throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("noiseless", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file.position(page * PAGE_BYTES);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
