package org.noiseless.format.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.noiseless.source.Alphabet;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;

/**
 * Reads a {@link Matrix} as a Markov source: a column for each next symbol and a row for each
 * context. A row's label spells its context. Without labels, k columns and k^m rows make a source
 * of order m, the contexts being in dictionary order.
 */
public final class TransitionTable {
  private TransitionTable() {}

  /**
   * Returns the source.
   *
   * @throws IllegalArgumentException if the shape or a label fits no source, or as {@link
   *     MarkovSource#of(Map)} does
   */
  public static MarkovSource<String> source(Matrix matrix) {
    boolean square = matrix.rows().size() == matrix.width();
    List<String> labels =
        matrix.columnLabels().isEmpty() && square ? matrix.rowLabels() : matrix.columnLabels();
    Alphabet<String> symbols = Alphabet.of(Matrix.orNumbered(labels, matrix.width()));
    List<List<String>> contexts =
        matrix.rowLabels().isEmpty()
            ? allContexts(symbols.symbols(), matrix.rows().size())
            : matrix.rowLabels().stream().map(label -> context(label, symbols)).toList();
    Map<List<String>, Distribution<String>> rows = new LinkedHashMap<>();
    for (int row = 0; row < contexts.size(); row++) {
      if (rows.put(contexts.get(row), Distribution.of(symbols, matrix.rows().get(row))) != null) {
        throw new IllegalArgumentException("the context " + contexts.get(row) + " has two rows");
      }
    }
    return MarkovSource.of(rows);
  }

  private static List<String> context(String label, Alphabet<String> symbols) {
    List<String> letters = label.codePoints().mapToObj(Character::toString).toList();
    return Stream.of(List.of(label), List.of(label.split(" +", -1)), letters)
        .filter(context -> context.stream().allMatch(symbol -> symbols.indexOf(symbol) != -1))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the row label %s is not made of the column labels %s"
                        .formatted(SymbolText.show(label), symbols.symbols())));
  }

  private static List<List<String>> allContexts(List<String> symbols, int count) {
    int order = 0;
    long contexts = 1;
    for (; contexts < count && symbols.size() > 1; contexts *= symbols.size()) {
      order++;
    }
    if (contexts != count) {
      throw new IllegalArgumentException(
          "a transition matrix with %d columns needs %d rows, or a power of that, not %d"
              .formatted(symbols.size(), symbols.size(), count));
    }
    return order == 0 ? List.of(List.of()) : Distribution.uniform(symbols).blocks(order).symbols();
  }
}
