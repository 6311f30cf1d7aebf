package org.noiseless.format.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;

/**
 * A table of distinct symbols with any of their weights, codewords and codeword lengths. All lists
 * are in the order of the file.
 */
public final class SymbolTable {
  private static final int ABSENT = -1;
  private static final Rational MAX_LENGTH = Rational.of(Limits.MAX_CODEWORD_LENGTH);
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("'(\\w++)|=\"(\\w*+)\"");
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  private final Grid grid;
  private final List<String> header;
  private final List<String> symbols;
  private final Optional<WeightColumn> weights;
  private final Optional<List<String>> codewords;
  private final Optional<List<Integer>> lengths;

  private SymbolTable(Grid grid) {
    if (grid.rowCount() > Limits.MAX_SYMBOLS) {
      throw grid.error(Limits.MAX_SYMBOLS, "more than " + Limits.MAX_SYMBOLS + " symbols");
    }
    this.grid = grid;
    header = grid.header().isEmpty() ? impliedHeader(grid) : grid.header();
    if (header.stream().noneMatch(Column::isKnown)) {
      throw new IllegalArgumentException(
          grid.name()
              + ": no column is headed symbol, weight, codeword or length; the header has "
              + header.stream().limit(8).map(SymbolText::show).collect(Collectors.joining(", ")));
    }
    symbols = find(Column.SYMBOL).map(this::readSymbols).orElseGet(this::numberRows);
    weights = findFilled(Column.WEIGHT).map(c -> WeightColumn.read(grid, c, header.get(c)));
    codewords = findFilled(Column.CODEWORD).map(this::readCodewords);
    lengths = findFilled(Column.LENGTH).map(this::readLengths);
    int last = symbols.size() - 1;
    if (TOTAL.matcher(symbols.get(last)).matches()
        && weights.filter(WeightColumn::endsInTotal).isPresent()) {
      throw grid.error(
          last, "this looks like a total; delete the row, or move it if it is a symbol");
    }
  }

  /**
   * Reads a table in any of the forms that {@link Grid} reads. Unknown columns are ignored, and a
   * table without a symbol column gets the symbols 1, 2, 3 and so on.
   *
   * @param name what to call the file in a message
   * @throws IllegalArgumentException naming the file, row and cause, if a symbol is repeated or
   *     missing, a weight is negative or missing, all weights are zero, a length is out of range,
   *     or anything can be read in two ways
   */
  public static SymbolTable read(byte[] bytes, String name) {
    return new SymbolTable(Grid.read(bytes, name));
  }

  /** Reads a table with options that settle what its content leaves open. */
  public static SymbolTable read(byte[] bytes, String name, ReadOptions options) {
    return of(Grid.read(bytes, name, options));
  }

  /** Reads a grid as a table of symbols, under the options that the grid was read with. */
  public static SymbolTable of(Grid grid) {
    return new SymbolTable(grid);
  }

  /** Returns the format, the columns that were read and those that were not. */
  public Reading reading() {
    java.util.Map<String, Integer> roles = new java.util.LinkedHashMap<>();
    for (Column column : Column.values()) {
      findFilled(column).ifPresent(at -> roles.put(column.role(), at));
    }
    return grid.reading(roles);
  }

  /** Returns the symbols: at least one, none empty, no two the same. */
  public List<String> symbols() {
    return symbols;
  }

  /** Returns the weights, if the table has them: none negative, and not all zero. */
  public Optional<List<Rational>> weights() {
    return weights.map(WeightColumn::values);
  }

  /** Returns whether the weights are meant to sum to 1, judging by their heading and their look. */
  public boolean weightsAreProbabilities() {
    return weights.filter(WeightColumn::areProbabilities).isPresent();
  }

  /** Returns the codewords as typed, if the table has them; that of an unused symbol is empty. */
  public Optional<List<String>> codewords() {
    return codewords;
  }

  /** Returns the codeword lengths, if the table has them; that of an unused symbol is 0. */
  public Optional<List<Integer>> lengths() {
    return lengths;
  }

  /** Returns where a symbol is in the file, as in {@code letters.csv, row 7}. */
  public String where(int index) {
    return grid.where(index);
  }

