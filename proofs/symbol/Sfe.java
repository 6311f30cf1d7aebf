package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Midpoints;
model import org.noiseless.core.Shannon;
model import static proofs.lemmas.Powers.*;
model import static proofs.symbol.lemmas.SfeIntervals.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The Shannon-Fano-Elias code is prefix-free, and spends from one to two digits more than the
 * entropy.
 */
public final class Sfe {
  private Sfe() {}

  /*@
  // The shipped lengths are the ceiling of -log p, plus 1. The bound on the total keeps them within an int.
  public normal_behavior
    requires (\forall int k; 0 <= k < weights.length; weights[k] != null && weights[k].value > 0);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires radix >= 2 && n >= 1 && sum(w, n) <= power(radix, 1000000000);
    ensures \result.length == n && sum(w, n) > 0;
    ensures (\forall int k; 0 <= k < n; \result[k] >= 1 && at(w, k) * power(radix, \result[k] - 1) >= sum(w, n));
    ensures (\forall int k; 0 <= k < n && \result[k] >= 2; at(w, k) * power(radix, \result[k] - 2) < sum(w, n));
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) + 1 <= meanLength(w, snapshot(\result), n);
    ensures meanLength(w, snapshot(\result), n) < entropy(w, n) / ln(radix) + 2;
  model public static pure int[] theoremLengths(BigInteger[] weights, int radix) {
    \bigint w = snapshot(weights);
    int[] shannon = Shannon.lengths(weights, radix);
    \bigint s = snapshot(shannon);
    lengthsFitAnInt(radix, w, s, weights.length);
    int[] lengths = Midpoints.lengths(shannon);
    oneDigitMore(radix, w, s, snapshot(lengths), weights.length);
    meanIsWithinTwo(radix, w, snapshot(lengths), weights.length);
    return lengths;
  }

  // With those lengths or any greater, the shipped words are prefix-free. The result gives their values.
  // Each is the first digits of its midpoint, (2 * sum(w, k) + w[k]) / (2 * sum(w, n)).
  // Any ratio a / b is the one digit a in radix b, so it is written fraction(b, 1, a).
  public normal_behavior
    requires (\forall int k; 0 <= k < weights.length; weights[k] != null && weights[k].value > 0);
    old \bigint w = snapshot(weights);
    old \bigint l = snapshot(lengths);
    old int n = weights.length;
    requires radix >= 2 && n >= 1 && lengths.length == n && sum(w, n) > 0;
    requires (\forall int k; 0 <= k < n; lengths[k] >= 1 && at(w, k) * power(radix, lengths[k] - 1) >= sum(w, n));
    ensures isCode(radix, l, \result, n) && prefixFree(radix, l, \result, n);
    ensures (\forall \bigint k; 0 <= k < n;
        fraction(radix, at(l, k), at(\result, k)) <= fraction(2 * sum(w, n), 1, 2 * sum(w, k) + at(w, k))
        && fraction(2 * sum(w, n), 1, 2 * sum(w, k) + at(w, k)) < fraction(radix, at(l, k), at(\result, k) + 1));
  model public static pure \bigint theoremWords(BigInteger[] weights, int[] lengths, int radix) {
    \bigint v = snapshot(Midpoints.values(weights, lengths, radix));
    midpointsArePrefixFree(radix, snapshot(weights), snapshot(lengths), v, weights.length);
    return v;
  }

  // The weights 3, 1 in binary.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoWeights() {
    BigInteger[] weights = new BigInteger[2];
    weights[0] = BigInteger.valueOf(3); weights[1] = BigInteger.valueOf(1);
    \bigint w = snapshot(weights);
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); powerGrows(2, 2, 1000000000);
    int[] lengths = theoremLengths(weights, 2);
    theoremWords(weights, lengths, 2);
    return true;
  }
  @*/
}
