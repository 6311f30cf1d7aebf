package org.noiseless.format.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.Numbers.Mark;

/**
 * A rectangle of cells read from CSV, TSV, space-separated text or JSON, with or without a header.
 * Titles, empty rows and empty margins are gone. Rows and columns are indexed from 0.
 */
public final class Grid {
  private static final Pattern JSON_START =
      Pattern.compile("\\s*+(\\{\\s*+[\"}]|\\[\\s*+[-\\[{\"\\d\\]])");
  private static final Pattern RULE = Pattern.compile("[-=:+ ]{3,}");

  private final ExponentBudget budget = new ExponentBudget();
  private final Origin origin;
  private final Cells cells;
  private final List<String> header;
  private final int firstRow;
  private final int firstColumn;
  private final int columnCount;
  private final Map<Integer, Mark> marks = new ConcurrentHashMap<>();

  /** The file, and how its cells are separated. */
  record Origin(String name, boolean isJson, char delimiter) {
    String rowWord() {
      return isJson ? "entry" : "row";
    }

    String where(int number) {
      return name + ", " + rowWord() + " " + number;
    }
  }

  /** Makes a grid of the rows from {@code firstRow} on, under a header that may be empty. */
  Grid(Origin origin, Cells cells, List<String> header, int firstRow) {
    if (firstRow == cells.rowCount()) {
      throw new IllegalArgumentException(origin.name() + ": the table has no rows");
    }
    this.origin = origin;
    this.cells = cells;
    this.firstRow = firstRow;
    int width = header.isEmpty() ? cells.filledWidth(firstRow) : header.size();
    int margin = 0;
    while (margin < width - 1
        && (header.isEmpty() || header.get(margin).isBlank())
        && isEmptyColumn(margin)) {
      margin++;
    }
    this.firstColumn = margin;
    this.columnCount = width - margin;
    this.header = header.isEmpty() ? List.of() : List.copyOf(header.subList(margin, width));
    for (int row = firstRow; row < cells.rowCount(); row++) {
      checkWidth(row, width);
    }
  }

  /**
   * Reads a table. The header is the row that has known headings such as {@code weight}; failing
   * that, the row of labels above the first row that ends in a number, or one whose corner is
   * empty. A header that lacks only its corner cell is given an empty one.
   *
   * @param name what to call the file in a message
   * @throws IllegalArgumentException naming the file, row and cause, if this is no table
   */
  public static Grid read(byte[] bytes, String name) {
    return read(bytes, name, ReadOptions.defaults());
  }

  /** Reads a table with options, which also bind whatever is made from the grid. */
  public static Grid read(byte[] bytes, String name, ReadOptions options) {
    String text = TextDecoder.decode(bytes, name, options);
    if (JSON_START.matcher(text).lookingAt() || name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      return JsonGrid.read(text, name);
    }
    Layout layout =
        Layout.of(text)
            .orElseThrow(() -> new IllegalArgumentException(name + ": the file is empty"));
    Origin origin = new Origin(name, false, layout.delimiter());
    Cells cells = Splitter.split(text, layout.delimiter(), layout.startNumber(), name);
    if (!layout.hasHeader()) {
      return new Grid(origin, cells, List.of(), layout.start());
    }
    List<String> header = cells.row(layout.start());
    checkTitles(origin, cells, layout.start());
    int firstRow = layout.start() + 1;
    if (firstRow < cells.rowCount() && isRule(cells.row(firstRow))) {
      firstRow++;
    }
    if (header.stream().noneMatch(Column::isKnown)
        && firstRow < cells.rowCount()
        && cells.filledWidth(firstRow) == header.size() + 1) {
      header.add(0, "");
    }
    return new Grid(origin, cells, header, firstRow);
  }

  /** Sorting a file moves its header down, and the rows above it must not pass for a title. */
  private static void checkTitles(Origin origin, Cells cells, int header) {
    for (int row = 0; row < header; row++) {
      List<String> title = cells.row(row);
      if (title.size() == cells.filledWidth(header)
          && title.stream().anyMatch(Numbers::looksNumeric)) {
        throw new IllegalArgumentException(
            origin.where(cells.number(row))
                + ": this looks like data, but the header is below it in row "
                + cells.number(header));
      }
    }
  }

  private static boolean isRule(List<String> row) {
    return row.size() > 1 && row.stream().allMatch(c -> c.isEmpty() || RULE.matcher(c).matches());
  }

  private boolean isEmptyColumn(int column) {
    return IntStream.range(firstRow, cells.rowCount())
        .allMatch(r -> cells.get(r, column).isEmpty());
  }

  private void checkWidth(int row, int width) {
    int found = cells.width(row);
    // Between spaces nothing shows which cell is missing; a lone cell is a note or a cut row.
    boolean tooFew = found < width && (found == 1 || origin.delimiter() == Splitter.SPACES);
    if (found > width && cells.filledWidth(row) > width && !startsWithDelimiter(row)) {
      throw new IllegalArgumentException(
          origin.where(cells.number(row))
              + ": expected %d cells but found %d; put quotes around a cell that holds the separator"
                  .formatted(width, cells.filledWidth(row)));
    }
    if (tooFew) {
      throw new IllegalArgumentException(
          origin.where(cells.number(row))
              + ": expected %d cells but found %d".formatted(width, found));
    }
  }

