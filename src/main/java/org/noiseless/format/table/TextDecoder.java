package org.noiseless.format.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the bytes of a text file into text, whichever common encoding they are in. */
public final class TextDecoder {
  private static final int SAMPLE_BYTES = 4096;

  /** What accented letters and typographic marks in UTF-8 look like when read as Windows-1252. */
  private static final Pattern GARBLED_UTF_8 = Pattern.compile("Ã[¡-¿]|â€");

  private TextDecoder() {}

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. The
   * mark is not part of the result.
   *
   * @param name what to call the file in a message
   * @throws IllegalArgumentException if the bytes are not text, or contradict their mark
   */
  public static String decode(byte[] bytes, String name) {
    String text;
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      text = marked(bytes, 3, StandardCharsets.UTF_8, name);
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      text = marked(bytes, 2, StandardCharsets.UTF_16LE, name);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      text = marked(bytes, 2, StandardCharsets.UTF_16BE, name);
    } else {
      text = unmarked(bytes, name).orElseThrow(() -> notText(name));
    }
    // A later line may hold a control character as a symbol.
    for (int at = 0; at < text.length() && !Splitter.isLineEnd(text.charAt(at)); at++) {
      if (isBinary(text.charAt(at))) {
        throw notText(name);
      }
    }
    return text;
  }

  /** Decodes in the encoding that the options name, or else as {@link #decode(byte[], String)}. */
  public static String decode(byte[] bytes, String name, ReadOptions options) {
    return options
        .encoding()
        .map(charset -> marked(bytes, 0, charset, name))
        .orElseGet(() -> decode(bytes, name));
  }

  private static String marked(byte[] bytes, int markLength, Charset charset, String name) {
    return strictly(bytes, markLength, charset)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    name + ": marked as " + charset + ", but cut short or not valid " + charset));
  }

  private static Optional<String> unmarked(byte[] bytes, String name) {
    // Digits and separators are ASCII, so in UTF-16 every other byte of them is zero.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int oddZerosOverEven = 0;
    for (int i = 1; i < sample; i += 2) {
      oddZerosOverEven += (bytes[i] == 0 ? 1 : 0) - (bytes[i - 1] == 0 ? 1 : 0);
    }
    if (Math.abs(oddZerosOverEven) * 8 > sample) {
      return strictly(
          bytes, 0, oddZerosOverEven > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    // This is the quick way to decode, and it marks what it cannot read.
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.contains("\uFFFD")
        ? strictly(bytes, 0, StandardCharsets.UTF_8).or(() -> legacy(bytes, name))
        : Optional.of(text);
  }

  private static Optional<String> legacy(byte[] bytes, String name) {
    Optional<String> text =
        strictly(bytes, 0, Charset.forName("windows-1252"))
            .filter(decoded -> decoded.chars().noneMatch(TextDecoder::isBinary));
    if (text.isPresent() && GARBLED_UTF_8.matcher(text.get()).find()) {
      throw new IllegalArgumentException(
          name + ": mixes UTF-8 with another encoding; save it again as UTF-8");
    }
    return text;
  }

  private static Optional<String> strictly(byte[] bytes, int from, Charset charset) {
    try {
      return Optional.of(
          charset
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes, from, bytes.length - from))
              .toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static boolean isBinary(int c) {
    return c < ' ' && !Character.isWhitespace(c);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static IllegalArgumentException notText(String name) {
    return new NotATableException(
        name + ": not text in UTF-8, UTF-16 or Windows-1252; save a spreadsheet as CSV");
  }
}
