package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The layout of RFC 7541, appendix B: {@code 'a' ( 97) |00011 3 [ 5]}. */
final class HpackLayout {
  private static final Pattern ROW =
      Pattern.compile(
          "\\s*+(?:'(.)'|EOS)?\\s*+\\(\\s*+(\\d++)\\)\\s++\\|([01|]++)"
              + "\\s++(\\p{XDigit}++)\\s++\\[\\s*+(\\d++)]\\s*+");

  /** Any one part of a row. The lines of a page break have none. */
  private static final Pattern PART = Pattern.compile("\\(\\s*+\\d++\\)|\\|[01]|\\[\\s*+\\d++]");

  private HpackLayout() {}

  static Optional<Grid> recognise(Source source) {
    if (source.sample().stream().noneMatch(ROW.asMatchPredicate())) {
      return Optional.empty();
    }
    Origin origin = source.origin().typed("rfc7541");
    List<Source.Line> lines =
        source.lines().stream().filter(line -> PART.matcher(line.text()).find()).toList();
    // Where some symbols have only a number, the character 0 would pass for the byte 0.
    boolean named = lines.stream().allMatch(line -> line.text().strip().startsWith("'"));
    Cells cells = new Cells("");
    for (Source.Line line : lines) {
      Matcher row = ROW.matcher(line.text());
      if (!row.matches()) {
        throw origin.error(line.number(), "expected a row such as ( 97) |00011 3 [ 5]");
      }
      String bits = row.group(3).replace("|", "");
      if (!Looks.spells(row.group(4), 16, bits)) {
        throw origin.error(line.number(), "the bits and the hex value differ");
      }
      cells.addRow(List.of(row.group(named ? 1 : 2), bits, row.group(5)), line.number());
    }
    return Optional.of(new Grid(origin, cells, List.of("sym", "codeword", "len"), 0));
  }
}
