package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells sentences from a table that has a mistake in it. */
final class Prose {
  private static final int SAMPLE_CHARS = 2000;
  private static final int WORDS_PER_NUMBER = 6;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");

  private Prose() {}

  /** Returns whether the text starts with real words, few numbers and nothing like a header. */
  static boolean is(String text) {
    List<String> all = new ArrayList<>();
    for (String line : text.substring(0, Math.min(text.length(), SAMPLE_CHARS)).lines().toList()) {
      List<String> words = BETWEEN_WORDS.splitAsStream(line).filter(w -> !w.isEmpty()).toList();
      long headings = words.stream().filter(Column::isStrong).count();
      if (headings > 0 && 2 * headings >= words.size()) {
        return false;
      }
      all.addAll(words);
    }
    long numbers = all.stream().filter(word -> Character.isDigit(word.charAt(0))).count();
    return WORDS_PER_NUMBER * numbers < all.size() && all.stream().anyMatch(w -> w.length() > 2);
  }
}
