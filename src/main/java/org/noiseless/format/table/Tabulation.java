package org.noiseless.format.table;

import java.util.List;
import java.util.regex.Pattern;

/** Makes a grid of the rows that a layout has cut into cells, by finding their header. */
final class Tabulation {
  private static final Pattern RULE = Pattern.compile("[-=:+ ]{3,}");

  private Tabulation() {}

  static Grid grid(Origin origin, Cells cells) {
    if (cells.rowCount() == 0) {
      throw origin.error("the table has no rows");
    }
    return grid(origin, cells, HeaderSearch.find(cells, origin.options()));
  }

  static Grid grid(Origin origin, Cells cells, HeaderSearch.Start start) {
    return Sideways.recognise(origin, cells).orElseGet(() -> upright(origin, cells, start));
  }

  static Grid upright(Origin origin, Cells cells, HeaderSearch.Start start) {
    if (!start.isHeader()) {
      return new Grid(origin, cells, List.of(), start.row());
    }
    Origin noted = checkTitles(origin, cells, start.row());
    int firstRow = start.row() + 1;
    if (firstRow < cells.rowCount() && isRule(cells.row(firstRow))) {
      firstRow++;
    }
    List<String> header = cells.row(start.row());
    if (firstRow < cells.rowCount()) {
      int width = cells.filledWidth(firstRow);
      boolean spaced = origin.delimiter() == Splitter.SPACES;
      if (spaced && header.size() > width) {
        List<String> phrases = cells.phrases(start.row());
        header = phrases.size() == width ? phrases : header;
      } else if (width == header.size() + 1
          && (header.stream().noneMatch(Column::isKnown)
              || (spaced && cells.get(firstRow, 0).equals("0")))) {
        // A matrix may leave out its corner, and a printed data frame that of its index.
        header.add(0, "");
      }
    }
    return new Grid(noted, cells, header, firstRow);
  }

  /** Neither the rows that sorting moved above the header nor another table may pass for titles. */
  private static Origin checkTitles(Origin origin, Cells cells, int header) {
    Origin noted = origin;
    for (int row = 0; row < header; row++) {
      List<String> title = cells.row(row);
      if (HeaderSearch.hasNumber(title)
          && (title.size() == cells.filledWidth(header) || isUnderHeader(cells, row))) {
        throw origin.error(
            cells.number(row),
            "this looks like data, but the header is below it in row " + cells.number(header));
      }
      if ((title.size() > 1 && HeaderSearch.endsInNumber(title))
          || String.join(" ", title).strip().matches("\\S++ ?(->|=) ?\\d++|\\S+: ?\\d++")) {
        noted = origin.noting("the rows above row " + cells.number(header) + " are not read");
      }
    }
    return noted;
  }

  private static boolean isUnderHeader(Cells cells, int row) {
    return row > 0
        && cells.filledWidth(row - 1) == cells.filledWidth(row)
        && cells.row(row - 1).stream().anyMatch(Column::isStrong);
  }

  private static boolean isRule(List<String> row) {
    return row.size() > 1 && row.stream().allMatch(c -> c.isEmpty() || RULE.matcher(c).matches());
  }
}
