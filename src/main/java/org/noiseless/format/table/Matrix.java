package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noiseless.exact.Rational;

/**
 * Rows of weights, with optional labels above and to the left.
 *
 * <p>The first column holds labels if none of its cells is a number, or if the corner cell says so:
 * it is empty, names both axes as in {@code X\Y}, or is a word such as {@code from}.
 */
public final class Matrix {
  private static final Pattern CORNER =
      Pattern.compile("(?i)\\s*|from|states?|contexts?|in|inputs?|\\pL[^\\\\/]*[\\\\/]\\s*\\pL.*");

  private final Grid grid;
  private final int firstRow;
  private final String corner;
  private final List<String> rowLabels;
  private final List<String> columnLabels;
  private final List<List<Rational>> rows;

  private Matrix(Grid grid) {
    this.grid = grid;
    // Labels that are numbers make a header look like data.
    firstRow = grid.header().isEmpty() && grid.rowCount() > 1 && hasNumberedHeader(grid) ? 1 : 0;
    List<String> header = firstRow == 1 ? grid.row(0) : grid.header();
    boolean labelled =
        (!header.isEmpty() && isCorner(header.get(0)))
            || grid.options().columns().column(grid, Column.SYMBOL).equals(Optional.of(0))
            || IntStream.range(0, grid.rowCount()).noneMatch(row -> grid.isNumber(row, 0));
    int firstColumn = labelled ? 1 : 0;
    if (firstColumn == grid.columnCount()) {
      throw new IllegalArgumentException(grid.name() + ": the matrix has no numbers");
    }
    corner = labelled && !header.isEmpty() ? header.get(0) : "";
    rowLabels = labelled ? labels("row", grid.column(0), firstRow) : List.of();
    columnLabels = header.isEmpty() ? List.of() : labels("column", header, firstColumn);
    rows = IntStream.range(firstRow, grid.rowCount()).mapToObj(r -> row(r, firstColumn)).toList();
    if (grid.options().layout().isEmpty()) {
      checkNoLabelsAmongWeights();
      checkNoTotals();
    }
  }

  /** Labels 0, 1, 2 with no corner cell would be normalised along with the probabilities. */
  private void checkNoLabelsAmongWeights() {
    List<List<Rational>> below = rows.subList(1, rows.size());
    if (rowLabels.isEmpty()
        && width() > 2
        && Looks.isIndex(grid, 0)
        && !areProbabilities(rows)
        && areProbabilities(rows.stream().map(row -> row.subList(1, width())).toList())) {
      throw grid.origin()
          .error(
              "the first column could be labels (--columns=symbol=1) or weights (--layout=matrix)");
    }
    if (columnLabels.isEmpty()
        && Looks.isIndex(grid.row(0))
        && !sum(rows.get(0)).equals(Rational.ONE)
        && areProbabilities(below)) {
      throw grid.origin()
          .error("the first row could be labels (delete it) or weights (--layout=matrix)");
    }
  }

  private static boolean areProbabilities(List<List<Rational>> rows) {
    List<Rational> sums = rows.stream().map(Matrix::sum).toList();
    return !rows.stream().flatMap(List::stream).allMatch(Rational::isInteger)
        && (sums.stream().allMatch(Rational.ONE::equals) || sum(sums).equals(Rational.ONE));
  }

  private void checkNoTotals() {
    if (Stream.concat(rowLabels.stream(), columnLabels.stream()).anyMatch(Totals::isLabel)) {
      throw grid.origin()
          .error("remove the row and column of totals, or give --layout=matrix if they are values");
    }
  }

  /**
   * Reads a matrix.
   *
   * @throws IllegalArgumentException naming the file and cause, if a cell is no number or is
   *     negative, or a label is missing or repeated
   */
  public static Matrix of(Grid grid) {
    if (!grid.options().columns().atMost(grid, Column.SYMBOL, 0)) {
      throw grid.origin()
          .error("a matrix uses every column; --columns can only be symbol=1, for its labels");
    }
    // Labels such as bit0 and bit1 pass for headings, and a matrix read turned is another matrix.
    boolean listed = grid.origin().format().matches("lists|array") && !grid.header().isEmpty();
    if (grid.options().layout().isEmpty() && (listed || Sideways.isTurned(grid))) {
      throw grid.origin()
          .error("say which way the matrix runs, with --layout=matrix or --layout=sideways");
    }
    return grid.origin().unlessProse(() -> new Matrix(grid));
  }

