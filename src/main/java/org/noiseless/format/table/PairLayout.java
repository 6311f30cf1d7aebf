package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A symbol and its value to a line, or several: {@code a: 0}, {@code a = 0}, {@code a -> 0}. */
final class PairLayout {
  private static final String SIGN = "(?:-{1,2}>|={1,2}>|:=|[:=→⇒↦⟶]|(?<=\\s)[-–—](?=\\s))";
  private static final String VALUE = "[-+]?\\.?\\d[\\w./+-]*+(?: ?%)?";

  /** Only after a space is a comma surely a decimal mark: {@code x=1,5} is a row of CSV. */
  private static final Pattern PAIR =
      Pattern.compile(
          "(.+?)%s(?:\\s++(\\d++,\\d++%%?)|\\s*+(['\"`]?%s['\"`]?))[,;]?\\s*+"
              .formatted(SIGN, VALUE));

  private static final Pattern HEADER =
      Pattern.compile("\\s*+(\\pL[\\pL ]*?)(?:\\s*+" + SIGN + "\\s*+|\\s++)(\\pL[\\pL ]*+):?\\s*+");
  private static final Pattern VALUE_IN_KEY = Pattern.compile(SIGN + "\\s*+\\d|\\S\\s++\\(\\d");
  private static final Pattern BETWEEN_PAIRS =
      Pattern.compile(
          "(?<=[\\d%'\"`])(?:[,;]\\s*+|\\s++)(?=\\S{1,40}?\\s*+" + SIGN + "\\s*+['\"`]?\\.?\\d)");
  private static final Pattern BULLET =
      Pattern.compile("\\s*+[-*•] ++(?=\\S{1,40}?\\s*+" + SIGN + ")");

  private record Pair(String key, String value) {}

  private PairLayout() {}

  static Optional<Grid> recognise(Source source) {
    List<String> sample = source.sample().stream().filter(line -> !isComment(line)).toList();
    List<String> titles = sample.stream().takeWhile(line -> pairs(line).isEmpty()).toList();
    long rows = sample.stream().filter(line -> !pairs(line).isEmpty()).count();
    if (2 * rows <= sample.size() - titles.size()
        || !titles.stream().allMatch(PairLayout::isTitle)) {
      return Optional.empty();
    }
    Origin origin = source.origin().as("pairs");
    Cells cells = new Cells("");
    boolean quoted = true;
    List<Source.Line> lines = source.lines().stream().filter(l -> !isComment(l.text())).toList();
    for (Source.Line line : lines.subList(titles.size(), lines.size())) {
      List<Pair> pairs = pairs(line.text());
      if (pairs.isEmpty()) {
        throw origin.error(line.number(), "expected a symbol and its value, as in the rows above");
      }
      for (Pair pair : pairs) {
        String value = plain(pair.value());
        quoted &= pair.value().startsWith("'") || pair.value().startsWith("\"");
        cells.addRow(List.of(pair.key().isEmpty() ? " " : plain(pair.key()), value), line.number());
      }
    }
    Matcher header = HEADER.matcher(titles.isEmpty() ? "" : titles.get(titles.size() - 1));
    if (header.matches() && Column.isKnown(header.group(1))) {
      return Optional.of(
          new Grid(origin, cells, List.of(header.group(1), header.group(2).strip()), 0));
    }
    return Optional.of(
        Values.keyed(origin, cells, "", quoted ? Values.Type.TEXT : Values.Type.UNKNOWN));
  }

  private static String plain(String text) {
    return Quotes.remove(text.startsWith("\\") ? text : Markdown.plain(text));
  }

  /** The symbol # has a value, and a comment that starts with it has words. */
  private static boolean isComment(String line) {
    return line.matches("(#++|//) *+\\pL.*");
  }

  /** A line with a separator, or one that ends in a figure, belongs to some other kind of table. */
  private static boolean isTitle(String line) {
    return !line.matches(".*([,;|].*|\\s\\d[\\d.]*+\\s*+)");
  }

  /** Returns the pairs of the line, or none unless it is all pairs. */
  private static List<Pair> pairs(String line) {
    Matcher bullet = BULLET.matcher(line);
    List<Pair> pairs = new ArrayList<>();
    String rest = bullet.lookingAt() ? line.substring(bullet.end()) : line;
    for (String part : BETWEEN_PAIRS.split(rest, -1)) {
      Matcher pair = PAIR.matcher(part);
      if (!pair.matches() || VALUE_IN_KEY.matcher(pair.group(1)).find()) {
        return List.of();
      }
      String value = Objects.requireNonNullElse(pair.group(2), pair.group(3));
      pairs.add(new Pair(Splitter.trim(pair.group(1)), value));
    }
    return pairs;
  }
}
