package org.noiseless.cli.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.io.Console;
import org.noiseless.format.table.TextDecoder;

/** Reads a message, or its digits, from standard input. */
public final class PipedText {
  private static final String NAME = Console.nameOf(Console.STANDARD_INPUT);
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private PipedText() {}

  /** Returns the argument, or else all of standard input. A number reads alike in any encoding. */
  public static String number(Console console, @Nullable String argument) throws IOException {
    return argument != null
        ? argument
        : decode(console.read(Console.STANDARD_INPUT), null, note -> {});
  }

  /** The same, without white space. */
  public static String digits(Console console, @Nullable String argument) throws IOException {
    return number(console, argument).replaceAll("\\s", "");
  }

  /** Decodes a message. Unlike a table, it may start with a control character. */
  public static String decode(byte[] bytes, @Nullable String encoding, Consumer<String> notes) {
    if (encoding != null) {
      return TextDecoder.decode(bytes, NAME, InputOptions.textOptions(encoding));
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    // Zero bytes are valid UTF-8, but far more often half of a character in UTF-16.
    if (!text.contains("\0") && Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }
    String guessed = TextDecoder.decode(bytes, NAME);
    notes.accept(NAME + ": not UTF-8, so its encoding was guessed; --encoding=NAME sets it");
    return guessed;
  }
}