  /** Returns the format and what was taken for labels. A matrix ignores no column. */
  public Reading reading() {
    Reading plain = grid.reading(Map.of(), List.of());
    Map<String, String> columns = new LinkedHashMap<>();
    if (!rowLabels.isEmpty()) {
      columns.put("labels", grid.label(0));
    }
    return new Reading(plain.format(), columns, List.of(), plain.notes());
  }

  /** Returns the label of each row, or an empty list if there are none. */
  public List<String> rowLabels() {
    return rowLabels;
  }

  /** Returns the label of each column, or an empty list if there are none. */
  public List<String> columnLabels() {
    return columnLabels;
  }

  /** Returns the labels if there are any, and otherwise 0, 1, 2 and so on. */
  public static List<String> orNumbered(List<String> labels, int count) {
    return labels.isEmpty() ? IntStream.range(0, count).mapToObj(String::valueOf).toList() : labels;
  }

  /** Returns the weights. All rows have the same length. */
  public List<List<Rational>> rows() {
    return rows;
  }

  /** Returns the number of weights in a row. */
  public int width() {
    return rows.get(0).size();
  }

  /**
   * Checks that each row can be scaled to sum to 1. Returns a warning about the first that looks
   * like probabilities and does not.
   *
   * @throws IllegalArgumentException if a row is all zeros
   */
  public Optional<String> checkRows() {
    List<Integer> off = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      if (sum(rows.get(row)).signum() == 0) {
        throw grid.error(firstRow + row, "every weight is zero");
      }
      if (missesOne(rows.get(row))) {
        off.add(row);
      }
    }
    return off.stream().findFirst().map(this::warning);
  }

  private String warning(int row) {
    boolean byColumns =
        IntStream.range(0, width())
            .mapToObj(column -> sum(rows.stream().map(cells -> cells.get(column)).toList()))
            .allMatch(Rational.ONE::equals);
    return "%s: the probabilities sum to %s, not 1; each row is normalised%s"
        .formatted(
            grid.where(firstRow + row),
            sum(rows.get(row)),
            byColumns ? " (the columns sum to 1: is the matrix transposed?)" : "");
  }

  String corner() {
    return corner;
  }

  static boolean isCorner(String cell) {
    return CORNER.matcher(cell).matches();
  }

  /** Tells whether weights look like probabilities, yet do not sum to 1. */
  static boolean missesOne(List<Rational> weights) {
    return weights.stream().allMatch(weight -> weight.compareTo(Rational.ONE) <= 0)
        && !weights.stream().allMatch(Rational::isInteger)
        && !sum(weights).equals(Rational.ONE);
  }

  /** Adds by halves, which keeps most denominators short. */
  static Rational sum(List<Rational> weights) {
    int half = weights.size() / 2;
    return half == 0
        ? weights.get(0)
        : sum(weights.subList(0, half)).plus(sum(weights.subList(half, weights.size())));
  }

  static Rational weight(Grid grid, int row, int column) {
    Rational weight = grid.number(row, column);
    if (weight.signum() == -1) {
      throw grid.error(
          row, "the weight " + SymbolText.show(grid.cell(row, column)) + " is negative");
    }
    return weight;
  }

  /** A row such as {@code in,0,1}, unlike a state that is called "in", counts its columns. */
  private static boolean hasNumberedHeader(Grid grid) {
    return isCorner(grid.cell(0, 0))
        && IntStream.range(1, grid.columnCount())
            .allMatch(column -> grid.cell(0, column).matches("-?\\d+"));
  }

  private List<Rational> row(int row, int firstColumn) {
    return IntStream.range(firstColumn, grid.columnCount())
        .mapToObj(column -> weight(grid, row, column))
        .toList();
  }

  private List<String> labels(String axis, List<String> cells, int first) {
    List<String> labels = cells.subList(first, cells.size());
    Set<String> seen = new HashSet<>();
    for (String label : labels) {
      if (label.isEmpty()) {
        throw new IllegalArgumentException(grid.name() + ": a " + axis + " has no label");
      }
      if (!seen.add(label)) {
        throw new IllegalArgumentException(
            "%s: the %s label %s is repeated".formatted(grid.name(), axis, SymbolText.show(label)));
      }
    }
    return List.copyOf(labels);
  }
}
