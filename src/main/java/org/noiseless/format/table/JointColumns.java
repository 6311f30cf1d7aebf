package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.noiseless.format.table.ReadOptions.Arrangement;

/** The columns of a joint table that has one outcome to a row. */
record JointColumns(int weight, List<Integer> variables, List<String> notes) {
  /** Finds the columns, or nothing if the table is two-way. */
  static Optional<JointColumns> find(Grid grid) {
    if (grid.options().is(Arrangement.MATRIX)) {
      return Optional.empty();
    }
    Optional<Integer> weight =
        grid.options().columns().column(grid, Column.WEIGHT).or(() -> byHeading(grid));
    if (weight.isEmpty()) {
      checkNotSideways(grid);
    }
    return weight.map(column -> around(grid, column));
  }

  List<String> variablesOf(List<String> row) {
    List<String> values = new ArrayList<>(variables.size());
    for (int column : variables) {
      values.add(row.get(column));
    }
    return values;
  }

  Reading reading(Grid grid) {
    Map<String, Integer> roles = new LinkedHashMap<>();
    variables.forEach(column -> roles.put("variable " + (roles.size() + 1), column));
    roles.put("weight", weight);
    return grid.reading(roles, notes);
  }

  private static Optional<Integer> byHeading(Grid grid) {
    List<String> header = grid.header();
    Optional<Integer> last =
        IntStream.range(0, header.size())
            .filter(column -> isWeight(grid, column) && !header.get(0).isBlank())
            .boxed()
            .reduce((first, second) -> second);
    // Among the letters o, p and q, or under a corner such as X\Y, p may be a value.
    if (last.filter(column -> header.get(column).length() == 1).isPresent()
        && grid.options().layout().isEmpty()
        && (header.get(0).contains("\\")
            || IntStream.range(1, header.size())
                .anyMatch(
                    column ->
                        header.get(column).matches("(?i)[oq]")
                            && Looks.of(grid, column).likeNumbers()))) {
      throw grid.origin()
          .error(
              "p could head the weights (--layout=rows) or be a value in a two-way table (--layout=matrix)");
    }
    return last.or(
        () ->
            Roles.byHeading(grid, Column.WEIGHT).stream()
                .filter(column -> header.get(column).length() > 2 && !header.get(0).isBlank())
                .findFirst());
  }

  private static boolean isWeight(Grid grid, int column) {
    return Column.WEIGHT.rank(grid.heading(column)) != -1;
  }

  private static JointColumns around(Grid grid, int weight) {
    Set<Integer> ignored = grid.options().columns().ignored(grid);
    List<Integer> variables = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int column = 0; column < grid.columnCount(); column++) {
      if (column == weight || ignored.contains(column)) {
        continue;
      }
      boolean rival = isWeight(grid, column) && !grid.options().columns().settles(Column.WEIGHT);
      if (rival && grid.columnCount() > 2 && Shares.agree(grid, weight, column)) {
        notes.add(grid.show(column) + " agrees with the weights");
      } else {
        variables.add(column);
        if (rival) {
          notes.add(
              grid.show(column)
                  + " is read as a variable; --columns=weight=HEADING picks the weights");
        }
      }
    }
    if (variables.isEmpty()) {
      throw grid.origin().error("the table has weights and no variable");
    }
    return new JointColumns(weight, variables, notes);
  }

  /** Rows x, y and p would otherwise be three values of one variable. */
  private static void checkNotSideways(Grid grid) {
    int last = grid.rowCount() - 1;
    if (grid.options().layout().isEmpty()
        && Column.WEIGHT.rank(grid.cell(last, 0)) != -1
        && !grid.column(0).contains("o")) {
      throw grid.error(
          last,
          "this could be the weights of a sideways table (--layout=sideways) or a row of a"
              + " two-way table (--layout=matrix)");
    }
  }
}
