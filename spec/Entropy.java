package spec;

/*@
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Entropy, in nats; divide by {@code ln(D)} for base D. Symbol k of a source has probability w[k]
 * over the sum of the weights. A weight of zero multiplies its term away, so 0 ln 0 = 0.
 */
public final class Entropy {
  private Entropy() {}

  /*@
  // n weights, none negative and not all zero.
  public normal_behavior
    ensures \result == (n >= 1 && sum(w, n) > 0 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0));
  model public static pure helper boolean isSource(\bigint w, \bigint n);

  // The sum of -p[k] ln(q[k] / total) over n symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real information(\bigint p, \bigint q, \real total, \bigint n);

  public normal_behavior
    requires total > 0;
    ensures n == 0 ==> information(p, q, total, n) == 0;
    ensures n > 0 ==> information(p, q, total, n)
        == information(p, q, total, n - 1) - at(p, n - 1) * ln(at(q, n - 1) / total);
  model public static pure helper boolean unfoldInformation(\bigint p, \bigint q, \real total, \bigint n);

  // H, the mean of -ln(probability).
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real entropy(\bigint w, \bigint n);

  public normal_behavior
    requires sum(w, n) > 0;
    ensures sum(w, n) * entropy(w, n) == information(w, w, sum(w, n), n);
  model public static pure helper boolean unfoldEntropy(\bigint w, \bigint n);

  // L, the mean of the lengths.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real meanLength(\bigint w, \bigint l, \bigint n);

  public normal_behavior
    requires sum(w, n) > 0;
    ensures sum(w, n) * meanLength(w, l, n) == cost(w, l, n);
  model public static pure helper boolean unfoldMeanLength(\bigint w, \bigint l, \bigint n);

  // The mean under p of -ln(q[k] / total). It is meant only where p[k] > 0 implies q[k] > 0.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real crossEntropy(\bigint p, \bigint q, \real total, \bigint n);

  public normal_behavior
    requires sum(p, n) > 0;
    ensures sum(p, n) * crossEntropy(p, q, total, n) == information(p, q, total, n);
  model public static pure helper boolean unfoldCrossEntropy(\bigint p, \bigint q, \real total, \bigint n);
  @*/
}