  /** Recognises a row such as {@code ,,5}, whose first cell is the delimiter without quotes. */
  private boolean startsWithDelimiter(int row) {
    return cells.width(row) == columnCount + 1
        && cells.get(row, 0).isEmpty()
        && cells.get(row, 1).isEmpty()
        && cells.filledWidth(row) > columnCount
        && firstColumn == 0;
  }

  /** Returns what the file is called in messages. */
  public String name() {
    return origin.name();
  }

  /** Returns one heading for each column, or an empty list if the table has no header. */
  public List<String> header() {
    return header;
  }

  /** Returns the number of rows below the header, which is at least 1. */
  public int rowCount() {
    return cells.rowCount() - firstRow;
  }

  /** Returns the number of columns, which is the same in every row. */
  public int columnCount() {
    return columnCount;
  }

  /** Returns the text of a cell: trimmed, unless it was quoted or is nothing but spaces. */
  public String cell(int row, int column) {
    int stored = firstRow + Objects.checkIndex(row, rowCount());
    Objects.checkIndex(column, columnCount);
    if (startsWithDelimiter(stored)) {
      return column == 0 ? String.valueOf(origin.delimiter()) : cells.get(stored, column + 1);
    }
    return cells.get(stored, firstColumn + column);
  }

  /** Returns the cells of a row. */
  public List<String> row(int row) {
    return IntStream.range(0, columnCount).mapToObj(column -> cell(row, column)).toList();
  }

  /** Returns the cells of a column. */
  public List<String> column(int column) {
    return IntStream.range(0, rowCount()).mapToObj(row -> cell(row, column)).toList();
  }

  /** Returns whether the cell is meant as a number, well formed or not. */
  public boolean isNumber(int row, int column) {
    return Numbers.looksNumeric(cell(row, column));
  }

  /**
   * Returns the exact value of a cell. A number such as 1,234 is read by the decimal mark that the
   * other numbers of its column show.
   *
   * @throws IllegalArgumentException naming the file and row, if it is no number or is ambiguous
   */
  public Rational number(int row, int column) {
    return number(row, column, cell(row, column));
  }

  /** Does the same for a caller that has the cell's text in hand. */
  Rational number(int row, int column, String cell) {
    if (Numbers.isShortInteger(cell)) {
      return Rational.of(Long.parseLong(cell));
    }
    if (cell.isBlank()) {
      throw error(row, "a number is missing in column " + (firstColumn + column + 1));
    }
    try {
      Rational value =
          Numbers.parse(
              cell, () -> marks.computeIfAbsent(column, this::markOf), origin.delimiter() == ',');
      return budget.charge(value, cell);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(where(row) + ": " + e.getMessage(), e);
    }
  }

  /** Returns where a row is in the file, as in {@code letters.csv, row 7}. */
  public String where(int row) {
    return origin.where(rowNumber(row));
  }

  /** Returns the number, from 1, that the row has in a spreadsheet or among JSON entries. */
  public int rowNumber(int row) {
    return cells.number(firstRow + Objects.checkIndex(row, rowCount()));
  }

  IllegalArgumentException error(int row, String cause) {
    return new IllegalArgumentException(where(row) + ": " + cause);
  }

  /** Returns what a row is called within the file, as in {@code row 7}. */
  String place(int row) {
    return origin.rowWord() + " " + rowNumber(row);
  }

  /** Describes a reading that gave these columns their roles and ignored the others. */
  Reading reading(Map<String, Integer> roles) {
    Map<String, String> columns = new java.util.LinkedHashMap<>();
    roles.forEach((role, column) -> columns.put(role, heading(column)));
    List<String> ignored =
        IntStream.range(0, roles.isEmpty() ? 0 : columnCount)
            .filter(column -> !roles.containsValue(column))
            .mapToObj(this::heading)
            .toList();
    String format = isJson() ? "json" : origin.delimiter() == ',' ? "csv" : "text";
    return new Reading(format, columns, ignored, List.of());
  }

  private String heading(int column) {
    return header.isEmpty() ? "column " + (column + 1) : header.get(column);
  }

  boolean isJson() {
    return origin.isJson();
  }

  /** Returns whether any row stands above the data. */
  boolean hasRowsAbove() {
    return firstRow > 0;
  }

  private Mark markOf(int column) {
    Set<Mark> shown = EnumSet.noneOf(Mark.class);
    for (int row = 0; row < rowCount(); row++) {
      shown.add(Numbers.markOf(cell(row, column)));
    }
    shown.remove(Mark.UNKNOWN);
    return shown.size() == 1 ? shown.iterator().next() : Mark.UNKNOWN;
  }
}
