package org.noiseless.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The columns that a symbol table can have, each with its headings, the preferred ones first. */
enum Column {
  SYMBOL("symbol word phrase sym letter character char token byte outcome event name"),
  WEIGHT("weight count occurrence frequency freq probability prob p percentage percent"),
  CODEWORD("codeword code huffmancode encoding"),
  LENGTH("length codewordlength codelength bitlength len");

  private static final Pattern NOT_PART_OF_NAME =
      Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|[^\\p{L}\\p{N}]");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  /** Returns what {@code --columns} and a {@link Reading} call this column. */
  String role() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Column> ofRole(String role) {
    return Arrays.stream(values()).filter(column -> column.role().equals(key(role))).findFirst();
  }

  /** Returns how far down this column's list the heading is, or -1 if it is not there. */
  int rank(String heading) {
    return List.of(headings.split(" ")).indexOf(key(heading));
  }

  /** Returns whether the heading names some column. */
  static boolean isKnown(String heading) {
    return Arrays.stream(values()).anyMatch(column -> column.rank(heading) != -1);
  }

  /** Reduces a heading such as {@code Code_Lengths (bits)} to {@code codelength}. */
  static String key(String heading) {
    String key = NOT_PART_OF_NAME.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    if (key.endsWith("ies")) {
      return key.substring(0, key.length() - 3) + "y";
    }
    return key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
  }
}
