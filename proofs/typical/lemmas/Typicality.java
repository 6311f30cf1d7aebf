package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.typical.lemmas.BlockSets.*;
model import static proofs.typical.lemmas.BlockVariance.*;
model import static spec.BlockCoders.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The typical blocks of independent symbols hold nearly all the probability. */
public final class Typicality {
  private Typicality() {}

  /*@
  // The typical set exists.
  public normal_behavior
    requires isSource(w, m) && n >= 1 && areBlocks(blocks, w, m, n);
    ensures isTypicalSet(\result, blocks, w, m, n, epsilon);
  model public static pure \bigint typicalSet(\bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    \bigint typical = 0;
    \real total = power(sum(w, m), n);
    powerIsPositive(m, n);
    maintaining 0 <= i <= power(m, n) && (\forall \bigint b; 0 <= b < i;
        at(typical, b) == (isTypical(at(blocks, b), total, n, entropy(w, m), epsilon) ? 1 : 0));
    decreases power(m, n) - i;
    for (\bigint i = 0; i < power(m, n); i = i + 1) {
      typical = put(typical, i, isTypical(at(blocks, i), total, n, entropy(w, m), epsilon) ? 1 : 0);
    }
    return typical;
  }

  // Typicality without division: the information of the block is within n epsilon of n h.
  public normal_behavior
    requires total > 0 && n > 0;
    ensures isTypical(weight, total, n, h, epsilon)
        <==> weight > 0 && n * h - n * epsilon <= ln(total) - ln(weight) <= n * h + n * epsilon;
  model public static pure boolean typicalInformationIsNearMean(
      \real weight, \real total, \bigint n, \real h, \real epsilon) {
    unfoldIsTypical(weight, total, n, h, epsilon);
    if (weight > 0) {
      lnOfQuotient(weight, total);
      divisionKeepsOrder(-ln(weight / total), n, h - epsilon);
      divisionKeepsOrder(-ln(weight / total), n, h + epsilon);
    }
    return true;
  }

  // A weight outside the radius adds at least its share of the squared radius.
  public normal_behavior
    requires weight >= 0 && radius > 0;
    ensures weight * d * d >= 0;
    ensures weight == 0 || d < -radius || d > radius ==> weight * d * d >= radius * radius * weight;
  model public static pure boolean farTermIsLarge(\real weight, \real d, \real radius) {
    assert d * d >= 0 && (d < -radius || d > radius ==> d * d >= radius * radius);
    if (weight > 0) { scalingKeepsOrder(weight, d * d, 0); scalingKeepsOrder(weight, d * d, radius * radius); }
    return true;
  }

  // One step of Chebyshev's inequality. The result is the weight of block i if it is atypical, else 0.
  public normal_behavior
    requires total > 0 && n > 0 && i >= 0 && at(blocks, i) >= 0;
    requires centre == n * h && radius == n * epsilon && radius > 0;
    ensures \result == (isTypical(at(blocks, i), total, n, h, epsilon) ? 0 : at(blocks, i));
    ensures spread(blocks, total, centre, i + 1) >= spread(blocks, total, centre, i) + radius * radius * \result;
  model public static pure \bigint atypicalBlockAddsSpread(
      \bigint blocks, \real total, \bigint n, \real h, \real epsilon, \real centre, \real radius, \bigint i) {
    typicalInformationIsNearMean(at(blocks, i), total, n, h, epsilon);
    farTermIsLarge(at(blocks, i), symbolAddsSpread(blocks, total, centre, i), radius);
    return isTypical(at(blocks, i), total, n, h, epsilon) ? 0 : at(blocks, i);
  }

  // Chebyshev's inequality. The result is the weight of the atypical blocks.
  public normal_behavior
    requires total > 0 && n > 0 && size >= 0 && centre == n * h && radius == n * epsilon && radius > 0;
    requires (\forall \bigint b; 0 <= b < size;
        at(blocks, b) >= 0 && at(typical, b) == (isTypical(at(blocks, b), total, n, h, epsilon) ? 1 : 0));
    ensures \result == sum(blocks, size) - cost(blocks, typical, size);
    ensures radius * radius * \result <= spread(blocks, total, centre, size);
  model public static pure \bigint atypicalWeightIsWithinSpread(\bigint typical, \bigint blocks, \real total,
      \bigint n, \real h, \real epsilon, \real centre, \real radius, \bigint size) {
    \bigint outside = 0;
    unfoldSum(blocks, 0); unfoldCost(blocks, typical, 0); unfoldSpread(blocks, total, centre, 0);
    maintaining 0 <= i <= size && outside == sum(blocks, i) - cost(blocks, typical, i);
    maintaining radius * radius * outside <= spread(blocks, total, centre, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(blocks, i + 1); memberAddsItsWeight(blocks, typical, 0, i);
      outside = outside + atypicalBlockAddsSpread(blocks, total, n, h, epsilon, centre, radius, i);
    }
    return outside;
  }

  // Chebyshev's inequality, divided by the total and by the squared radius.
  public normal_behavior
    requires total > 0 && n > 0 && epsilon > 0 && radius == n * epsilon && wide == n * narrow;
    requires total * share == inside && radius * radius * (total - inside) <= total * wide;
    ensures n * epsilon * epsilon > 0 && share >= 1 - narrow / (n * epsilon * epsilon);
  model public static pure boolean atypicalShareIsSmall(
      \real share, \real inside, \real total, \real n, \real epsilon, \real radius, \real wide, \real narrow) {
    \real unit = n * epsilon * epsilon;
    assert unit > 0;
    \real missed = 1 - share;
    distribute(total, share, missed, 1);
    sameFactor(radius * radius, total - inside, total * missed);
    scalingKeepsOrder(total, wide, radius * radius * missed);
    equalFactors(radius * radius, missed, n * unit, missed);
    scalingKeepsOrder(n, narrow, unit * missed);
    divisionKeepsOrder(narrow, unit, missed);
    return true;
  }

  // The typical blocks have probability at least 1 - sigma^2 / (n epsilon^2).
  public normal_behavior
    requires epsilon > 0 && isTypicalSet(typical, blocks, w, m, n, epsilon);
    ensures n * epsilon * epsilon > 0;
    ensures probabilityOfSet(blocks, typical, power(m, n)) >= 1 - variance(w, m) / (n * epsilon * epsilon);
  model public static pure boolean typicalBlocksAreLikely(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    \bigint size = power(m, n);
    \real total = power(sum(w, m), n);
    \real radius = n * epsilon;
    entropyOfBlocks(blocks, w, m, n);
    varianceOfBlocks(blocks, w, m, n);
    unfoldVariance(blocks, size);
    atypicalWeightIsWithinSpread(
        typical, blocks, total, n, entropy(w, m), epsilon, entropy(blocks, size), radius, size);
    probabilityIsShareOfWeight(blocks, typical, size);
    atypicalShareIsSmall(probabilityOfSet(blocks, typical, size), cost(blocks, typical, size), total, n, epsilon,
        radius, variance(blocks, size), variance(w, m));
    return true;
  }

  // The typical set is an equipartition, for any delta that covers the other blocks.
  public normal_behavior
    requires isTypicalSet(typical, blocks, w, m, n, epsilon);
    requires probabilityOfSet(blocks, typical, power(m, n)) >= 1 - delta;
    ensures isEquipartition(typical, blocks, power(m, n), n, entropy(w, m), epsilon, delta);
  model public static pure boolean typicalSetIsEquipartition(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon, \real delta) {
    entropyOfBlocks(blocks, w, m, n);
    return true;
  }

  // Chebyshev's bound is such a delta.
  public normal_behavior
    requires epsilon > 0 && isTypicalSet(typical, blocks, w, m, n, epsilon);
    ensures isEquipartition(typical, blocks, power(m, n), n, entropy(w, m), epsilon, chebyshevBound(w, m, n, epsilon));
  model public static pure boolean independenceGivesEquipartition(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    typicalBlocksAreLikely(typical, blocks, w, m, n, epsilon);
    unfoldChebyshevBound(w, m, n, epsilon);
    typicalSetIsEquipartition(typical, blocks, w, m, n, epsilon, chebyshevBound(w, m, n, epsilon));
    return true;
  }
  @*/
}
