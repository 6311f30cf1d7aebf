package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * A source with memory, over m symbols, as a table for each block length n from 0 to a horizon.
 * {@code at(at(source, n), b)} is the weight with which its first n symbols are the n digits of b
 * in radix m, oldest first. All the tables have one total, the weight of the empty block. A source
 * with rational probabilities has such tables up to any horizon.
 */
public final class Stationary {
  private Stationary() {}

  /*@
  // w[first] + w[first + step] + w[first + 2 step] + ..., with count terms.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint strideSum(\bigint w, \bigint first, \bigint step, \bigint count);

  public normal_behavior
    ensures count == 0 ==> strideSum(w, first, step, count) == 0;
    ensures count > 0 ==> strideSum(w, first, step, count)
        == strideSum(w, first, step, count - 1) + at(w, first + (count - 1) * step);
  model public static pure helper boolean unfoldStrideSum(\bigint w, \bigint first, \bigint step, \bigint count);

  // Write w out row by row. Then v holds the sum of each row.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areRowSums(\bigint v, \bigint w, \bigint rows, \bigint columns);

  public normal_behavior
    ensures areRowSums(v, w, rows, columns)
        == (\forall \bigint r; 0 <= r < rows; at(v, r) == strideSum(w, r * columns, 1, columns));
  model public static pure helper boolean unfoldAreRowSums(\bigint v, \bigint w, \bigint rows, \bigint columns);

  // The same for each column.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean areColumnSums(\bigint v, \bigint w, \bigint rows, \bigint columns);

  public normal_behavior
    ensures areColumnSums(v, w, rows, columns)
        == (\forall \bigint c; 0 <= c < columns; at(v, c) == strideSum(w, c, columns, rows));
  model public static pure helper boolean unfoldAreColumnSums(\bigint v, \bigint w, \bigint rows, \bigint columns);

  // Each table is a law, and summing out the last symbol gives the table before it.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isProcess(\bigint source, \bigint m, \bigint horizon);

  public normal_behavior
    ensures isProcess(source, m, horizon) == (m >= 1 && horizon >= 0
        && (\forall \bigint n; 0 <= n <= horizon; isSource(at(source, n), power(m, n)) : power(m, n))
        && (\forall \bigint n; 0 <= n < horizon;
            areRowSums(at(source, n), at(source, n + 1), power(m, n), m) : power(m, n)));
  model public static pure helper boolean unfoldIsProcess(\bigint source, \bigint m, \bigint horizon);

  // Summing out the first symbol gives the same table: a block has one law wherever it starts.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean isStationary(\bigint source, \bigint m, \bigint horizon);

  public normal_behavior
    ensures isStationary(source, m, horizon) == (isProcess(source, m, horizon)
        && (\forall \bigint n; 0 <= n < horizon;
            areColumnSums(at(source, n), at(source, n + 1), m, power(m, n)) : power(m, n)));
  model public static pure helper boolean unfoldIsStationary(\bigint source, \bigint m, \bigint horizon);

  // The weight of the empty block. A block's probability is its weight over this.
  public normal_behavior
    ensures \result == at(at(source, 0), 0);
  model public static pure helper heap_free \bigint sourceTotal(\bigint source);

  // H(X1, ..., Xn), not divided by n.
  public normal_behavior
    ensures \result == entropy(at(source, n), power(m, n));
  model public static pure helper heap_free \real blockEntropy(\bigint source, \bigint m, \bigint n);

  // The sum of -w[b] ln(w[b] / v[b / m]) over count blocks. Block b / m is block b without its last symbol.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real nextInformation(\bigint w, \bigint v, \bigint m, \bigint count);

  public normal_behavior
    requires m >= 1;
    ensures count == 0 ==> nextInformation(w, v, m, count) == 0;
    ensures count > 0 ==> nextInformation(w, v, m, count) == nextInformation(w, v, m, count - 1)
        + at(w, count - 1) * (ln(at(v, (count - 1) / m)) - ln(at(w, count - 1)));
  model public static pure helper boolean unfoldNextInformation(\bigint w, \bigint v, \bigint m, \bigint count);

  // H(Xn given X1, ..., Xn-1): the mean of -ln(probability of the last symbol, given those before it).
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real nextEntropy(\bigint source, \bigint m, \bigint n);

  public normal_behavior
    requires sourceTotal(source) > 0;
    ensures sourceTotal(source) * nextEntropy(source, m, n)
        == nextInformation(at(source, n), at(source, n - 1), m, power(m, n));
  model public static pure helper boolean unfoldNextEntropy(\bigint source, \bigint m, \bigint n);
  @*/
}
