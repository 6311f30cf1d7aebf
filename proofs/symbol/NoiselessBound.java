package proofs.symbol;

/*@
model import proofs.entropy.Gibbs;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.LengthBounds.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** No uniquely decipherable code has a mean length below the entropy. */
public final class NoiselessBound {
  private NoiselessBound() {}

  /*@
  // Symbol k has weight w[k] and the codeword of length l[k] and value v[k].
  public normal_behavior
    requires isSource(w, n) && isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) <= meanLength(w, l, n);
    ensures entropy(w, n) / ln(radix) == meanLength(w, l, n)
        <==> (\forall \bigint k; 0 <= k < n; at(w, k) == sum(w, n) * width(radix, at(l, k)));
  model public static pure boolean theorem(\bigint w, \bigint radix, \bigint l, \bigint v, \bigint n) {
    Mcmillan.theorem(radix, l, v, n);
    entropyAtMostLength(w, radix, l, n);
    entropyEqualsLength(w, radix, l, n);
    return true;
  }

  // The real lengths -log(q[k] / total) have the Kraft sum sum(q, n) / total, and their mean is the
  // cross entropy. The lengths -log p have mean H, and any others that obey Kraft's inequality have more.
  public normal_behavior
    requires radix >= 2 && isSource(w, n) && total > 0 && sum(q, n) <= total;
    requires (\forall \bigint k; 0 <= k < n; at(q, k) >= 0 && (at(w, k) > 0 ==> at(q, k) > 0));
    ensures ln(radix) > 0 && crossEntropy(w, w, sum(w, n), n) / ln(radix) == entropy(w, n) / ln(radix);
    ensures entropy(w, n) / ln(radix) <= crossEntropy(w, q, total, n) / ln(radix);
    ensures entropy(w, n) / ln(radix) == crossEntropy(w, q, total, n) / ln(radix)
        <==> (\forall \bigint k; 0 <= k < n; at(w, k) * total == at(q, k) * sum(w, n));
  model public static pure boolean theoremRelaxed(\bigint w, \bigint radix, \bigint q, \bigint total, \bigint n) {
    lnIsPositive(radix);
    Gibbs.theorem(w, w, sum(w, n), n);
    Gibbs.theorem(w, q, total, n);
    commonDivisorKeepsOrder(entropy(w, n), crossEntropy(w, q, total, n), ln(radix));
    return true;
  }

  // The code 0, 10, 11 on the weights 2, 1, 1 meets the bound.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    \bigint w = put(put(put(0, 0, 2), 1, 1), 2, 1);
    \bigint l = put(put(put(0, 0, 1), 1, 2), 2, 2);
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2); unfoldSum(w, 3);
    unfoldWidth(2, 0); unfoldWidth(2, 1); unfoldWidth(2, 2);
    theorem(w, 2, l, sampleCode(l), 3);
    assert entropy(w, 3) / ln(2) == meanLength(w, l, 3);
    return true;
  }

  // The weights 3, 1 against the lengths -log(2/3) and -log(1/3).
  public normal_behavior
    ensures true;
  model public static pure boolean instanceRelaxed() {
    theoremRelaxed(pairOf(3, 1), 2, pairOf(2, 1), 3, 2);
    return true;
  }
  @*/
}
