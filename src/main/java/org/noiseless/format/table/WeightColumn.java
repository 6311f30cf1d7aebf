package org.noiseless.format.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.noiseless.exact.Rational;

/** The weights of a symbol table, and whether they are meant to sum to 1. */
record WeightColumn(List<Rational> values, boolean areProbabilities) {
  private static final Rational HUNDREDTH = Rational.of(1, 100);

  static WeightColumn read(Grid grid, int column, String heading) {
    String key = Column.key(heading);
    boolean inPercent = heading.contains("%") || key.startsWith("percent");
    List<Rational> values = new ArrayList<>(grid.rowCount());
    boolean percentSigns = false;
    int bareAboveOne = -1;
    for (int row = 0; row < grid.rowCount(); row++) {
      String cell = grid.cell(row, column);
      if (cell.isBlank()) {
        throw grid.error(row, "the weight is missing; write 0 for a symbol that never occurs");
      }
      Rational weight = grid.number(row, column, cell);
      if (weight.signum() < 0) {
        throw grid.error(row, "the weight " + SymbolText.show(cell) + " is negative");
      }
      if (cell.contains("%")) {
        percentSigns = true;
      } else if (inPercent) {
        weight = weight.times(HUNDREDTH);
      } else if (bareAboveOne == -1 && weight.compareTo(Rational.ONE) > 0) {
        bareAboveOne = row;
      }
      values.add(weight);
    }
    if (percentSigns && bareAboveOne != -1) {
      throw grid.error(bareAboveOne, "this weight has no percent sign, but others have one");
    }
    if (values.stream().allMatch(weight -> weight.signum() == 0)) {
      throw new IllegalArgumentException(grid.name() + ": all weights are zero");
    }
    boolean byHeading = inPercent || key.startsWith("p") || key.contains("prob");
    boolean byLook = bareAboveOne == -1 && !values.stream().allMatch(Rational::isInteger);
    return new WeightColumn(
        Collections.unmodifiableList(values), byHeading || percentSigns || byLook);
  }
}
