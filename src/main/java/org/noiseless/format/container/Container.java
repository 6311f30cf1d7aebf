package org.noiseless.format.container;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.source.Distribution;

/**
 * Compresses and decompresses bytes. Each mebibyte is coded by itself, so a stream of any length
 * takes bounded memory. No method closes a stream.
 *
 * <pre>{@code
 * byte[] packed = Container.compress(bytes, Method.huffman());
 * byte[] again = Container.decompress(packed);
 * }</pre>
 */
public final class Container {
  private Container() {}

  /** Returns the container of these bytes. It skips the work of a {@link Summary}. */
  public static byte[] compress(byte[] bytes, Method method) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    try {
      ContainerWriter writer = new ContainerWriter(out, method);
      for (int from = 0; from < bytes.length; ) {
        int length = Math.min(Chunk.MAX_LENGTH, bytes.length - from);
        writer.write(new Chunk(Arrays.copyOfRange(bytes, from, from + length)));
        from += length;
      }
      writer.finish();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }

  /** Writes the container of all that is left in a stream, and returns what it cost. */
  public static Summary compress(InputStream in, OutputStream out, Method method)
      throws IOException {
    ContainerWriter writer = new ContainerWriter(out, method);
    byte[] buffer = new byte[Chunk.MAX_LENGTH];
    long[] counts = new long[Chunk.VALUES];
    long payloadBits = 0;
    long boundBits = 0;
    int length;
    do {
      length = in.readNBytes(buffer, 0, buffer.length);
      if (length != 0) {
        Chunk chunk = new Chunk(Arrays.copyOf(buffer, length));
        Method.Spent spent = writer.write(chunk);
        payloadBits += spent.bits();
        boundBits += spent.bound().getAsLong();
        Arrays.setAll(counts, value -> counts[value] + chunk.count(value));
      }
    } while (length == buffer.length);
    long total = Arrays.stream(counts).sum();
    return new Summary(
        total,
        writer.finish(),
        payloadBits,
        boundBits,
        total == 0 ? Information.ZERO : entropy(counts));
  }

  /**
   * Returns the bytes that a container holds. They may be 24,000 times as many, so give a container
   * that you do not trust to {@link #decompress(InputStream, OutputStream)}.
   *
   * @throws IllegalArgumentException naming the place and the cause, if it is cut or damaged
   */
  public static byte[] decompress(byte[] container) {
    List<byte[]> chunks = new ArrayList<>();
    try {
      ContainerReader reader = new ContainerReader(new ByteArrayInputStream(container));
      for (Optional<byte[]> chunk = reader.next(); chunk.isPresent(); chunk = reader.next()) {
        chunks.add(chunk.get());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    if (chunks.size() == 1) {
      return chunks.get(0);
    }
    long length = chunks.stream().mapToLong(chunk -> chunk.length).sum();
    ByteBuffer whole =
        ByteBuffer.allocate(
            Limits.checkRange("the length of an array", length, 0, Integer.MAX_VALUE));
    chunks.forEach(whole::put);
    return whole.array();
  }

  /**
   * Writes the bytes that a container holds, and returns their number. The container must be all
   * that is left in the stream.
   *
   * @throws IllegalArgumentException naming the place and the cause, if it is cut or damaged; the
   *     chunks before that place have then been written
   */
  public static long decompress(InputStream in, OutputStream out) throws IOException {
    ContainerReader reader = new ContainerReader(in);
    long length = 0;
    for (Optional<byte[]> chunk = reader.next(); chunk.isPresent(); chunk = reader.next()) {
      out.write(chunk.get());
      length += chunk.get().length;
    }
    out.flush();
    return length;
  }

  private static Information entropy(long[] counts) {
    return Distribution.ofWeights(
            Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
        .entropy();
  }
}
