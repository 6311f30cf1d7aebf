package org.noiseless.gate.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Numbers the symbols of SMT-LIB text in the order in which they appear. z3's search depends on how
 * symbols are spelt, so without this, moving or renaming a lemma could break a proof.
 */
public final class NeutralNames {
  private static final String PREFIX = "n_";

  private final Predicate<String> chosen;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Takes the symbols to rename. None may be one of SMT-LIB's own. */
  public NeutralNames(Predicate<String> chosen) {
    this.chosen = chosen;
  }

  /** Renames the next part of a script. Different symbols stay different. */
  public String rename(String text) {
    StringBuilder renamed = new StringBuilder();
    for (String token : tokens(text)) {
      String symbol = unquoted(token);
      boolean isSymbol = ":;\"".indexOf(token.charAt(0)) < 0;
      if (isSymbol && (symbol.startsWith(PREFIX) || chosen.test(symbol))) {
        numbers.putIfAbsent(symbol, numbers.size());
        renamed.append(PREFIX).append(numbers.get(symbol));
      } else {
        renamed.append(token);
      }
    }
    return renamed.toString();
  }

  /** Returns the number that a symbol has been given, or one above them all. */
  public int number(String symbol) {
    return numbers.getOrDefault(symbol, Integer.MAX_VALUE);
  }

  /** SMT-LIB reads {@code |x|} and {@code x} as one symbol. */
  public static String unquoted(String token) {
    return token.charAt(0) == '|' ? token.substring(1, token.length() - 1) : token;
  }

  /** Cuts a text into words, brackets, comments, strings and blanks, and drops nothing. */
  public static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int end = endOfToken(text, start);
      tokens.add(text.substring(start, end));
      start = end;
    }
    return tokens;
  }

  private static int endOfToken(String text, int start) {
    char first = text.charAt(start);
    if (first == ';') {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    if (first == '|' || first == '"') {
      int end = text.indexOf(first, start + 1);
      if (end < 0) {
        throw new IllegalArgumentException(first + " is never closed");
      }
      return end + 1;
    }
    int end = start + 1;
    while (!separates(first) && end < text.length() && !separates(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean separates(char next) {
    return next <= ' ' || "()|;\"".indexOf(next) >= 0;
  }
}
