package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Shannon;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.symbol.lemmas.LengthBounds.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The shipped Shannon lengths are those of a code, and come within one digit of the entropy. */
public final class ShannonCode {
  private ShannonCode() {}

  /*@
  // The result is what Shannon.lengths returns. The bound on the total keeps a length within an int.
  public normal_behavior
    requires radix >= 2 && n == weights.length && n >= 2;
    requires (\forall int k; 0 <= k < weights.length; weights[k] != null);
    requires (\forall int k; 0 <= k < n; weights[k].value == at(w, k) && at(w, k) > 0);
    requires sum(w, n) <= power(radix, 1000000000);
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) >= 1
        && at(w, k) * power(radix, at(\result, k) - 1) < sum(w, n)
        && sum(w, n) <= at(w, k) * power(radix, at(\result, k)));
    ensures kraft(radix, \result, n) <= 1;
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) <= meanLength(w, \result, n);
    ensures meanLength(w, \result, n) < entropy(w, n) / ln(radix) + 1;
  model public static pure \bigint theorem(BigInteger[] weights, \bigint w, int n, int radix) {
    \bigint given = snapshot(weights);
    sameInformation(given, w, w, w, 1, n);
    positiveWeightsAreSource(w, n);
    unfoldPower(radix, 0);
    \bigint l = snapshot(Shannon.lengths(weights, radix));
    longLengthsObeyKraft(w, radix, l, n);
    entropyAtMostLength(w, radix, l, n);
    lengthBelow(w, radix, l, n, 1);
    return l;
  }

  // The weights 3, 1 in binary.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorem() {
    BigInteger[] weights = new BigInteger[2];
    weights[0] = BigInteger.valueOf(3);
    weights[1] = BigInteger.valueOf(1);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); powerGrows(2, 2, 1000000000);
    \bigint l = theorem(weights, pairOf(3, 1), 2, 2);
    return true;
  }
  @*/
}
