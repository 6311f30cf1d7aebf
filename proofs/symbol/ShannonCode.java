package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Shannon;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.LengthBounds.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/** Shannon's lengths are those of a code, and come within one digit of the entropy. */
public final class ShannonCode {
  private ShannonCode() {}

  /*@
  // They obey Kraft's inequality, and H <= L < H + 1.
  public normal_behavior
    requires radix >= 2 && n >= 2 && allPositive(w, n) && areShannonLengths(radix, w, l, n);
    ensures kraft(radix, l, n) <= 1;
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) <= meanLength(w, l, n);
    ensures meanLength(w, l, n) < entropy(w, n) / ln(radix) + 1;
  model public static pure boolean theorem(\bigint w, \bigint radix, \bigint l, \bigint n) {
    positiveWeightsAreSource(w, n);
    unfoldPower(radix, 0);
    longLengthsObeyKraft(w, radix, l, n);
    entropyAtMostLength(w, radix, l, n);
    lengthBelow(w, radix, l, n, 1);
    return true;
  }

  // The length of any symbol k is the ceiling of -log p: in nats, -ln p lies between l - 1 and l digits.
  public normal_behavior
    requires radix >= 2 && n >= 2 && allPositive(w, n) && areShannonLengths(radix, w, l, n) && 0 <= k < n;
    ensures (at(l, k) - 1) * ln(radix) < ln(sum(w, n)) - ln(at(w, k)) <= at(l, k) * ln(radix);
  model public static pure boolean theoremCeiling(\bigint w, \bigint radix, \bigint l, \bigint n, \bigint k) {
    positiveWeightsAreSource(w, n);
    leastExponentIsCeiling(at(w, k), sum(w, n), radix, at(l, k));
    return true;
  }

  // The result is what Shannon.lengths returns. The bound on the total keeps a length within an int.
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires radix >= 2 && n >= 2 && allPositive(w, n) && sum(w, n) <= power(radix, 1000000000);
    ensures areShannonLengths(radix, w, \result, n);
  model public static pure \bigint shippedLengths(BigInteger[] weights, int radix) {
    \bigint w = snapshot(weights);
    \bigint l = snapshot(Shannon.lengths(weights, radix));
    theorem(w, radix, l, weights.length);
    return l;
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
    \bigint l = shippedLengths(weights, 2);
    theoremCeiling(w, 2, l, 2, 0);
    return true;
  }
  @*/
}
