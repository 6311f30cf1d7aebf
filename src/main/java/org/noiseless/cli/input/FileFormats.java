package org.noiseless.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.noiseless.cli.io.Console;
import org.noiseless.format.compressed.CompressedFormat;

/** Settles which compressed format a file argument has, from its content or from a flag. */
public final class FileFormats {
  private static final String ZIP_END = "PK\5\6";
  private static final int ZIP_END_BYTES = 22;
  private static final int LONGEST_ZIP_COMMENT = 0xFFFF;

  private FileFormats() {}

  /**
   * Tells the format by content. A zip behind a long prefix is found from the end of the file,
   * which a pipe does not offer.
   *
   * @param start the first {@link CompressedFormat#SAMPLE_BYTES} of the file
   */
  public static Optional<CompressedFormat> detect(String file, byte[] start) throws IOException {
    // A tar or a PDF may hold a zip, and is not one for that.
    if (UnreadFormats.hasOwnSignature(start)) {
      return Optional.empty();
    }
    Optional<CompressedFormat> format = CompressedFormat.detect(start);
    return format.isEmpty() && endsAsZip(file) ? Optional.of(CompressedFormat.ZIP) : format;
  }

  /** Returns the format that {@code --format} names, or refuses the name. */
  public static CompressedFormat named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("brotli")) {
      throw new IllegalArgumentException("--format: Brotli is not read yet");
    }
    return Arrays.stream(CompressedFormat.values())
        .filter(format -> format.toString().equals(lower))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--format: no format '%s'; choose table, deflate, gzip, zlib, zip, png or jpeg"
                        .formatted(name)));
  }

  private static boolean endsAsZip(String file) throws IOException {
    if (file.equals(Console.STANDARD_INPUT) || !Files.isRegularFile(Path.of(file))) {
      return false;
    }
    try (SeekableByteChannel channel = Files.newByteChannel(Path.of(file))) {
      int longest = ZIP_END_BYTES + LONGEST_ZIP_COMMENT;
      channel.position(Math.max(channel.size() - longest, 0));
      byte[] tail = Channels.newInputStream(channel).readNBytes(longest);
      int end = new String(tail, ISO_8859_1).lastIndexOf(ZIP_END, tail.length - ZIP_END_BYTES);
      int comment = end + ZIP_END_BYTES;
      return end != -1
          && ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getChar(comment - 2)
              == tail.length - comment;
    }
  }
}
