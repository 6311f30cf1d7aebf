package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;
import org.noiseless.source.Distribution;
import org.noiseless.source.JointDistribution;

/**
 * A joint law read from a table. Under a header with a weight column, each row is an outcome and
 * every other column is a variable. Any other table is a two-way {@link Matrix}: its rows are X and
 * its columns are Y, unless its corner names them as in {@code sky\wind}.
 *
 * @param law the joint law
 * @param warning present if the weights look like probabilities and do not sum to 1
 */
public record JointTable(JointDistribution<String> law, Optional<String> warning) {
  /**
   * Reads a joint law.
   *
   * @throws IllegalArgumentException naming the file and cause, if the table holds none
   */
  public static JointTable of(Grid grid) {
    return grid.origin()
        .unlessProse(
            () ->
                JointColumns.find(grid)
                    .map(columns -> byOutcome(grid, columns))
                    .orElseGet(() -> twoWay(grid)));
  }

  /** Returns how {@link #of} reads the grid. */
  public static Reading reading(Grid grid) {
    return JointColumns.find(grid)
        .map(columns -> columns.reading(grid))
        .orElseGet(() -> Matrix.of(grid).reading());
  }

  private static JointTable byOutcome(Grid grid, JointColumns columns) {
    if (grid.rowCount() > Limits.MAX_SYMBOLS) {
      throw grid.error(Limits.MAX_SYMBOLS, "more than " + Limits.MAX_SYMBOLS + " outcomes");
    }
    List<List<String>> outcomes = new ArrayList<>();
    List<Rational> weights = new ArrayList<>();
    // A million outcomes share far fewer values, so each is kept once.
    Map<String, String> values = new HashMap<>();
    for (int row = 0; row < grid.rowCount(); row++) {
      List<String> outcome = columns.variablesOf(grid.row(row));
      if (outcome.contains("")) {
        throw grid.error(row, "a variable has no value");
      }
      if (row == grid.rowCount() - 1
          && Totals.isLabel(outcome.get(0))
          && grid.options().layout().isEmpty()) {
        throw grid.error(row, Totals.ADVICE);
      }
      outcome.replaceAll(value -> values.computeIfAbsent(value, Function.identity()));
      outcomes.add(List.copyOf(outcome));
      weights.add(Matrix.weight(grid, row, columns.weight()));
    }
    Alphabet<List<String>> distinct =
        Distinct.rows(
            outcomes, row -> grid.error(row, "the outcome " + outcomes.get(row) + " is repeated"));
    return table(
        grid, columns.variables().stream().map(grid::label).toList(), distinct.symbols(), weights);
  }

  private static JointTable twoWay(Grid grid) {
    Matrix matrix = Matrix.of(grid);
    List<String> xs = Matrix.orNumbered(matrix.rowLabels(), matrix.rows().size());
    List<String> ys = Matrix.orNumbered(matrix.columnLabels(), matrix.width());
    List<List<String>> outcomes =
        xs.stream().flatMap(x -> ys.stream().map(y -> List.of(x, y))).toList();
    List<Rational> weights = matrix.rows().stream().flatMap(List::stream).toList();
    List<String> names = List.of(matrix.corner().split("\\s*[\\\\/]\\s*", -1));
    return table(grid, names.size() == 2 ? names : List.of("X", "Y"), outcomes, weights);
  }

  private static JointTable table(
      Grid grid, List<String> names, List<List<String>> outcomes, List<Rational> weights) {
    JointDistribution<String> law;
    try {
      law = JointDistribution.of(names, Distribution.of(outcomes, weights));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(grid.name() + ": " + e.getMessage(), e);
    }
    return new JointTable(
        law,
        Matrix.missesOne(weights)
            ? Optional.of(
                "%s: the probabilities sum to %s, not 1; they are normalised"
                    .formatted(grid.name(), law.outcomes().totalWeight()))
            : Optional.empty());
  }
}
