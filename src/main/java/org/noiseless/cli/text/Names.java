package org.noiseless.cli.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Matches a typed word with the names on offer, and suggests the nearest when none fits. */
public final class Names {
  private static final int MAX_SUGGESTIONS = 3;
  private static final int MAX_SLIPS = 2;

  /** A word may have one slip for each so many letters, and a fragment needs so many. */
  private static final int LETTERS = 3;

  private Names() {}

  /** Returns the name that was typed, in any letter case and with _ or a space for a hyphen. */
  public static Optional<String> find(String typed, List<String> names) {
    String word = plain(typed);
    for (String name : names) {
      if (plain(name).equals(word)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** Returns the name that was typed, or refuses with a suggestion or else all the names. */
  public static String choose(String kind, String typed, List<String> names) {
    return find(typed, names).orElseThrow(() -> unknown(kind, typed, names, "choose " + or(names)));
  }

  /** Returns the refusal of a word that is no name: a suggestion, or else the advice. */
  public static IllegalArgumentException unknown(
      String kind, String typed, List<String> names, String advice) {
    List<String> near = near(typed, names);
    return new IllegalArgumentException(
        "no %s '%s'; %s"
            .formatted(kind, typed, near.isEmpty() ? advice : "did you mean " + or(near) + "?"));
  }

  /** Returns the names fewest slips away, or else those that hold the word or start it. */
  static List<String> near(String typed, List<String> names) {
    String word = letters(typed);
    for (int slips = 0; slips <= Math.min(MAX_SLIPS, word.length() / LETTERS); slips++) {
      int allowed = slips;
      List<String> near = names.stream().filter(n -> within(word, letters(n), allowed)).toList();
      if (!near.isEmpty()) {
        return near.stream().limit(MAX_SUGGESTIONS).toList();
      }
    }
    return names.stream()
        .filter(name -> overlap(word, letters(name)))
        .limit(MAX_SUGGESTIONS)
        .toList();
  }

  /** Returns a list in words: {@code a, b or c}. */
  public static String or(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  private static boolean overlap(String word, String name) {
    return Math.min(word.length(), name.length()) >= LETTERS
        && (name.contains(word) || word.startsWith(name));
  }

  /** A slip adds, drops or changes a letter, or swaps two neighbours. */
  private static boolean within(String word, String name, int slips) {
    int same = 0;
    int shorter = Math.min(word.length(), name.length());
    while (same < shorter && word.charAt(same) == name.charAt(same)) {
      same++;
    }
    if (same == shorter) {
      return Math.abs(word.length() - name.length()) <= slips;
    }
    if (slips == 0) {
      return false;
    }
    String wordRest = word.substring(same + 1);
    String nameRest = name.substring(same + 1);
    boolean swapped =
        wordRest.indexOf(name.charAt(same)) == 0 && nameRest.indexOf(word.charAt(same)) == 0;
    return within(wordRest, nameRest, slips - 1)
        || within(wordRest, name.substring(same), slips - 1)
        || within(word.substring(same), nameRest, slips - 1)
        || (swapped && within(wordRest.substring(1), nameRest.substring(1), slips - 1));
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  private static String letters(String word) {
    return plain(word).replace("-", "");
  }
}
