package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Midpoints;
model import org.noiseless.core.Shannon;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.WordIntervals.*;
model import static proofs.lemmas.LengthBounds.*;
model import static proofs.symbol.lemmas.SfeIntervals.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/**
 * The Shannon-Fano-Elias code is prefix-free, and spends from one to two digits more than the
 * entropy.
 */
public final class Sfe {
  private Sfe() {}

  /*@
  // The weights may come in any order.
  public normal_behavior
    requires radix >= 2 && n >= 1 && allPositive(w, n);
    requires areSfeLengths(radix, w, l, n) && areMidpointWords(radix, w, l, v, n);
    ensures isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
  model public static pure boolean theoremPrefixFree(\bigint w, \bigint radix, \bigint l, \bigint v, \bigint n) {
    wordsHoldMidpoints(radix, w, l, v, n);
    wordsWithinShares(radix, w, l, v, n);
    midpointsFollowOn(radix, w, l, v, n);
    wordsFit(radix, l, v, n);
    disjointIsPrefixFree(radix, l, v, n);
    return true;
  }

  // H + 1 <= L < H + 2.
  public normal_behavior
    requires radix >= 2 && n >= 1 && allPositive(w, n) && areSfeLengths(radix, w, l, n);
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) + 1 <= meanLength(w, l, n);
    ensures meanLength(w, l, n) < entropy(w, n) / ln(radix) + 2;
  model public static pure boolean theoremMeanLength(\bigint w, \bigint radix, \bigint l, \bigint n) {
    oneDigitOnlyIfAlone(radix, w, l, n);
    lengthAtLeast(w, radix, l, n, 1);
    if (n == 1) loneSymbolIsWithinTwo(radix, w, l); else lengthBelow(w, radix, l, n, 2);
    return true;
  }

  // The result is the values from the library's three calls. The bound on the total keeps a length within an int.
  public normal_behavior
    requires \nonnullelements(weights);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires radix >= 2 && n >= 1 && allPositive(w, n) && sum(w, n) <= power(radix, 1000000000);
    ensures (\exists \bigint m; areSfeLengths(radix, w, m, n); isCode(radix, m, \result, n)
        && prefixFree(radix, m, \result, n));
  model public static pure \bigint shippedCode(BigInteger[] weights, int radix) {
    \bigint w = snapshot(weights);
    int n = weights.length;
    int[] shannon = Shannon.lengths(weights, radix);
    \bigint s = snapshot(shannon);
    lengthsFitAnInt(radix, w, s, n);
    int[] lengths = Midpoints.lengths(shannon);
    \bigint l = snapshot(lengths);
    oneDigitMoreIsSfe(radix, w, s, l, n);
    \bigint v = snapshot(Midpoints.values(weights, lengths, radix));
    theoremPrefixFree(w, radix, l, v, n);
    theoremMeanLength(w, radix, l, n);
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
    shippedCode(weights, 2);
    return true;
  }
  @*/
}
