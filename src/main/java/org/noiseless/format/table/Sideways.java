package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.noiseless.format.table.ReadOptions.Arrangement;

/** Tables with a column for each symbol, whose headings run down the left side. */
final class Sideways {
  static final String ROW_WORD = "column";

  private Sideways() {}

  /** Returns the table turned upright, if its headings or the options say that it is sideways. */
  static Optional<Grid> recognise(Origin origin, Cells cells) {
    Optional<Arrangement> told =
        origin.options().layout().filter(layout -> layout != Arrangement.COUNTS_PER_LENGTH);
    if (told.isPresent() ? told.get() != Arrangement.SIDEWAYS : !mayBe(cells)) {
      return Optional.empty();
    }
    List<List<String>> rows = withoutTitles(cells);
    if (told.isEmpty() && !isHeadedAtLeft(origin, rows)) {
      return Optional.empty();
    }
    Cells turned = turn(origin, rows);
    Origin noted = noted(origin);
    return Optional.of(
        told.isEmpty()
            ? new Grid(noted, turned, turned.row(0), 1)
            : Tabulation.upright(noted, turned, HeaderSearch.find(turned, origin.options())));
  }

  /** Turns a grid that came from a layout with no rows of its own to turn, such as JSON. */
  static Grid ifTold(Grid grid) {
    return grid.options().is(Arrangement.SIDEWAYS) && !isTurned(grid) ? turn(grid) : grid;
  }

  static boolean isTurned(Grid grid) {
    return grid.origin().rowWord().equals(ROW_WORD);
  }

  /** Turns a lone row of numbers, and the row of symbols above it if there is one. */
  static Grid ifOneRow(Grid grid) {
    if (grid.rowCount() > 1
        || grid.columnCount() == 1
        || grid.options().layout().isPresent()
        || !grid.row(0).stream().allMatch(Numbers::looksNumeric)
        || grid.header().stream().anyMatch(Sideways::isHeading)) {
      return grid;
    }
    boolean pair =
        grid.header().isEmpty()
            ? grid.columnCount() == 2 && Numbers.isShortInteger(grid.cell(0, 0))
            : grid.header().stream().map(Column::key).toList().equals(List.of("x", "p"));
    if (pair) {
      throw grid.origin()
          .error("this is one symbol (--layout=rows) or two side by side (--layout=sideways)");
    }
    return turn(grid);
  }

  private static boolean isHeading(String text) {
    return text.length() > 2 && Headings.role(text).isPresent();
  }

  private static Grid turn(Grid grid) {
    List<List<String>> rows = new ArrayList<>();
    if (!grid.header().isEmpty()) {
      rows.add(grid.header());
    }
    IntStream.range(0, grid.rowCount()).mapToObj(grid::row).forEach(rows::add);
    return new Grid(noted(grid.origin()), turn(grid.origin(), rows), List.of(), 0);
  }

  private static Origin noted(Origin origin) {
    return origin.counting(ROW_WORD).noting("the table is read sideways");
  }

  private static boolean mayBe(Cells cells) {
    return cells.rowCount() <= HeaderSearch.ROWS;
  }

  /** Drops the empty margin, and the rows of words above the table that are not as wide as it. */
  private static List<List<String>> withoutTitles(Cells cells) {
    List<List<String>> all = IntStream.range(0, cells.rowCount()).mapToObj(cells::row).toList();
    int width = all.stream().filter(HeaderSearch::hasNumber).mapToInt(List::size).max().orElse(0);
    List<List<String>> rows =
        all.stream().dropWhile(row -> width > 0 && row.size() != width && isTitle(row)).toList();
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.stream().takeWhile(String::isEmpty).count())
            .min()
            .orElseThrow();
    return rows.stream().map(row -> row.subList(margin, row.size())).toList();
  }

  private static boolean isTitle(List<String> row) {
    return !HeaderSearch.hasNumber(row) || row.get(0).startsWith("#");
  }

  private static boolean isHeadedAtLeft(Origin origin, List<List<String>> rows) {
    List<String> top = rows.get(0);
    if (top.size() < 2) {
      return false;
    }
    String corner = top.get(0);
    List<String> across = top.subList(1, top.size());
    List<String> down = rows.stream().skip(1).map(row -> row.get(0)).toList();
    boolean wide = across.size() > 1;
    boolean named = isHeading(corner) || Column.key(corner).matches("x|xi|");
    long headings = down.stream().filter(Sideways::isSideHeading).count();
    boolean headed =
        headings > 0
            ? 2 * headings >= down.size() && (wide || isHeading(corner))
            : wide && named && down.stream().allMatch(text -> Headings.role(text).isPresent());
    if (!headed
        || (down.isEmpty() && !HeaderSearch.hasNumber(across))
        || (!corner.isBlank() && !named && Matrix.isCorner(corner))
        || across.stream().allMatch(text -> Headings.role(text).isPresent())) {
      return false;
    }
    if (across.stream().anyMatch(text -> Column.isStrong(text) && namesFigures(text))) {
      throw origin.error(
          "the headings could be the first row (--layout=rows) or the first column"
              + " (--layout=sideways)");
    }
    return true;
  }

  private static boolean isSideHeading(String text) {
    return Headings.countsCodes(text) || (isHeading(text) && namesFigures(text));
  }

  private static boolean namesFigures(String text) {
    return Headings.role(text).filter(role -> role != Column.SYMBOL).isPresent();
  }

  private static Cells turn(Origin origin, List<List<String>> rows) {
    int width = rows.stream().mapToInt(List::size).max().orElseThrow();
    // Between spaces nothing shows which cell is missing.
    if (origin.delimiter() == Splitter.SPACES && rows.stream().anyMatch(r -> r.size() != width)) {
      throw origin.error("the table runs sideways, but its rows differ in length");
    }
    Cells turned = new Cells("");
    for (int column = 0; column < width; column++) {
      for (List<String> row : rows) {
        turned.add(column < row.size() ? row.get(column) : "");
      }
      turned.endRow(column + 1);
    }
    return turned;
  }
}
