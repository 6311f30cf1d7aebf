package org.noiseless.format.container;

import static org.noiseless.format.container.BitReader.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Reads a container chunk by chunk. No chunk is decoded before its checksum has passed. */
final class ContainerReader {
  private static final int MAX_BODY_BYTES = 1 << 22;

  private final InputStream in;
  private final Method method;
  private final CRC32C stored = new CRC32C();
  private final CRC32C original = new CRC32C();
  private long originalBytes;
  private long offset;

  ContainerReader(InputStream in) throws IOException {
    this.in = in;
    byte[] magic = in.readNBytes(Integer.BYTES);
    require(
        Arrays.equals(magic, ByteBuffer.allocate(4).putInt(ContainerWriter.MAGIC).array()),
        "not a Noiseless container");
    stored.update(magic);
    offset = magic.length;
    int version = Byte.toUnsignedInt(read(1).get());
    require(
        version == ContainerWriter.VERSION,
        "damaged, or from a later release: container version " + version + " is unknown");
    int id = Byte.toUnsignedInt(read(1).get());
    method =
        Stream.of(Method.huffman(), Method.tunstall(), Method.eliasWillems())
            .filter(known -> known.id() == id)
            .findAny()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "damaged, or from a later release: method " + id + " is unknown"));
  }

  /** Returns the bytes of the next chunk, or nothing once the trailer has passed its checks. */
  Optional<byte[]> next() throws IOException {
    long start = offset;
    int length = read(Integer.BYTES).getInt();
    if (length == 0) {
      readTrailer(start);
      return Optional.empty();
    }
    int size = read(Integer.BYTES).getInt();
    if (Integer.compareUnsigned(length, Chunk.MAX_LENGTH) > 0
        || Integer.compareUnsigned(size, MAX_BODY_BYTES) > 0) {
      throw damaged("chunk", start, "its size is impossible");
    }
    if (originalBytes % Chunk.MAX_LENGTH != 0) {
      throw damaged("chunk", start, "it follows the last chunk");
    }
    byte[] body = new byte[size + BitReader.SLACK];
    fill(body, size);
    stored.update(body, 0, size);
    readCheck("chunk", start);
    byte[] bytes = new byte[length];
    try {
      decode(new BitReader(body), bytes);
    } catch (IllegalArgumentException refusal) {
      throw damaged("chunk", start, String.valueOf(refusal.getMessage()));
    }
    original.update(bytes);
    originalBytes += length;
    return Optional.of(bytes);
  }

  private void decode(BitReader bits, byte[] out) {
    IntStream.Builder present = IntStream.builder();
    for (int value = 0; value < Chunk.VALUES; value++) {
      if (bits.read(1) == 1) {
        present.add(value);
      }
    }
    int[] values = present.build().toArray();
    require(values.length != 0, "its alphabet is empty");
    if (values.length == 1) {
      Arrays.fill(out, (byte) values[0]);
    } else {
      method.decode(bits, values, out);
    }
    bits.finish();
  }

  private void readTrailer(long start) throws IOException {
    ByteBuffer trailer = read(Long.BYTES + Integer.BYTES);
    readCheck("trailer", start);
    if (trailer.getLong() != originalBytes || trailer.getInt() != (int) original.getValue()) {
      throw damaged("trailer", start, "the decoded bytes have another length or checksum");
    }
    require(in.read() == -1, "more bytes follow the end of the container at offset " + offset);
  }

  private void readCheck(String part, long start) throws IOException {
    int expected = (int) stored.getValue();
    byte[] check = new byte[Integer.BYTES];
    fill(check, check.length);
    if (ByteBuffer.wrap(check).getInt() != expected) {
      throw damaged(part, start, "its checksum is wrong");
    }
  }

  private ByteBuffer read(int count) throws IOException {
    byte[] bytes = new byte[count];
    fill(bytes, count);
    stored.update(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private void fill(byte[] bytes, int count) throws IOException {
    int read = in.readNBytes(bytes, 0, count);
    offset += read;
    require(read == count, "cut short or damaged: the container ends after " + offset + " bytes");
  }

  private static IllegalArgumentException damaged(String part, long start, String cause) {
    return new IllegalArgumentException(
        "the " + part + " at offset " + start + " is damaged: " + cause);
  }
}
