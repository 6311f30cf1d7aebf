package org.noiseless.format.table;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.ReadOptions.Wanted;

/**
 * Looks at each column that got no role. One that could hold codewords, lengths or counts must
 * agree with what was read, or the user must say what it is.
 */
record SpareColumns(
    Grid grid,
    Roles roles,
    List<String> symbols,
    Optional<List<Rational>> weights,
    Optional<List<String>> codewords,
    Optional<List<Integer>> lengths) {

  void check(Consumer<String> notes) {
    for (int column = 0; column < grid.columnCount(); column++) {
      List<Column> readings = roles.isSpare(column) ? readings(column) : List.of();
      if (readings.isEmpty()) {
        if (roles.isSpare(column)) {
          checkText(column);
        }
        continue;
      }
      Optional<String> agrees = agreement(column);
      if (agrees.isPresent()) {
        notes.accept(grid.show(column) + " agrees with " + agrees.get());
      } else if (grid.heading(column).equals(Values.UNDECIDED)) {
        throw twoWays(grid, column);
      } else if (!isSettled(readings)) {
        throw refusal(column, readings);
      }
    }
  }

  /** Text may start a second half of the table, or spell the codewords in signs of its own. */
  private void checkText(int column) {
    String heading = grid.heading(column);
    if (!heading.isBlank()
        && roles.column(Column.SYMBOL).map(grid::heading).equals(Optional.of(heading))) {
      throw grid.origin()
          .error(
              "the table seems to go on in column %1$d; stack its halves, or give --columns=ignore=%1$d"
                  .formatted(column + 1));
    }
    if (grid.options().wanted() != Wanted.WEIGHTS
        && codewords.isEmpty()
        && !grid.options().columns().settles(Column.CODEWORD)
        && lengths.filter(all -> growsWith(column, all)).isPresent()) {
      throw grid.origin()
          .error(
              "%s could be codewords; write them as digits, or give --columns=ignore=%d"
                  .formatted(grid.show(column), column + 1));
    }
  }

  /** Tells whether each digit of length adds one, two or three characters, as in [1, 0]. */
  private boolean growsWith(int column, List<Integer> all) {
    return all.stream().anyMatch(length -> !length.equals(all.get(0)))
        && IntStream.rangeClosed(1, 3)
            .anyMatch(
                step ->
                    IntStream.range(0, grid.rowCount())
                        .allMatch(
                            row ->
                                grid.cell(row, column).length() - grid.cell(0, column).length()
                                    == (long) step * (all.get(row) - all.get(0))));
  }

  /** To pick the lengths or the weights says nothing about a column that could be codewords. */
  private boolean isSettled(List<Column> readings) {
    Picks picks = grid.options().columns();
    return picks.settles(readings.get(0))
        || (readings.equals(List.of(Column.LENGTH, Column.WEIGHT)) && picks.settles(Column.WEIGHT));
  }

  /** Returns the roles that the column could have, and that would matter to the caller. */
  private List<Column> readings(int column) {
    String heading = grid.heading(column);
    Looks looks = Looks.of(grid, column);
    Optional<Column> named =
        Headings.role(heading).map(Column::kind).filter(role -> role != Column.SYMBOL);
    boolean codeMatters = grid.options().wanted() != Wanted.WEIGHTS;
    if (looks.cells().isEmpty() || (!codeMatters && named.orElse(Column.WEIGHT) != Column.WEIGHT)) {
      return List.of();
    }
    if (named.isPresent() && !Headings.isBits(heading)) {
      boolean holdsSuch = Column.isKnown(heading) || looks.likeNumbers() || looks.likeHex();
      return holdsSuch ? List.of(named.get()) : List.of();
    }
    boolean suggestive =
        named.isPresent() || Headings.isValue(heading) || heading.equals(Values.UNDECIDED);
    if (!suggestive && (Headings.isDerived(heading) || isRowNumber(column))) {
      return List.of();
    }
    List<Column> readings = new ArrayList<>();
    if (codeMatters && (looks.likeCodewords() || looks.hasLeadingZeros())) {
      readings.add(Column.CODEWORD);
    }
    if (codeMatters && looks.likeWholeNumbers() && !looks.hasLeadingZeros()) {
      readings.add(Column.LENGTH);
    }
    if (named.isEmpty()
        && !looks.hasLeadingZeros()
        && looks.likeNumbers()
        && (looks.likeWholeNumbers() || weights.isEmpty() || Shares.sumToOne(grid, column))) {
      readings.add(Column.WEIGHT);
    }
    return readings;
  }

  /** Two rows numbered 0 and 1 under some other heading are as likely to be a code. */
  private boolean isRowNumber(int column) {
    return Looks.isIndex(grid, column)
        && (Column.key(grid.heading(column)).matches("|i|k|no|nr|row|unnamed0")
            || (column == 0 && grid.rowCount() > 2));
  }

  private Optional<String> agreement(int column) {
    if (codewords.filter(all -> restatesCodewords(column, all)).isPresent()) {
      return Optional.of("the codewords");
    }
    boolean namedCode =
        Headings.role(grid.heading(column))
            .filter(role -> role.kind() == Column.CODEWORD)
            .isPresent();
    boolean coded = !namedCode && (lengths.isPresent() || codewords.isPresent());
    if (coded
        && everyCell(
            column,
            (row, cell) ->
                Rational.of(length(row)).toString().equals(cell.isEmpty() ? "0" : cell))) {
      return Optional.of("the lengths");
    }
    if (!namedCode
        && roles
            .column(Column.WEIGHT)
            .filter(weight -> Shares.agree(grid, weight, column))
            .isPresent()) {
      return Optional.of("the weights");
    }
    if (coded
        && weights
            .filter(
                all ->
                    everyCell(
                        column,
                        (row, cell) ->
                            all.get(row).times(Rational.of(length(row))).toString().equals(cell)))
            .isPresent()) {
      return Optional.of("the weights times the lengths");
    }
    return IntStream.of(10, 16, 2)
            .anyMatch(radix -> everyCell(column, (row, cell) -> numbersSymbol(row, cell, radix)))
        ? Optional.of("the character codes of the symbols")
        : Optional.empty();
  }

  private boolean restatesCodewords(int column, List<String> all) {
    // Typed bits must match exactly, since 01 and 1 are different codewords with one value.
    boolean values =
        Headings.role(grid.heading(column)).filter(role -> role == Column.CODEWORD).isEmpty()
            || !Looks.of(grid, column).mostly(cell -> Looks.isDigits(cell, 2));
    return everyCell(column, (row, cell) -> cell.equals(all.get(row)))
        || (values
            && IntStream.of(16, 10)
                .anyMatch(
                    radix ->
                        everyCell(
                            column,
                            (row, cell) ->
                                Looks.spells(cell, radix, all.get(row))
                                    || (cell + all.get(row)).isEmpty())));
  }

  private boolean numbersSymbol(int row, String cell, int radix) {
    String symbol = symbols.get(row);
    return roles.column(Column.SYMBOL).isPresent()
        && symbol.codePointCount(0, symbol.length()) == 1
        && Looks.value(cell, radix).equals(Optional.of(BigInteger.valueOf(symbol.codePointAt(0))));
  }

  private int length(int row) {
    return lengths
        .map(all -> all.get(row))
        .orElseGet(() -> codewords.orElseThrow().get(row).length());
  }

  private boolean everyCell(int column, BiPredicate<Integer, String> test) {
    return IntStream.range(0, grid.rowCount())
        .allMatch(row -> test.test(row, CodewordColumn.unwrap(grid.cell(row, column))));
  }

  private IllegalArgumentException refusal(int column, List<Column> readings) {
    Column role = readings.get(0);
    Optional<Integer> rival = roles.column(role);
    if (readings.size() > 1 || rival.isEmpty()) {
      return unread(grid, column, readings);
    }
    return grid.origin()
        .error(
            "%s and %s give different %ss; pick one with --columns=%3$s=%d or --columns=%3$s=%d"
                .formatted(
                    grid.show(rival.get()),
                    grid.show(column),
                    role.role(),
                    rival.get() + 1,
                    column + 1));
  }

  static IllegalArgumentException unread(Grid grid, int column, List<Column> readings) {
    return grid.origin()
        .error(
            "%s is not read, but could be %s; to pass over it, give --columns=ignore=%d"
                .formatted(grid.show(column), flags(column, readings), column + 1));
  }

  /** Refuses the only column of values, which has no heading. */
  static IllegalArgumentException twoWays(Grid grid, int column) {
    Looks looks = Looks.of(grid, column);
    List<Column> readings = new ArrayList<>();
    if (looks.likeCodewords() || looks.hasLeadingZeros()) {
      readings.add(Column.CODEWORD);
    }
    if (grid.options().wanted() == Wanted.CODE) {
      readings.add(Column.LENGTH);
    }
    readings.add(Column.WEIGHT);
    return grid.origin().error("the values could be " + flags(column, readings));
  }

  private static String flags(int column, List<Column> readings) {
    return readings.stream()
        .map(role -> "%ss (--columns=%1$s=%d)".formatted(role.role(), column + 1))
        .collect(Collectors.joining(" or "));
  }
}
