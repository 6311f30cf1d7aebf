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

  private static final Pattern NOT_ASCII = Pattern.compile("[a-zA-Z]?[^\\p{ASCII}\\h]++");

  private TextDecoder() {}

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and otherwise guesses GBK or
   * Windows-1252. The mark is not part of the result.
   *
   * @param name what to call the file in a message
   * @throws IllegalArgumentException if the bytes are not text, or contradict their mark
   */
  public static String decode(byte[] bytes, String name) {
    return decode(bytes, name, ReadOptions.defaults());
  }

  /** Decodes in the encoding that the options name, or else as {@link #decode(byte[], String)}. */
  public static String decode(byte[] bytes, String name, ReadOptions options) {
    return source(bytes, Origin.of(name, options)).text();
  }

  /** Decodes, and notes an encoding that is a guess. */
  static Source source(byte[] bytes, Origin origin) {
    String name = origin.name();
    Source source;
    if (origin.options().encoding().isPresent()) {
      source = new Source(named(bytes, origin.options().encoding().get(), origin), origin);
    } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      source = new Source(marked(bytes, 3, StandardCharsets.UTF_8, name), origin);
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      source = new Source(marked(bytes, 2, StandardCharsets.UTF_16LE, name), origin);
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      source = new Source(marked(bytes, 2, StandardCharsets.UTF_16BE, name), origin);
    } else {
      source =
          unmarked(bytes, name)
              .map(text -> new Source(text, origin))
              .orElseGet(() -> legacy(bytes, origin));
    }
    // A later line may hold a control character as a symbol.
    String text = source.text();
    for (int at = 0; at < text.length() && !Splitter.isLineEnd(text.charAt(at)); at++) {
      if (isBinary(text.charAt(at))) {
        throw notText(name);
      }
    }
    return source;
  }

  private static String named(byte[] bytes, Charset charset, Origin origin) {
    boolean contradicted =
        startsWith(bytes, 0xEF, 0xBB, 0xBF) && !charset.equals(StandardCharsets.UTF_8);
    String text =
        strictly(bytes, 0, charset)
            .filter(decoded -> !contradicted)
            .orElseThrow(() -> origin.error("not valid " + charset + "; try another --encoding"));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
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
      Charset charset =
          oddZerosOverEven > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
      return Optional.of(strictly(bytes, 0, charset).orElseThrow(() -> notText(name)));
    }
    // This is the quick way to decode, and it marks what it cannot read.
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.contains("\uFFFD") ? strictly(bytes, 0, StandardCharsets.UTF_8) : Optional.of(text);
  }

  private static Source legacy(byte[] bytes, Origin origin) {
    // Western text has its accents one at a time, or within words of plain letters.
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    boolean doubleByte =
        NOT_ASCII.matcher(raw).results().allMatch(run -> run.group().matches("\\P{ASCII}{2,}+"));
    if (doubleByte
        && NOT_ASCII.matcher(raw).find()
        && strictly(bytes, 0, Charset.forName("GBK")).isPresent()) {
      return guessed(bytes, Charset.forName("GBK"), origin);
    }
    return guessed(bytes, Charset.forName("windows-1252"), origin);
  }

  private static Source guessed(byte[] bytes, Charset charset, Origin origin) {
    String text =
        strictly(bytes, 0, charset)
            .filter(decoded -> decoded.chars().noneMatch(TextDecoder::isBinary))
            .orElseThrow(() -> notText(origin.name()));
    if (GARBLED_UTF_8.matcher(text).find()) {
      throw origin.error("mixes UTF-8 with another encoding; save it again as UTF-8");
    }
    String note = "the encoding is guessed to be %s; if symbols look wrong, give --encoding=NAME";
    return new Source(text, origin.noting(note.formatted(charset)));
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
        name + ": not text in UTF-8, UTF-16 or Windows-1252; for other text, give --encoding");
  }
}
