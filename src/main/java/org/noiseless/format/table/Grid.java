package org.noiseless.format.table;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.Numbers.Mark;

/**
 * A rectangle of cells, with or without a header, read from a workbook or from text in any layout.
 * Titles, empty rows and empty margins are gone. Rows and columns are indexed from 0.
 */
public final class Grid {
  private final ExponentBudget budget = new ExponentBudget();
  private final Origin origin;
  private final Cells cells;
  private final List<String> header;
  private final List<String> labels;
  private final int firstRow;
  private final int firstColumn;
  private final int columnCount;
  private final Map<Integer, Mark> marks = new ConcurrentHashMap<>();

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
    this.labels = this.header;
  }

  private Grid(Grid grid, List<String> labels) {
    this.origin = grid.origin;
    this.cells = grid.cells;
    this.header = grid.header;
    this.labels = labels;
    this.firstRow = grid.firstRow;
    this.firstColumn = grid.firstColumn;
    this.columnCount = grid.columnCount;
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
    Origin origin = Origin.of(name, options);
    return Sideways.ifTold(
        Workbook.mayBe(bytes)
            ? Workbook.read(bytes, origin)
            : Layout.read(TextDecoder.source(bytes, origin)));
  }

  /**
   * Returns this grid with the names that its columns have in the file, where the header is ours.
   */
  Grid labelled(List<String> labels) {
    return new Grid(this, labels);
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
              + ": expected %d cells but found %d".formatted(width, cells.filledWidth(row))
              + (origin.isTyped() ? "" : "; put quotes around a cell that holds the separator"));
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
        && firstColumn == 0
        && origin.delimiter() != Splitter.NONE;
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
      boolean pointIsDefault = origin.isTyped() || origin.delimiter() == ',';
      Rational value =
          Numbers.parse(cell, () -> marks.computeIfAbsent(column, this::markOf), pointIsDefault);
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
  Reading reading(Map<String, Integer> roles, List<String> notes) {
    Map<String, String> columns = new LinkedHashMap<>();
    roles.forEach((role, column) -> columns.put(role, label(column)));
    List<String> ignored =
        IntStream.range(0, roles.isEmpty() ? 0 : columnCount)
            .filter(column -> !roles.containsValue(column))
            .mapToObj(this::label)
            .toList();
    return new Reading(
        origin.format(),
        columns,
        ignored,
        Stream.concat(origin.notes().stream(), notes.stream()).toList());
  }

  /** Returns the heading of a column, which is empty if the table has no header. */
  String heading(int column) {
    return header.isEmpty() ? "" : header.get(column);
  }

  /** Returns what the user would call a column. */
  String label(int column) {
    return heading(column).isBlank() ? "column " + (column + 1) : labels.get(column);
  }

  /** Returns the label as a message shows it. */
  String show(int column) {
    return heading(column).isBlank() ? label(column) : SymbolText.show(label(column));
  }

  Origin origin() {
    return origin;
  }

  ReadOptions options() {
    return origin.options();
  }

  /**
   * Returns the text of a symbol, without the apostrophe that kept a spreadsheet from running it.
   */
  String symbol(int row, int column) {
    return origin.isTyped() ? cell(row, column) : SymbolText.unguard(cell(row, column));
  }

  /** Returns the cells above the data in a table of one column, the header being the last. */
  List<String> cellsAbove() {
    return IntStream.range(0, firstRow).mapToObj(row -> cells.get(row, firstColumn)).toList();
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
