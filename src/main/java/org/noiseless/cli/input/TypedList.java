package org.noiseless.cli.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Values typed on the command line, such as {@code 4,2,1}, {@code [4, 2, 1]} or {@code a=4 b=2}.
 *
 * @param place the flag, or what else to call the list in a message
 * @param names one for each value, or none
 */
public record TypedList(String place, List<String> names, List<String> values) {
  /** Spaces that are not beside the sign between a name and its value. */
  private static final String GAP = "(?<![=:\\s])\\s++(?![=:])";

  static TypedList parse(String place, String text) {
    List<String> names = new ArrayList<>();
    List<String> values = new ArrayList<>();
    for (String item : items(text)) {
      int sign = signIn(item);
      if (sign != -1) {
        names.add(unwrapped(item.substring(0, sign), "''\"\""));
      }
      values.add(valueIn(item));
    }
    if (values.stream().anyMatch(value -> value.contains(" "))) {
      throw new IllegalArgumentException(
          place + ": put a comma between every two values, and write decimals with a point");
    }
    if (names.contains("") || (!names.isEmpty() && names.size() != values.size())) {
      throw new IllegalArgumentException(place + ": name every symbol, as in a=1,b=2, or none");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new IllegalArgumentException(place + ": the symbol '" + name + "' is repeated");
      }
    }
    return new TypedList(place, names, values);
  }

  /** Returns the values alone, whether or not the list is well formed. */
  static List<String> valuesIn(String text) {
    return items(text).stream().map(TypedList::valueIn).toList();
  }

  /** Returns the names of symbols that were given none: 1, 2, 3 and so on. */
  static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  List<String> symbols() {
    return names.isEmpty() ? numbered(values.size()) : names;
  }

  private static List<String> items(String text) {
    String list = unwrapped(text, "[](){}");
    return List.of(list.split(list.contains(",") ? "," : GAP, -1));
  }

  private static int signIn(String item) {
    return Math.max(item.lastIndexOf('='), item.lastIndexOf(':'));
  }

  private static String valueIn(String item) {
    return unwrapped(item.substring(signIn(item) + 1), "''\"\"");
  }

  /** Strips spaces, and then one of the pairs of marks if it encloses the text. */
  private static String unwrapped(String text, String pairs) {
    String bare = text.strip();
    int last = bare.length() - 1;
    for (int pair = 0; pair < pairs.length() && last > 0; pair += 2) {
      if (bare.charAt(0) == pairs.charAt(pair) && bare.charAt(last) == pairs.charAt(pair + 1)) {
        String inside = bare.substring(1, last);
        return inside.isBlank() ? inside : inside.strip();
      }
    }
    return bare;
  }
}