  /** Names the columns of a table with no header, where they can only be weights and symbols. */
  private static List<String> impliedHeader(Grid grid) {
    if (grid.columnCount() <= 2 && !grid.hasRowsAbove()) {
      List<String> header =
          IntStream.range(0, grid.columnCount())
              .mapToObj(column -> isNumeric(grid, column) ? "weight" : "symbol")
              .toList();
      int weight = header.indexOf("weight");
      if (Collections.frequency(header, "weight") == 1 && !mayBeCodewords(grid.column(weight))) {
        return header;
      }
    }
    throw grid.error(
        0,
        "cannot tell what the columns are; add a header such as symbol,weight or symbol,codeword");
  }

  private static boolean isNumeric(Grid grid, int column) {
    return IntStream.range(0, grid.rowCount()).allMatch(row -> grid.isNumber(row, column));
  }

  private static boolean mayBeCodewords(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit))
        && (cells.stream().anyMatch(cell -> cell.startsWith("0") && cell.length() > 1)
            || (cells.contains("0") && cells.stream().allMatch(cell -> cell.matches("[01]+"))));
  }

  private Optional<Integer> find(Column column) {
    int best = ABSENT;
    int bestRank = Integer.MAX_VALUE;
    for (int i = 0; i < header.size(); i++) {
      int rank = column.rank(header.get(i));
      if (rank == bestRank) {
        throw new IllegalArgumentException(
            "%s: columns %d and %d are both headed %s"
                .formatted(grid.name(), best + 1, i + 1, Column.key(header.get(i))));
      }
      if (rank != -1 && rank < bestRank) {
        best = i;
        bestRank = rank;
      }
    }
    return best == ABSENT ? Optional.empty() : Optional.of(best);
  }

  /** A column that is yet to be filled in is no column. A lone symbol may need no codeword. */
  private Optional<Integer> findFilled(Column column) {
    int rows = grid.rowCount();
    return find(column)
        .filter(
            c -> rows == 1 || IntStream.range(0, rows).anyMatch(r -> !grid.cell(r, c).isBlank()));
  }

  private List<String> numberRows() {
    return Alphabet.of(
            IntStream.rangeClosed(1, grid.rowCount()).mapToObj(Integer::toString).toList())
        .symbols();
  }

  private List<String> readSymbols(int column) {
    List<String> result = new ArrayList<>(grid.rowCount());
    for (int row = 0; row < grid.rowCount(); row++) {
      String cell = grid.cell(row, column);
      if (cell.isEmpty()) {
        throw grid.error(row, "the symbol is missing; write a space as \" \"");
      }
      result.add(grid.isJson() ? cell : SymbolText.unguard(cell));
    }
    return Distinct.rows(
            result,
            row ->
                grid.error(
                    row,
                    "the symbol %s is repeated from %s"
                        .formatted(
                            SymbolText.show(result.get(row)),
                            grid.place(result.indexOf(result.get(row))))))
        .symbols();
  }

  /** A view of the grid, as a million strings would be kept only to be parsed once. */
  private List<String> readCodewords(int column) {
    return new AbstractList<>() {
      @Override
      public String get(int row) {
        return codeword(Splitter.trim(grid.cell(row, column)));
      }

      @Override
      public int size() {
        return grid.rowCount();
      }
    };
  }

  /** Unwraps '0010 and ="0010", the two ways to keep leading zeros in a spreadsheet. */
  static String codeword(String cell) {
    if (!cell.startsWith("'") && !cell.startsWith("=")) {
      return cell;
    }
    Matcher kept = KEPT_AS_TEXT.matcher(cell);
    return kept.matches() ? kept.replaceFirst("$1$2") : SymbolText.unguard(cell);
  }

  private List<Integer> readLengths(int column) {
    return IntStream.range(0, grid.rowCount()).mapToObj(row -> length(row, column)).toList();
  }

  private int length(int row, int column) {
    String cell = grid.cell(row, column);
    if (cell.isBlank()) {
      return 0;
    }
    Rational length = grid.number(row, column, cell);
    if (!length.isInteger() || length.signum() < 0 || length.compareTo(MAX_LENGTH) > 0) {
      throw grid.error(
          row,
          "a length must be a whole number from 0 to %d, not %s"
              .formatted(Limits.MAX_CODEWORD_LENGTH, SymbolText.show(cell)));
    }
    return length.numerator().intValue();
  }
}
