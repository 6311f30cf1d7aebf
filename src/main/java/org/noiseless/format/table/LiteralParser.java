package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses the literals that Python, JavaScript, C, Java, Go and Rust have in common. */
final class LiteralParser {
  private static final int MAX_DEPTH = 8;
  private static final Pattern GAP = Pattern.compile("(?s)\\s++|(?://|#)[^\r\n]*+|/\\*.*?\\*/");
  private static final Pattern WORD =
      Pattern.compile("<class '\\w++'>|[-+]?[\\pL\\w.](?:[\\pL\\w.%+-]|/(?=\\d))*+");
  private static final Pattern ARROW = Pattern.compile("=>|->|[:=]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(0[xX][\\p{XDigit}_]++|0[bB][01_]++|\\d[\\d_]*+(?:\\.\\d*+)?)[uUlLfFn]*+");

  private final String text;
  private final Origin origin;
  private int at;

  LiteralParser(String text, Origin origin) {
    this.text = text;
    this.origin = origin;
  }

  /** Skips spaces and comments, and returns whether any text is left. */
  boolean hasMore() {
    while (take(GAP).isPresent()) {
      // Taking it was all there was to do.
    }
    return at < text.length();
  }

  /** Moves past the pattern if it comes next. */
  Optional<MatchResult> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  Literal value() {
    return value(0);
  }

  private Literal value(int depth) {
    if (!hasMore()) {
      throw error("the text ends before its closing bracket");
    }
    String word = take(WORD).map(MatchResult::group).orElse("");
    if (word.contains("...")) {
      throw error("the print-out leaves entries out; print all of it");
    }
    if (nextIn("'\"") && word.matches("[bu]?")) {
      return Literal.of(quoted(), Literal.Kind.TEXT);
    }
    if (nextIn("([{")) {
      return unwrap(word, items(depth));
    }
    if (word.isEmpty()) {
      throw error("expected a value");
    }
    Matcher number = SUFFIXED.matcher(word);
    return Literal.of(
        number.matches() ? number.group(1).replace("_", "") : word, Literal.Kind.WORD);
  }

  private List<Literal> items(int depth) {
    if (depth == MAX_DEPTH) {
      throw error("the brackets nest too deeply for a table");
    }
    String close = String.valueOf(")]}".charAt("([{".indexOf(text.charAt(at++))));
    List<Literal> items = new ArrayList<>();
    int commas = 0;
    while (!hasMore() || !nextIn(close)) {
      Literal item = value(depth + 1);
      if (hasMore() && !item.isGroup() && take(ARROW).isPresent()) {
        item = value(depth + 1).under(Optional.of(item.text()));
      }
      items.add(item);
      if (hasMore() && nextIn(",")) {
        at++;
        commas++;
      }
    }
    // NumPy and Go print no commas at all. A few missing ones mean an expression or a typing slip.
    if (commas != 0 && commas < items.size() - 1) {
      throw error("a comma is missing in the list that ends here");
    }
    at++;
    return items;
  }

  /** Looks through a call such as {@code Counter({...})} or {@code np.float64(0.5)}. */
  private static Literal unwrap(String name, List<Literal> items) {
    if (name.equals("Fraction") && items.size() == 2) {
      return Literal.of(items.get(0).text() + "/" + items.get(1).text(), Literal.Kind.WORD);
    }
    List<Literal> arguments =
        items.stream()
            .filter(item -> !item.text().matches("<class.*|int|str|float"))
            .filter(item -> !item.key().equals(Optional.of("dtype")))
            .toList();
    if (name.matches("|map") || arguments.size() != 1 || arguments.get(0).key().isPresent()) {
      return Literal.group(name, items);
    }
    Literal only = arguments.get(0);
    return only.isGroup() ? Literal.group(name, only.items()) : only;
  }

  private String quoted() {
    char quote = text.charAt(at);
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != quote) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (end >= text.length()) {
      throw error("a quote is not closed");
    }
    String inside = text.substring(at + 1, end);
    at = end + 1;
    return Quotes.unescape(inside);
  }

  private boolean nextIn(String characters) {
    return at < text.length() && characters.indexOf(text.charAt(at)) != -1;
  }

  IllegalArgumentException error(String cause) {
    long line = (text.substring(0, at) + ".").lines().count();
    return new IllegalArgumentException(origin.name() + ", line " + line + ": " + cause);
  }
}
