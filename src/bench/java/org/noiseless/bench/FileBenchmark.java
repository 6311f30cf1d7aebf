package org.noiseless.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import org.noiseless.format.compressed.FileAudit;
import org.noiseless.format.container.Container;
import org.noiseless.format.container.Method;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Compressing, decompressing and auditing one file in memory, beside the JDK's zlib. */
@State(Scope.Benchmark)
public class FileBenchmark {
  /** Empty for generated text. */
  @Param("")
  public String file;

  private byte[] plain;
  private byte[] container;
  private byte[] deflated;
  private byte[] gzip;

  @Setup
  public void prepare() throws IOException, DataFormatException {
    plain = file.isEmpty() ? Inputs.text(750_000) : Files.readAllBytes(Path.of(file));
    container = compressNoiseless();
    deflated = compressPeer();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    gzip = bytes.toByteArray();
    if (!Arrays.equals(decompressNoiseless(), plain) || !Arrays.equals(decompressPeer(), plain)) {
      throw new IllegalStateException("a round trip lost data");
    }
  }

  @Benchmark
  public byte[] compressNoiseless() {
    return Container.compress(plain, Method.huffman());
  }

  @Benchmark
  public byte[] compressPeer() {
    Deflater deflater = new Deflater();
    deflater.setStrategy(Deflater.HUFFMAN_ONLY);
    deflater.setInput(plain);
    deflater.finish();
    byte[] out = new byte[plain.length + plain.length / 100 + 100];
    int size = 0;
    while (!deflater.finished()) {
      size += deflater.deflate(out, size, out.length - size);
    }
    deflater.end();
    return Arrays.copyOf(out, size);
  }

  @Benchmark
  public byte[] decompressNoiseless() {
    return Container.decompress(container);
  }

  @Benchmark
  public byte[] decompressPeer() throws DataFormatException {
    Inflater inflater = new Inflater();
    inflater.setInput(deflated);
    byte[] out = new byte[plain.length];
    inflater.inflate(out);
    inflater.end();
    return out;
  }

  @Benchmark
  public FileAudit auditNoiseless() throws IOException {
    return FileAudit.read(new ByteArrayInputStream(gzip), "gzip", code -> {});
  }

  @Benchmark
  public int auditPeer() throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzip), 1 << 16)) {
      return in.readNBytes(new byte[plain.length + 1], 0, plain.length + 1);
    }
  }
}
