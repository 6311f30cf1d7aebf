package org.noiseless.format.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.noiseless.exact.Rational;

/**
 * Compares columns of weights that may have been rounded for show. Floating point serves, as the
 * answer only decides whether to ask the user, and no figure comes from it.
 */
final class Shares {
  private static final double SLACK = 1e-9;
  private static final double ROUNDED_SUM = 0.02;
  private static final Pattern DECIMALS = Pattern.compile("[.,](\\d++)(?:[eE]([-+]?\\d{1,9}))?");

  /** A value, and how far rounding may have moved it. */
  private record Figure(double value, double error) {}

  private Shares() {}

  /** Returns whether one column is a multiple of the other, to the digits that each shows. */
  static boolean agree(Grid grid, int first, int second) {
    if (!allNumbers(grid, first) || !allNumbers(grid, second)) {
      return false;
    }
    // Each row bounds the ratio of the columns, and some ratio must be within all the bounds.
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int row = 0; row < grid.rowCount(); row++) {
      Figure a = figure(grid, row, first);
      Figure b = figure(grid, row, second);
      if (a.value() != 0 || b.value() != 0) {
        low = Math.max(low, (b.value() - b.error()) / (a.value() + a.error()));
        high = Math.min(high, (b.value() + b.error()) / Math.max(0, a.value() - a.error()));
      }
    }
    return low <= high * (1 + SLACK) && high > 0 && Double.isFinite(low);
  }

  /** Returns whether the column adds up like probabilities or percentages. */
  static boolean sumToOne(Grid grid, int column) {
    if (!allNumbers(grid, column)) {
      return false;
    }
    double sum =
        IntStream.range(0, grid.rowCount())
            .mapToDouble(row -> figure(grid, row, column).value())
            .sum();
    return Math.abs(sum - 1) < ROUNDED_SUM || Math.abs(sum / 100 - 1) < ROUNDED_SUM;
  }

  private static boolean allNumbers(Grid grid, int column) {
    return IntStream.range(0, grid.rowCount())
        .allMatch(row -> isPlain(grid.cell(row, column)) || grid.isNumber(row, column));
  }

  private static boolean isPlain(String cell) {
    return cell.startsWith("0.") && Numbers.isShortInteger(cell.substring(2));
  }

  private static Figure figure(Grid grid, int row, int column) {
    String cell = grid.cell(row, column);
    if (isPlain(cell)) {
      return new Figure(Double.parseDouble(cell), Math.pow(10, 2 - cell.length()) / 2);
    }
    double value;
    try {
      Rational exact = grid.number(row, column, cell);
      value = exact.numerator().doubleValue() / exact.denominator().doubleValue();
    } catch (IllegalArgumentException malformed) {
      value = Double.NaN;
    }
    String heading = grid.heading(column);
    boolean percent =
        cell.endsWith("%")
            || heading.contains("%")
            || heading.regionMatches(true, 0, "percent", 0, 7);
    Matcher decimals = DECIMALS.matcher(cell);
    double unit = percent ? 1 : 0;
    if (decimals.find()) {
      int exponent = Integer.parseInt(Objects.requireNonNullElse(decimals.group(2), "0"));
      unit = Math.pow(10, exponent - decimals.group(1).length());
    }
    return new Figure(value, unit / (cell.endsWith("%") ? 200 : 2));
  }
}
