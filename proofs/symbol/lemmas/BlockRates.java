package proofs.symbol.lemmas;

/*@
model import proofs.symbol.ShannonCode;
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.sameTotals;
model import static proofs.lemmas.LengthBounds.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/** From the mean length of a code for blocks to its rate per symbol. */
public final class BlockRates {
  private BlockRates() {}

  /*@
  // Shannon's length for a weight below the total, of any size.
  public normal_behavior
    requires radix >= 2 && 0 < weight < total;
    ensures \result >= 1 && weight * power(radix, \result - 1) < total && total <= weight * power(radix, \result);
  model public static pure \bigint shannonLength(\bigint weight, \bigint total, \bigint radix) {
    \bigint length = 0;
    \bigint scaled = weight;
    unfoldPower(radix, 0);
    maintaining length >= 0 && scaled > 0 && scaled == weight * power(radix, length);
    maintaining length == 0 ? scaled == weight : weight * power(radix, length - 1) < total;
    decreases total - scaled;
    while (scaled < total) {
      length = length + 1;
      scaled = oneDigitMore(weight, radix, length, scaled);
    }
    return length;
  }

  // One more digit multiplies the scaled weight by the radix.
  public normal_behavior
    requires radix >= 2 && length >= 1 && scaled > 0 && scaled == weight * power(radix, length - 1);
    ensures \result > scaled && \result == weight * power(radix, length);
  model public static pure \bigint oneDigitMore(\bigint weight, \bigint radix, \bigint length, \bigint scaled) {
    unfoldPower(radix, length);
    return radix * scaled;
  }

  // Shannon's lengths for two or more positive weights, of any number and size.
  public normal_behavior
    requires radix >= 2 && n >= 2 && allPositive(w, n);
    ensures areShannonLengths(radix, w, \result, n);
  model public static pure \bigint shannonLengths(\bigint w, \bigint radix, \bigint n) {
    positiveWeightsAreSource(w, n);
    \bigint l = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(l, k) >= 1
        && at(w, k) * power(radix, at(l, k) - 1) < sum(w, n) && sum(w, n) <= at(w, k) * power(radix, at(l, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) l = put(l, i, shannonLength(at(w, i), sum(w, n), radix));
    return l;
  }

  // They depend on the first n weights alone.
  public normal_behavior
    requires n >= 0 && areShannonLengths(radix, copy, l, n) && (\forall \bigint k; 0 <= k < n; at(copy, k) == at(w, k));
    ensures areShannonLengths(radix, w, l, n);
  model public static pure boolean shannonIfEqual(\bigint radix, \bigint w, \bigint copy, \bigint l, \bigint n) {
    return sameTotals(copy, w, l, n);
  }

  // Two or more positive weights have lengths that obey Kraft's inequality with L < H + 1.
  public normal_behavior
    requires radix >= 2 && n >= 2 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0);
    ensures kraft(radix, \result, n) <= 1 && (\forall \bigint k; 0 <= k < n; at(\result, k) >= 1);
    ensures ln(radix) > 0 && meanLength(w, \result, n) < entropy(w, n) / ln(radix) + 1;
  model public static pure \bigint shannonRival(\bigint w, \bigint radix, \bigint n) {
    \bigint l = shannonLengths(w, radix, n);
    ShannonCode.theorem(w, radix, l, n);
    return l;
  }

  // The cheapest lengths for a copy of two or more positive weights have H <= L < H + 1.
  public normal_behavior
    requires radix >= 2 && n >= 2 && optimal(radix, copy, l, n, 0);
    requires (\forall \bigint k; 0 <= k < n; at(w, k) > 0 && at(w, k) == at(copy, k));
    ensures ln(radix) > 0 && entropy(w, n) / ln(radix) <= meanLength(w, l, n) < entropy(w, n) / ln(radix) + 1;
  model public static pure boolean cheapestIsWithinOne(\bigint w, \bigint copy, \bigint radix, \bigint l, \bigint n) {
    positiveWeightsAreSource(w, n);
    \bigint rival = shannonRival(w, radix, n);
    unfoldOptimal(radix, copy, l, n, 0); unfoldFeasible(radix, l, n, 0); unfoldFeasible(radix, rival, n, 0);
    sameTotals(w, copy, l, n); sameTotals(w, copy, rival, n);
    cheaperHasSmallerMean(w, l, rival, n);
    entropyAtMostLength(w, radix, l, n);
    return true;
  }

  // Two or more positive weights make two or more positive blocks, with n times the entropy.
  public normal_behavior
    requires m >= 2 && n >= 1 && (\forall \bigint k; 0 <= k < m; at(w, k) > 0) && areBlocks(blocks, w, m, n);
    ensures power(m, n) >= 2 && (\forall \bigint b; 0 <= b < power(m, n); at(blocks, b) > 0);
    ensures sum(blocks, power(m, n)) == power(sum(w, m), n) && entropy(blocks, power(m, n)) == n * entropy(w, m);
  model public static pure boolean positiveBlocks(\bigint blocks, \bigint w, \bigint m, \bigint n) {
    positiveWeightsAreSource(w, m);
    unfoldPower(m, 0); unfoldPower(m, 1); powerGrows(m, 1, n);
    blocksAtLeast(blocks, w, m, n, 1);
    entropyOfBlocks(blocks, w, m, n);
    return true;
  }

  // Within one digit a block is within 1/n a symbol.
  public normal_behavior
    requires n > 0 && unit > 0 && whole == n * h && whole / unit <= mean < whole / unit + 1;
    ensures h / unit <= mean / n < h / unit + 1 / n;
  model public static pure boolean perSymbol(\real mean, \real whole, \real h, \real unit, \real n) {
    \real digits = h / unit;
    \real slack = 1 / n;
    assert digits * unit == h && slack * n == 1;
    equalFactors(n, h, n, digits * unit);
    divisionKeepsOrder(whole, unit, digits * n);
    divisionKeepsOrder(mean, n, digits); divisionKeepsOrder(mean, n, digits + slack);
    return true;
  }
  @*/
}
