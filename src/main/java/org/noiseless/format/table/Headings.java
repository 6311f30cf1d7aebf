package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a role from the words of a heading or a variable's name, such as {@code huff_lens}. */
final class Headings {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern NUMBER_OF = Pattern.compile("(number|num|no|n|nr|count) (of )?");
  private static final Pattern PREPOSITION = Pattern.compile(" (per|of|in|for|as) ");
  private static final Pattern CODE_COUNT =
      Pattern.compile(
          "((number|num|no|n|nr|count) ?(of )?(code ?word|code|symbol)|(code ?word|code|bl|len|length) count"
              + "|(count|code|codeword|symbol) per length)( .*)?");

  /** Words that mark a figure as worked out from others, or as the number of a character. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "(?U).*\\b(cum|cumulative|total|weighted|average|avg|mean|expected|ideal|log|entropy"
              + "|information|extra|ascii|unicode|utf|point|codepoint|rank|id|index)\\b.*");

  private static final Pattern PRODUCT = Pattern.compile("\\S\\s*+[*×·]\\s*+\\w| x ");

  private Headings() {}

  /** Returns the words in lower case and in the singular. */
  static List<String> words(String heading) {
    return BETWEEN_WORDS.splitAsStream(heading).map(Column::key).filter(w -> !w.isEmpty()).toList();
  }

  /** Returns the role that the heading names or suggests. */
  static Optional<Column> role(String heading) {
    Optional<Column> usual = Column.of(heading);
    String phrase = phrase(heading);
    if (usual.isEmpty() && (isDerived(heading) || countsCodes(heading))) {
      return Optional.empty();
    }
    Optional<Column> role = usual.or(() -> suggested(phrase));
    if (role.orElse(Column.CODEWORD) != Column.CODEWORD) {
      return role;
    }
    if (phrase.matches(".*\\bhex(adecimal)?\\b.*")) {
      return Optional.of(Column.HEX);
    }
    return phrase.matches(".*\\bdec(imal)?\\b.*") ? Optional.of(Column.DECIMAL) : role;
  }

  /** Recognises a heading such as {@code Number of codes}, which is not about one symbol. */
  static boolean countsCodes(String heading) {
    return CODE_COUNT.matcher(phrase(heading)).matches() || Column.key(heading).equals("ofcode");
  }

  /** Recognises {@code bits}, which people write over codewords and over their lengths alike. */
  static boolean isBits(String heading) {
    return !Column.isKnown(heading) && phrase(heading).matches("(?!.*length)(.* )?n?bit( count)?");
  }

  /** Recognises {@code value}, which people write over symbols and over codewords alike. */
  static boolean isValue(String heading) {
    return phrase(heading).matches("(.* )?val(ue)?");
  }

  static boolean isDerived(String heading) {
    return DERIVED.matcher(phrase(heading)).matches() || PRODUCT.matcher(heading).find();
  }

  private static String phrase(String heading) {
    return String.join(" ", words(heading));
  }

  /** English puts the main word last, but before a preposition: "length of the code". */
  private static Optional<Column> suggested(String phrase) {
    if (phrase.matches("(.* )?bit count|l( i| x)?|li")) {
      return Optional.of(Column.LENGTH);
    }
    if (phrase.matches("p i|pi|px|pr( x)?")) {
      return Optional.of(Column.WEIGHT);
    }
    Matcher number = NUMBER_OF.matcher(phrase);
    String rest = number.lookingAt() ? phrase.substring(number.end()) : phrase;
    return Stream.of(PREPOSITION.split(rest, 2)[0].split(" "))
        .flatMap(word -> ofWord(word).stream())
        .reduce((first, second) -> second);
  }

  private static Optional<Column> ofWord(String word) {
    return switch (word) {
      case "bit", "nbit", "size", "depth", "codelen", "huffsize" -> Optional.of(Column.LENGTH);
      case "binary", "bin", "huffman", "huffcode", "pattern" -> Optional.of(Column.CODEWORD);
      case "counter", "cnt", "histogram", "hist", "pmf" -> Optional.of(Column.WEIGHT);
      case "alphabet" -> Optional.of(Column.SYMBOL);
      case "word", "p" -> Optional.empty();
      default -> Column.of(word);
    };
  }
}
