package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.noiseless.exact.Rational;
import org.noiseless.format.table.ReadOptions.Arrangement;

/** Keeps a total or another summary from being counted as a symbol. */
final class Totals {
  static final String ADVICE =
      "this looks like a total; delete the row, or give --layout=rows if it is a symbol";

  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)[*_\\s]*+((grand |sub)?totals?|sums?|summe|gesamt|totale|somme|suma|итого|合计|合計|总计|∑)"
              + "( (count|weight|probability|symbols|characters|bits))?[:*_\\s]*+");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)(entropy|(average|avg|mean|expected)\\b|efficiency|redundancy|kraft|total \\w).*");
  private static final int LAST_ROWS = 6;

  private Totals() {}

  static boolean isLabel(String text) {
    return LABEL.matcher(text).matches();
  }

  /** Refuses a first or last row that is called a total and is one, and a summary below letters. */
  static void check(
      Grid grid, Roles roles, Optional<WeightColumn> weights, Optional<List<Integer>> lengths) {
    int rows = grid.rowCount();
    if (rows == 1 || grid.options().is(Arrangement.ROWS)) {
      return;
    }
    int column = roles.column(Column.SYMBOL).orElse(0);
    for (int row : List.of(rows - 1, 0)) {
      String label = grid.cell(row, column);
      if ((isLabel(label) || (row > 1 && label.matches("Σ|All")))
          && weights
              .map(WeightColumn::values)
              .or(() -> lengths.map(all -> all.stream().map(Rational::of).toList()))
              .filter(values -> isSum(values, row))
              .isPresent()) {
        throw grid.error(row, ADVICE);
      }
    }
    // Only among single letters is a phrase such as "Average length" surely no symbol.
    int first = rows;
    while (first > Math.max(2, rows - LAST_ROWS)
        && SUMMARY.matcher(grid.cell(first - 1, column)).matches()) {
      first--;
    }
    if (first < rows
        && IntStream.range(0, first).allMatch(row -> grid.cell(row, column).length() == 1)) {
      throw grid.error(first, ADVICE.replace("total", "summary"));
    }
  }

  /** Returns whether a value is the sum of the others, give or take 2% for rounding. */
  private static boolean isSum(List<Rational> values, int row) {
    Rational total = values.get(row);
    Rational gap = Matrix.sum(values).minus(total).minus(total).times(Rational.of(50));
    return gap.compareTo(total) <= 0 && gap.negate().compareTo(total) <= 0;
  }
}
