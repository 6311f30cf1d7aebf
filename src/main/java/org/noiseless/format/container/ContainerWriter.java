package org.noiseless.format.container;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.noiseless.format.container.Method.Spent;

/** Writes the header, the chunks and the trailer of a container. */
final class ContainerWriter {
  /** The byte 0x89 and NLS. */
  static final int MAGIC = 0x894e4c53;

  static final int VERSION = 1;

  /** Room for a chunk's alphabet and codeword lengths. */
  private static final int TABLE_BYTES = 256;

  private final OutputStream out;
  private final Method method;
  private final CRC32C stored = new CRC32C();
  private final CRC32C original = new CRC32C();
  private long originalBytes;
  private long containerBytes;

  ContainerWriter(OutputStream out, Method method) throws IOException {
    this.out = out;
    this.method = method;
    write(ByteBuffer.allocate(6).putInt(MAGIC).put((byte) VERSION).put((byte) method.id()).flip());
  }

  /** Every chunk but the last must have {@link Chunk#MAX_LENGTH} bytes. */
  Spent write(Chunk chunk) throws IOException {
    BitWriter body = new BitWriter(chunk.length() + TABLE_BYTES);
    for (int value = 0; value < Chunk.VALUES; value++) {
      body.write(Integer.signum(chunk.count(value)), 1);
    }
    Spent spent = chunk.alphabetSize() == 1 ? new Spent(0, () -> 0) : method.encode(chunk, body);
    write(ByteBuffer.allocate(8).putInt(chunk.length()).putInt(body.bytes().limit()).flip());
    write(body.bytes());
    writeCheck();
    original.update(chunk.bytes());
    originalBytes += chunk.length();
    return spent;
  }

  /** Returns the length of the container. */
  long finish() throws IOException {
    int checksum = (int) original.getValue();
    write(ByteBuffer.allocate(16).putInt(0).putLong(originalBytes).putInt(checksum).flip());
    writeCheck();
    out.flush();
    return containerBytes;
  }

  private void write(ByteBuffer bytes) throws IOException {
    stored.update(bytes.array(), bytes.arrayOffset(), bytes.limit());
    writeUnchecked(bytes);
  }

  /** A CRC that took in its own value would forget all that came before. */
  private void writeCheck() throws IOException {
    writeUnchecked(ByteBuffer.allocate(4).putInt((int) stored.getValue()));
  }

  private void writeUnchecked(ByteBuffer bytes) throws IOException {
    out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
    containerBytes += bytes.limit();
  }
}
