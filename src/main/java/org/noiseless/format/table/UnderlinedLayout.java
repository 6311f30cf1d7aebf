package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Columns between spaces, with lines of dashes above, below or between the rows. */
final class UnderlinedLayout {
  private static final Pattern RULE = Pattern.compile("[-=_─━═\\s]++");
  private static final Pattern LONG_STROKE = Pattern.compile("[-=_─━═]{4}");
  private static final Pattern COLUMNS = Pattern.compile("\\S(?:\\s{2}|\t)\\s*+\\S|\\d\\s*+$");

  private UnderlinedLayout() {}

  static Optional<Grid> recognise(Source source) {
    List<String> sample = source.sample();
    if (sample.stream().noneMatch(UnderlinedLayout::isRule)
        || sample.stream().filter(line -> !isRule(line)).noneMatch(COLUMNS.asPredicate())) {
      return Optional.empty();
    }
    List<Source.Line> rows = source.lines().stream().filter(line -> !isRule(line.text())).toList();
    return Optional.of(Layout.read(Source.of(rows, source.origin())));
  }

  /** A row such as {@code - -----} gives the symbol - a codeword in Morse's style. */
  private static boolean isRule(String line) {
    return RULE.matcher(line).matches()
        && LONG_STROKE.matcher(line).find()
        && Stream.of(line.strip().split("\\s++")).allMatch(stroke -> stroke.length() > 1);
  }
}
