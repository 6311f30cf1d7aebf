package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;

/**
 * A table of distinct symbols with any of their weights, codewords and codeword lengths. All lists
 * are in the order of the file.
 */
public final class SymbolTable {
  private static final Rational MAX_LENGTH = Rational.of(Limits.MAX_CODEWORD_LENGTH);

  private final Grid grid;
  private final List<String> symbols;
  private final Optional<WeightColumn> weights;
  private final Optional<List<String>> codewords;
  private final Optional<List<Integer>> lengths;
  private final Reading reading;

  /** Reads a row for each symbol. A reading is given if the rows were made from something else. */
  private SymbolTable(Grid grid, Optional<Reading> madeFrom) {
    if (grid.rowCount() > Limits.MAX_SYMBOLS) {
      throw grid.error(Limits.MAX_SYMBOLS, "more than " + Limits.MAX_SYMBOLS + " symbols");
    }
    this.grid = grid;
    Roles roles = Roles.of(grid);
    List<String> notes = new ArrayList<>();
    symbols = roles.column(Column.SYMBOL).map(this::readSymbols).orElseGet(this::numberRows);
    weights = roles.column(Column.WEIGHT).map(c -> WeightColumn.read(grid, c, grid.heading(c)));
    lengths = roles.column(Column.LENGTH).map(this::readLengths);
    codewords = CodewordColumn.read(grid, roles, lengths, notes::add);
    Totals.check(grid, roles, weights, lengths);
    new SpareColumns(grid, roles, symbols, weights(), codewords, lengths).check(notes::add);
    reading = madeFrom.orElseGet(() -> grid.reading(roles.byName(), notes));
    if (grid.origin().isProse() && weights.isEmpty() && codewords.isEmpty() && lengths.isEmpty()) {
      throw grid.origin().error("the table has only symbols");
    }
  }

  /**
   * Reads a table in any of the forms that {@link Grid} reads. A column with an unknown heading is
   * ignored unless it looks like codewords, lengths or counts. A table without a symbol column gets
   * the symbols 1, 2, 3 and so on.
   *
   * @param name what to call the file in a message
   * @throws IllegalArgumentException naming the file, row and cause, if a symbol is repeated or
   *     missing, a weight is negative or missing, all weights are zero, a length is out of range,
   *     or anything can be read in two ways
   */
  public static SymbolTable read(byte[] bytes, String name) {
    return read(bytes, name, ReadOptions.defaults());
  }

  /** Reads a table with options that settle what its content leaves open. */
  public static SymbolTable read(byte[] bytes, String name, ReadOptions options) {
    return of(Grid.read(bytes, name, options));
  }

  /** Reads a grid as a table of symbols, under the options that the grid was read with. */
  public static SymbolTable of(Grid grid) {
    return grid.origin().unlessProse(() -> fromRows(Sideways.ifOneRow(grid)));
  }

  private static SymbolTable fromRows(Grid grid) {
    return CountsPerLength.recognise(grid)
        .map(counts -> new SymbolTable(counts.rows(), Optional.of(counts.reading())))
        .orElseGet(() -> new SymbolTable(grid, Optional.empty()));
  }

  /** Returns the format, the columns that were read and those that were not. */
  public Reading reading() {
    return reading;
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

  /**
   * Returns the codewords, if the table has them: as typed, or spelled out where the table gives
   * values with bit counts. That of an unused symbol is empty.
   */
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

  private List<String> numberRows() {
    return Alphabet.of(
            IntStream.rangeClosed(1, grid.rowCount()).mapToObj(Integer::toString).toList())
        .symbols();
  }

  private List<String> readSymbols(int column) {
    List<String> result = new ArrayList<>(grid.rowCount());
    for (int row = 0; row < grid.rowCount(); row++) {
      String cell = grid.symbol(row, column);
      if (cell.isEmpty()) {
        throw grid.error(row, "the symbol is missing; write a space as \" \"");
      }
      result.add(cell);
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
