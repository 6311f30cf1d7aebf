package org.noiseless.format.compressed;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/**
 * What the Huffman tables of a compressed file cost, against the best that its format allows.
 *
 * <pre>{@code
 * try (InputStream in = Files.newInputStream(path)) {
 *   FileAudit audit = FileAudit.read(in, path.toString(), code -> {});
 *   System.out.println(audit.wastedBits());
 * }
 * }</pre>
 *
 * @param codes the number of tables that the file holds
 * @param cost the bits spent on their codewords
 * @param optimalCost the sum of their optimal costs
 * @param trailingBytes the bytes after the end of the format's data, which are not audited
 */
public record FileAudit(
    CompressedFormat format,
    long codes,
    long cost,
    long optimalCost,
    Blocks blocks,
    long trailingBytes) {

  /**
   * The DEFLATE blocks of each type. A fixed block stores no table, so it is no part of the
   * verdict.
   *
   * @param fixedCost the bits spent on codewords in fixed blocks
   * @param fixedOptimalCost what optimal codes for each of them would spend, tables not counted
   */
  public record Blocks(
      long stored, long fixed, long dynamic, long fixedCost, long fixedOptimalCost) {}

  /**
   * Decodes the whole file in bounded memory, checks its structure and checksums, and audits each
   * table. The stream is read to its end and left open. A zip of very many entries needs a
   * temporary file.
   *
   * @param name what to call the file in a message
   * @param listener gets each table once its last use is read; the file may yet prove damaged
   * @throws IllegalArgumentException naming the offset and the cause, if the file is cut, damaged
   *     or unsupported, or holds a table that its format forbids
   */
  public static FileAudit read(
      InputStream stream, String name, Consumer<? super EmbeddedCode> listener) throws IOException {
    FileInput in = new FileInput(stream, name);
    CompressedFormat format =
        CompressedFormat.bySignature(in)
            .orElseThrow(() -> in.error(0, "not a gzip, zlib, zip, PNG or JPEG file"));
    return read(in, format, new Tally(listener, note -> {}));
  }

  /**
   * Audits a file of a known format, as {@link #read(InputStream, String, Consumer)} does. This is
   * the way to read raw DEFLATE, and a zip that starts far into its file.
   *
   * @param notes gets what is unusual in the file, once for each kind
   */
  public static FileAudit read(
      InputStream stream,
      String name,
      CompressedFormat format,
      Consumer<? super EmbeddedCode> listener,
      Consumer<? super FileNote> notes)
      throws IOException {
    FileInput in = new FileInput(stream, name);
    if (!format.mayStart(in)) {
      throw in.error(0, "not a " + format + " file");
    }
    return read(in, format, new Tally(listener, notes));
  }

  private static FileAudit read(FileInput in, CompressedFormat format, Tally tally)
      throws IOException {
    switch (format) {
      case GZIP -> GzipReader.read(in, tally);
      case ZLIB -> ZlibReader.readWhole(in, "stream", new DeflateReader(tally));
      case ZIP -> new ZipReader(in, tally).read();
      case PNG -> PngReader.read(in, tally);
      case JPEG -> new JpegReader(in, tally).read();
      case DEFLATE -> new DeflateReader(tally).readWhole(in);
    }
    tally.addTrailingBytes(in.skipRest());
    return tally.result(format);
  }

  /** Returns the cost less the optimal cost, which is 0 exactly when every table is optimal. */
  public long wastedBits() {
    return cost - optimalCost;
  }
}
