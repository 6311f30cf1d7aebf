package org.noiseless.cli.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.noiseless.format.compressed.CompressedFormat;

/** Names the binary formats that no command reads. No signature here can start a table. */
public final class UnreadFormats {
  private static final String NOT_READ = ", which is not read";
  private static final String UNPACK = NOT_READ + "; unpack it first";
  private static final String SAVE = NOT_READ + "; save the table as xlsx or CSV";

  /** A control character that no text has. It tells a format from words that start like it. */
  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0e-\\x1a]");

  /** A self-extracting zip starts as a program does. */
  private static final Signature PROGRAM =
      binary(
          "\\x7fELF|MZ.{58}..\\x00\\x00|[\\xce\\xcf]\\xfa\\xed\\xfe|\\xca\\xfe\\xba\\xbe|\\x00asm",
          "a compiled program" + NOT_READ);

  private static final List<Signature> SIGNATURES =
      List.of(
          binary("\\x89NLS", "a Noiseless container; 'noiseless decompress' reads it"),
          binary("BZh[1-9](1AY&SY|\\x17rE8P\\x90)", "a bzip2 file" + UNPACK),
          binary("\\x28\\xb5\\x2f\\xfd|[P-_]\\x2aM\\x18", "a Zstandard file" + UNPACK),
          binary("\\xfd7zXZ\\x00", "an xz file" + UNPACK),
          binary("\\x5d\\x00\\x00[\\x00\\x01\\x10\\x20\\x40\\x80]", "an LZMA file" + UNPACK),
          binary("LZIP\\x01", "an lzip file" + UNPACK),
          binary("\\x04\\x22M\\x18|\\x02!L\\x18", "an LZ4 file" + UNPACK),
          binary("\\x89LZO\\x00", "an lzop file" + UNPACK),
          binary("\\xff\\x06\\x00\\x00sNaPpY", "a Snappy file" + UNPACK),
          binary("\\x1f[\\x9d\\x1e]", "a file of Unix compress or pack" + UNPACK),
          binary("7z\\xbc\\xaf\\x27\\x1c", "a 7z archive" + UNPACK),
          binary("Rar!\\x1a\\x07", "a RAR archive" + UNPACK),
          binary("MSCF\\x00{4}", "a cabinet archive" + UNPACK),
          binary("!<arch>\\n", "an ar archive or Debian package" + UNPACK),
          binary(".{257}ustar(\\x0000|  \\x00)", "a tar archive" + UNPACK),
          binary("%PDF-\\d\\.\\d", "a PDF document" + NOT_READ + "; paste its table into a file"),
          binary("\\xd0\\xcf\\x11\\xe0\\xa1\\xb1", "an old .xls or other Office file" + SAVE),
          binary("SQLite format 3\\x00", "an SQLite database" + SAVE),
          binary("PAR1\\x15", "a Parquet file" + SAVE),
          binary("\\x93NUMPY", "a NumPy array" + SAVE),
          binary("\\x89HDF\\r\\n", "an HDF5 file" + SAVE),
          withControl("RIFF....WEBP", "a WebP image"),
          withControl("GIF8[79]a", "a GIF image"),
          binary("II\\x2a\\x00|MM\\x00\\x2a", "a TIFF image" + NOT_READ),
          binary("\\x00\\x00\\x01\\x00[^\\x00]\\x00", "a Windows icon" + NOT_READ),
          binary("BM....\\x00{4}", "a BMP image" + NOT_READ),
          binary("\\x00{3}\\x0cjP  |\\xff\\x4f\\xff\\x51", "a JPEG 2000 image" + NOT_READ),
          binary("\\x00{3}\\x0cJXL |\\xff\\x0a", "a JPEG XL image" + NOT_READ),
          binary("\\x00{3}.ftyp", "an MP4, HEIF or AVIF file" + NOT_READ),
          binary("\\x1aE\\xdf\\xa3", "a Matroska or WebM file" + NOT_READ),
          withControl("RIFF....(WAVE|AVI )", "a WAV or AVI file"),
          binary("ID3[\\x02-\\x04]\\x00", "an MP3 file" + NOT_READ),
          binary("OggS\\x00", "an Ogg file" + NOT_READ),
          binary("fLaC[\\x00\\x80]", "a FLAC file" + NOT_READ),
          withControl("wOF2", "a WOFF2 font"),
          withControl("wOFF", "a WOFF font"));

  private record Signature(Pattern start, String description) {
    boolean matches(byte[] bytes) {
      return start.matcher(new String(bytes, ISO_8859_1)).lookingAt();
    }
  }

  private UnreadFormats() {}

  /**
   * Refuses a file that is known to be neither a table nor a format that {@code audit} detects.
   *
   * @param start the first {@link CompressedFormat#SAMPLE_BYTES} of the file, or more
   * @param name what to call the file in the message
   */
  public static void refuse(byte[] start, String name) {
    Optional<String> description =
        describe(Arrays.copyOf(start, Math.min(start.length, CompressedFormat.SAMPLE_BYTES)));
    if (description.isPresent()) {
      throw new IllegalArgumentException(name + ": this is " + description.get());
    }
  }

  /** Returns whether the file is of a format whose contents may look like another's. */
  static boolean hasOwnSignature(byte[] start) {
    return SIGNATURES.stream().anyMatch(signature -> signature.matches(start));
  }

  private static Optional<String> describe(byte[] start) {
    for (Signature signature : SIGNATURES) {
      if (signature.matches(start)) {
        return Optional.of(signature.description());
      }
    }
    if (PROGRAM.matches(start)) {
      return Optional.of(PROGRAM.description());
    }
    return CONTROL.matcher(new String(start, ISO_8859_1)).find() && decodesAsDeflate(start)
        ? Optional.of("raw DEFLATE by the look of it; 'audit --format=deflate' reads that")
        : Optional.empty();
  }

  /** Returns whether the sample is a whole stream, or is full and the start of one. */
  private static boolean decodesAsDeflate(byte[] start) {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(start);
      byte[] ignored = new byte[CompressedFormat.SAMPLE_BYTES];
      int count;
      do {
        count = inflater.inflate(ignored);
      } while (count != 0);
      return inflater.finished()
          ? inflater.getRemaining() == 0
          : start.length == CompressedFormat.SAMPLE_BYTES;
    } catch (DataFormatException e) {
      return false;
    } finally {
      inflater.end();
    }
  }

  private static Signature binary(String start, String description) {
    return new Signature(Pattern.compile(start, Pattern.DOTALL), description);
  }

  private static Signature withControl(String start, String format) {
    return binary(start + "(?=.{0,32}" + CONTROL + ")", format + NOT_READ);
  }
}
