package org.noiseless.cli.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds output back until it is known to be wanted, in a temporary file once it is large. */
public final class Spool extends OutputStream {
  private static final int MEMORY_BYTES = 1 << 20;

  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private @Nullable FileChannel file;

  @Override
  public void write(int value) {
    recent.write(value);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    recent.write(bytes, from, length);
    if (recent.size() > MEMORY_BYTES) {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("noiseless", ".json"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      recent.writeTo(Channels.newOutputStream(file));
      recent.reset();
    }
  }

  public void copyTo(OutputStream out) throws IOException {
    if (file != null) {
      Channels.newInputStream(file.position(0)).transferTo(out);
    }
    recent.writeTo(out);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
