package proofs.entropy;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Entropy is at most cross entropy, with equality only against the same distribution. */
public final class Gibbs {
  private Gibbs() {}

  /*@
  // Symbol k has probability p[k] / sum(p, n) in the source and q[k] / total in the model. Where
  // q[k] = 0 < p[k] the cross entropy is infinite and there is nothing to prove.
  public normal_behavior
    requires isSource(p, n) && total > 0 && sum(q, n) <= total;
    requires (\forall \bigint k; 0 <= k < n; at(q, k) >= 0 && (at(p, k) > 0 ==> at(q, k) > 0));
    ensures entropy(p, n) <= crossEntropy(p, q, total, n);
    ensures entropy(p, n) == crossEntropy(p, q, total, n)
        <==> (\forall \bigint k; 0 <= k < n; at(p, k) * total == at(q, k) * sum(p, n));
  model public static pure boolean theorem(\bigint p, \bigint q, \bigint total, \bigint n) {
    gibbsInWeights(p, q, total, n);
    unfoldEntropy(p, n); unfoldCrossEntropy(p, q, total, n);
    scalingKeepsOrder(sum(p, n), entropy(p, n), crossEntropy(p, q, total, n));
    return true;
  }

  // The source (1, 0) against the model (1/4, 1/2).
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint p = pairOf(1, 0);
    \bigint q = pairOf(1, 2);
    theorem(p, q, 4, 2);
    assert at(p, 0) * 4 != at(q, 0) * sum(p, 2);
    assert entropy(p, 2) < crossEntropy(p, q, 4, 2);
    return true;
  }
  @*/
}
