package proofs;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Midpoints;
model import org.noiseless.core.Shannon;
model import static proofs.lemmas.Cumulative.*;
model import static proofs.lemmas.Powers.*;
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
  // Entry 0 of the result names the lengths that the shipped code finds, and entry 1 the values.
  // The bound on the total keeps a length within an int.
  public normal_behavior
    requires (\forall int k; 0 <= k < weights.length; weights[k] != null && weights[k].value > 0);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    old \bigint total = sum(snapshot(weights), weights.length);
    requires radix >= 2 && n >= 1 && total <= power(radix, 1000000000);
    // Each length is the ceiling of -log p, plus 1.
    ensures (\forall \bigint k; 0 <= k < n; at(w, k) * power(radix, at(at(\result, 0), k) - 1) >= total
        && (at(at(\result, 0), k) == 1 || at(w, k) * power(radix, at(at(\result, 0), k) - 2) < total));
    // Each word is the first digits of the midpoint, (2 * sum(w, k) + w[k]) / (2 * total).
    ensures (\forall \bigint k; 0 <= k < n;
        fraction(radix, at(at(\result, 0), k), at(at(\result, 1), k)) * (2 * total) <= 2 * sum(w, k) + at(w, k)
        && 2 * sum(w, k) + at(w, k) < fraction(radix, at(at(\result, 0), k), at(at(\result, 1), k) + 1) * (2 * total));
    ensures isCode(radix, at(\result, 0), at(\result, 1), n) && prefixFree(radix, at(\result, 0), at(\result, 1), n);
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) + 1 <= meanLength(w, at(\result, 0), n);
    ensures meanLength(w, at(\result, 0), n) < entropy(w, n) / ln(radix) + 2;
  model public static pure \bigint theorem(BigInteger[] weights, int radix) {
    \bigint w = snapshot(weights);
    int n = weights.length;
    int[] shannon = Shannon.lengths(weights, radix);
    \bigint s = snapshot(shannon);
    lengthsFitAnInt(radix, w, s, n);
    int[] lengths = Midpoints.lengths(shannon);
    \bigint l = snapshot(lengths);
    \bigint v = snapshot(Midpoints.values(weights, lengths, radix));
    oneDigitMore(radix, w, s, l, n);
    midpointsArePrefixFree(radix, w, l, v, n);
    meanIsWithinTwo(radix, w, l, n);
    return put(put(0, 0, l), 1, v);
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
    theorem(weights, 2);
    return true;
  }
  @*/
}
