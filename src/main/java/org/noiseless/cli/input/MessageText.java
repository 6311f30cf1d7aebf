package org.noiseless.cli.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a message is written. Symbols that all have the same number of characters run together;
 * others have a separator between them, a space unless the user chooses another.
 */
public final class MessageText {
  private final String separator;
  private final int width;
  private final boolean lineEndsAreSymbols;

  public MessageText(List<String> symbols, @Nullable String chosenSeparator) {
    width = width(symbols.get(0));
    boolean sameWidth = symbols.stream().allMatch(symbol -> width(symbol) == width);
    separator = chosenSeparator != null ? chosenSeparator : sameWidth ? "" : " ";
    if (separator.isEmpty() ? !sameWidth : symbols.stream().anyMatch(s -> s.contains(separator))) {
      throw new IllegalArgumentException(
          "these symbols cannot be told apart in a message; choose a --separator that none holds");
    }
    lineEndsAreSymbols = symbols.stream().anyMatch(symbol -> symbol.endsWith("\n"));
  }

  public static boolean isCharacter(String symbol) {
    return width(symbol) == 1;
  }

  public List<String> split(String text) {
    String message = lineEndsAreSymbols ? text : text.replaceFirst("\r?\n\\z", "");
    List<String> symbols = new ArrayList<>();
    int from = 0;
    while (from < message.length()) {
      int to = separator.isEmpty() ? skip(message, from) : message.indexOf(separator, from);
      to = to == -1 ? message.length() : to;
      symbols.add(message.substring(from, to));
      from = to + separator.length();
    }
    return symbols;
  }

  /** Writes a message so that {@link #split} reads it back. */
  public String join(List<String> symbols) {
    return String.join(separator, symbols) + (lineEndsAreSymbols ? "" : "\n");
  }

  private int skip(String message, int from) {
    int to = from;
    for (int taken = 0; taken < width && to < message.length(); taken++) {
      to = message.offsetByCodePoints(to, 1);
    }
    return to;
  }

  private static int width(String symbol) {
    return symbol.codePointCount(0, symbol.length());
  }
}
