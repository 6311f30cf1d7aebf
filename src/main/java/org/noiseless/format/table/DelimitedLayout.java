package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** CSV, TSV and columns between spaces: what text is taken for when no other layout accepts it. */
final class DelimitedLayout {
  /** In order of trust: a comma or a space is often part of a cell, and a tab seldom is. */
  private static final List<Character> MARKS = List.of('\t', ';', ',', '|');

  private static final List<Character> GAPS = List.of(Splitter.SPACES, Splitter.NONE);
  private static final Pattern CSV_HEADER = Pattern.compile("(\\w++)[,;](\\w++)[\\w,;]*+[\r\n]");

  private record Split(char delimiter, HeaderSearch.Start start) {}

  private DelimitedLayout() {}

  /** Under a header such as {@code symbol,weight}, no symbol may pass for another layout. */
  static boolean isPlainCsv(Source source) {
    Matcher header = CSV_HEADER.matcher(source.text());
    return header.lookingAt() && Column.isKnown(header.group(1)) && Column.isKnown(header.group(2));
  }

  static Grid read(Source source) {
    Split split =
        byHeadings(source, MARKS)
            .or(() -> byHeadings(source, GAPS))
            .or(() -> byNumbers(source, MARKS))
            .or(() -> byNumbers(source, GAPS))
            .orElseThrow(() -> source.origin().error("the file is empty"));
    char delimiter = split.delimiter();
    Origin origin = source.origin().delimited(format(delimiter), delimiter);
    Cells cells = Splitter.split(source.text(), delimiter, split.start().number(), origin.name());
    return Tabulation.grid(origin, cells, split.start());
  }

  private static String format(char delimiter) {
    return switch (delimiter) {
      case ',', ';' -> "csv";
      case '\t' -> "tsv";
      default -> "text";
    };
  }

  private static Optional<Split> byHeadings(Source source, List<Character> delimiters) {
    Optional<Split> best = Optional.empty();
    for (char delimiter : delimiters) {
      Cells sample = Splitter.sample(source.text(), delimiter, HeaderSearch.ROWS);
      Optional<HeaderSearch.Start> start =
          HeaderSearch.byHeadings(
              sample,
              source.origin().options(),
              row ->
                  (sample.width(row) > 1 || delimiter == Splitter.NONE)
                      && splits(sample, row + 1, delimiter));
      if (start.isPresent()
          && (best.isEmpty() || start.get().headings() > best.get().start().headings())) {
        best = Optional.of(new Split(delimiter, start.get()));
      }
    }
    return best;
  }

  private static Optional<Split> byNumbers(Source source, List<Character> delimiters) {
    for (char delimiter : delimiters) {
      Cells sample = Splitter.sample(source.text(), delimiter, HeaderSearch.ROWS);
      if (sample.rowCount() > 0 && splits(sample, 0, delimiter)) {
        return Optional.of(new Split(delimiter, HeaderSearch.byNumbers(sample)));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the delimiter divides at least half of the rows from this one on. */
  private static boolean splits(Cells sample, int from, char delimiter) {
    long divided =
        IntStream.range(from, sample.rowCount()).filter(r -> sample.width(r) > 1).count();
    return delimiter == Splitter.NONE || 2 * divided >= sample.rowCount() - from;
  }
}
