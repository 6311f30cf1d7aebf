package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Cheapest;
model import org.noiseless.core.LongPackageMerge;
model import org.noiseless.core.PackageMerge;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.symbol.lemmas.AllOnes.*;
model import static proofs.symbol.lemmas.CanonicalValues.*;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.CanonicalCodes.*;
model import static spec.Codes.*;
model import static spec.Limits.*;
model import static spec.Optimality.*;
model import static spec.ReservedWords.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The shipped lengths are the cheapest with no codeword longer than a limit. The contracts in core
 * say that they are optimal under the limit; the theorems say what follows.
 */
public final class LengthLimitedOptimal {
  private LengthLimitedOptimal() {}

  /*@
  // Lengths h that are optimal under a limit meet it, and satisfy Kraft's inequality.
  public normal_behavior
    requires limit >= 1 && optimal(radix, w, h, n, limit);
    ensures (\forall \bigint k; 0 <= k < n; 1 <= at(h, k) <= limit) && kraft(radix, h, n) <= 1;
  model public static pure boolean theoremMeetsLimit(\bigint radix, \bigint w, \bigint h, \bigint n, \bigint limit) {
    unfoldOptimal(radix, w, h, n, limit);
    return unfoldFeasible(radix, h, n, limit);
  }

  // No uniquely decipherable code (l, v) that meets the limit costs less.
  public normal_behavior
    requires optimal(radix, w, h, n, limit);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures cost(w, h, n) <= cost(w, l, n);
  model public static pure boolean theoremCheapest(
      \bigint radix, \bigint w, \bigint h, \bigint l, \bigint v, \bigint n, \bigint limit) {
    Mcmillan.theorem(radix, l, v, n);
    unfoldFeasible(radix, l, n, limit);
    return beats(radix, w, h, n, limit, l);
  }

  // If any such code exists, there are n words as long as the limit, which is all that package-merge asks of it.
  public normal_behavior
    requires n >= 1 && isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures limit >= 1 && n <= power(radix, limit);
  model public static pure boolean theoremLimitLeavesRoom(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint limit) {
    Mcmillan.theorem(radix, l, v, n);
    return rivalLeavesRoom(radix, l, n, limit);
  }

  // Add a symbol of weight zero and find optimal lengths h. The canonical code for the others avoids all ones.
  public normal_behavior
    requires radix >= 2 && n >= 0 && limit >= 1 && optimal(radix, w, h, n + 1, limit) && isCanonical(radix, h, v, n);
    ensures avoidsAllOnes(radix, h, v, n, limit);
  model public static pure boolean theoremSpareSymbolAvoidsAllOnes(
      \bigint radix, \bigint w, \bigint h, \bigint v, \bigint n, \bigint limit) {
    theoremMeetsLimit(radix, w, h, n + 1, limit); unfoldKraft(radix, h, n + 1); widthIsPositive(radix, at(h, n));
    canonicalIsPrefixFree(radix, h, v, n); canonicalAvoidsAllOnes(radix, h, v, n, limit);
    return true;
  }

  // No code (l, v) that avoids all ones costs less.
  public normal_behavior
    requires limit >= 1 && at(w, n) == 0 && optimal(radix, w, h, n + 1, limit) && avoidsAllOnes(radix, l, v, n, limit);
    ensures cost(w, h, n) <= cost(w, l, n);
  model public static pure boolean theoremSpareSymbolIsCheapest(
      \bigint radix, \bigint w, \bigint h, \bigint l, \bigint v, \bigint n, \bigint limit) {
    \bigint longer = put(l, n, limit);
    \bigint values = put(v, n, power(radix, limit) - 1);
    allOnesJoinsCode(radix, l, v, n, limit, longer, values); prefixFreeIsDecipherable(radix, longer, values, n + 1);
    theoremCheapest(radix, w, h, longer, values, n + 1, limit);
    zeroWeightIsFree(w, h, n); zeroWeightIsFree(w, longer, n); changeOne(radix, w, l, w, longer, n, n);
    return true;
  }

  // The result is what PackageMerge.lengths returns, for weights in any order and any hint.
  public normal_behavior
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires n >= 1 && countFits(n) && radixFits(radix);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures (\forall \bigint k; 0 <= k < n; 1 <= at(\result, k) <= limit) && kraft(radix, \result, n) <= 1;
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint shippedPackageMerge(
      BigInteger[] weights, int[] hint, int radix, int limit, \bigint l, \bigint v) {
    \bigint w = snapshot(weights);
    theoremLimitLeavesRoom(radix, l, v, weights.length, limit);
    \bigint h = snapshot(PackageMerge.lengths(weights, hint, radix, limit));
    theoremMeetsLimit(radix, w, h, weights.length, limit);
    theoremCheapest(radix, w, h, l, v, weights.length, limit);
    return h;
  }

  // The same for the fast path, which the library takes when the total, once for each level, fits in a long.
  public normal_behavior
    requires (\forall int k; 0 <= k < weights.length; weights[k] >= 0);
    old \bigint w = snapshot(weights);
    old int n = weights.length;
    requires n >= 1 && countFits(n) && radixFits(radix);
    requires sum(w, n) <= Long.MAX_VALUE && (limit < n ==> limit * sum(w, n) <= Long.MAX_VALUE);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures (\forall \bigint k; 0 <= k < n; 1 <= at(\result, k) <= limit) && kraft(radix, \result, n) <= 1;
    ensures cost(w, \result, n) <= cost(w, l, n);
  model public static pure \bigint shippedLongPackageMerge(
      long[] weights, int[] hint, int radix, int limit, \bigint l, \bigint v) {
    \bigint w = snapshot(weights);
    theoremLimitLeavesRoom(radix, l, v, weights.length, limit);
    \bigint h = snapshot(LongPackageMerge.lengths(weights, hint, radix, limit));
    theoremMeetsLimit(radix, w, h, weights.length, limit);
    theoremCheapest(radix, w, h, l, v, weights.length, limit);
    return h;
  }

  // A JPEG table's counts, and a zero. The result is the lengths that its audit takes as best.
  public normal_behavior
    requires \nonnullelements(weights) && (\forall int k; 0 <= k < weights.length; weights[k].value >= 0);
    old \bigint w = snapshot(weights);
    old \bigint n = weights.length - 1;
    requires n >= 0 && countFits(n + 1) && radixFits(radix) && limit >= 1 && n + 1 <= power(radix, limit);
    requires at(w, n) == 0;
    ensures (\exists \bigint v; isCanonical(radix, \result, v, n) && avoidsAllOnes(radix, \result, v, n, limit));
  model public static pure \bigint shippedSpareSymbol(BigInteger[] weights, int[] hint, int radix, int limit) {
    \bigint w = snapshot(weights);
    \bigint n = weights.length - 1;
    \bigint h = snapshot(Cheapest.lengths(weights, hint, radix, limit));
    \bigint v = canonicalValues(radix, h, n);
    theoremSpareSymbolAvoidsAllOnes(radix, w, h, v, n, limit);
    theoremSpareSymbolIsCheapest(radix, w, h, h, v, n, limit);
    return h;
  }

  // The weights 1, 5, 2 against the binary code 0, 10, 11, under a limit of 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeSymbols() {
    int[] hint = new int[0];
    BigInteger[] weights = new BigInteger[3];
    weights[0] = BigInteger.valueOf(1);
    weights[1] = BigInteger.valueOf(5);
    weights[2] = BigInteger.valueOf(2);
    \bigint l = triple(1, 2, 2);
    \bigint h = shippedPackageMerge(weights, hint, 2, 2, l, sampleCode(l));
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeLongs() {
    int[] hint = new int[0];
    long[] weights = new long[3];
    weights[0] = 1;
    weights[1] = 5;
    weights[2] = 2;
    sameTotals(triple(1, 5, 2), snapshot(weights), 0, 3);
    \bigint l = triple(1, 2, 2);
    \bigint h = shippedLongPackageMerge(weights, hint, 2, 2, l, sampleCode(l));
    return true;
  }

  // The counts 5 and 2 in binary, under a limit of 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceSpareSymbol() {
    int[] hint = new int[0];
    BigInteger[] weights = new BigInteger[3];
    weights[0] = BigInteger.valueOf(5);
    weights[1] = BigInteger.valueOf(2);
    weights[2] = BigInteger.valueOf(0);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2);
    \bigint h = shippedSpareSymbol(weights, hint, 2, 2);
    return true;
  }
  @*/
}
