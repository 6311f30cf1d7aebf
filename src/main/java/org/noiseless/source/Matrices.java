package org.noiseless.source;

import java.util.ArrayList;
import java.util.List;
import org.noiseless.exact.Rational;

/** Turns a matrix of weights into one distribution a row. */
final class Matrices {
  private Matrices() {}

  static <S> List<Distribution<S>> rows(
      List<?> rowLabels, List<S> columnLabels, List<List<Rational>> matrix) {
    if (matrix.size() != rowLabels.size()) {
      throw new IllegalArgumentException(
          "the matrix needs " + rowLabels.size() + " rows, not " + matrix.size());
    }
    Alphabet<S> columns = Alphabet.of(columnLabels);
    List<Distribution<S>> rows = new ArrayList<>();
    for (int row = 0; row < matrix.size(); row++) {
      try {
        rows.add(Distribution.of(columns, matrix.get(row)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "in the row of '" + rowLabels.get(row) + "', " + e.getMessage(), e);
      }
    }
    return List.copyOf(rows);
  }
}
