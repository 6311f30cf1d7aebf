package org.noiseless.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The roles that a column can have, each with its usual headings, the preferred ones first. */
enum Column {
  SYMBOL("symbol word phrase sym letter character char token byte outcome event name"),
  WEIGHT("weight count occurrence frequency freq probability prob p percentage percent"),
  CODEWORD("codeword code huffmancode encoding binarycode bitstring"),
  LENGTH("length codewordlength codelength bitlength len"),
  /**
   * This and the next two are codewords written as numbers, whose lengths are in another column.
   */
  HEX(""),
  DECIMAL(""),
  BINARY("");

  private static final Pattern NOT_PART_OF_NAME =
      Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  /** Returns what {@code --columns} calls this role. */
  String role() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the role without regard to how a codeword is written. */
  Column kind() {
    return headings.isEmpty() ? CODEWORD : this;
  }

  static Optional<Column> ofRole(String role) {
    return Arrays.stream(values()).filter(column -> column.role().equals(key(role))).findFirst();
  }

  /** Returns how far down this column's list the heading is, or -1 if it is not there. */
  int rank(String heading) {
    return rankOfKey(key(heading));
  }

  private int rankOfKey(String key) {
    return key.isEmpty() ? -1 : List.of(headings.split(" ")).indexOf(key);
  }

  /** Returns the role that has this among its usual headings. */
  static Optional<Column> of(String heading) {
    String key = key(heading);
    return Arrays.stream(values()).filter(column -> column.rankOfKey(key) != -1).findFirst();
  }

  static boolean isKnown(String heading) {
    return of(heading).isPresent();
  }

  /** Returns whether the heading is known, and too long to be a letter that stands for itself. */
  static boolean isStrong(String heading) {
    return heading.length() > 2 && isKnown(heading);
  }

  /** Reduces a heading such as {@code Code_Lengths (bits)} to {@code codelength}. */
  static String key(String heading) {
    String key = NOT_PART_OF_NAME.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    if (key.endsWith("ies")) {
      return key.substring(0, key.length() - 3) + "y";
    }
    return key.endsWith("s") && key.length() > 1 ? key.substring(0, key.length() - 1) : key;
  }
}
