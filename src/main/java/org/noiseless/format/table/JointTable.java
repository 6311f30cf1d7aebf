package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.noiseless.exact.Rational;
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
  private static final Pattern MARGIN = Pattern.compile("(?i)totals?|sum");

  /**
   * Reads a joint law.
   *
   * @throws IllegalArgumentException naming the file and cause, if the table holds none
   */
  public static JointTable of(Grid grid) {
    List<String> header = grid.header();
    for (int column = header.size() - 1; column >= 0; column--) {
      if (Column.WEIGHT.rank(header.get(column)) != -1 && !header.get(0).isBlank()) {
        return byOutcome(grid, column);
      }
    }
    return twoWay(grid);
  }

  private static JointTable byOutcome(Grid grid, int weightColumn) {
    Map<List<String>, Rational> weights = new LinkedHashMap<>();
    for (int row = 0; row < grid.rowCount(); row++) {
      List<String> outcome = without(grid.row(row), weightColumn);
      if (outcome.contains("")) {
        throw grid.error(row, "a variable has no value");
      }
      if (weights.put(outcome, Matrix.weight(grid, row, weightColumn)) != null) {
        throw grid.error(row, "the outcome " + outcome + " is repeated");
      }
    }
    return table(grid, without(grid.header(), weightColumn), weights);
  }

  private static JointTable twoWay(Grid grid) {
    Matrix matrix = Matrix.of(grid);
    List<String> xs = Matrix.orNumbered(matrix.rowLabels(), matrix.rows().size());
    List<String> ys = Matrix.orNumbered(matrix.columnLabels(), matrix.width());
    if (Stream.concat(xs.stream(), ys.stream()).anyMatch(MARGIN.asMatchPredicate())) {
      throw new IllegalArgumentException(
          grid.name() + ": remove the row and column of totals; they would count as values");
    }
    Map<List<String>, Rational> weights = new LinkedHashMap<>();
    for (int x = 0; x < xs.size(); x++) {
      for (int y = 0; y < ys.size(); y++) {
        weights.put(List.of(xs.get(x), ys.get(y)), matrix.rows().get(x).get(y));
      }
    }
    List<String> names = List.of(matrix.corner().split("\\s*[\\\\/]\\s*", -1));
    return table(grid, names.size() == 2 ? names : List.of("X", "Y"), weights);
  }

  private static JointTable table(
      Grid grid, List<String> names, Map<List<String>, Rational> cells) {
    JointDistribution<String> law;
    try {
      law = JointDistribution.of(names, Distribution.of(cells));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(grid.name() + ": " + e.getMessage(), e);
    }
    return new JointTable(
        law,
        Matrix.missesOne(List.copyOf(cells.values()))
            ? Optional.of(
                "%s: the probabilities sum to %s, not 1; they are normalised"
                    .formatted(grid.name(), law.outcomes().totalWeight()))
            : Optional.empty());
  }

  private static List<String> without(List<String> cells, int column) {
    List<String> rest = new ArrayList<>(cells);
    rest.remove(column);
    return rest;
  }
}
