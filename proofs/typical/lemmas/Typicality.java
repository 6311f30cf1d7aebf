package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.BlockEntropy.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.typical.lemmas.BlockVariance.*;
model import static spec.Blocks.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Counting and weighing the typical blocks. */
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
  model public static pure boolean typicalInformation(\real weight, \real total, \bigint n, \real h, \real epsilon) {
    unfoldIsTypical(weight, total, n, h, epsilon);
    if (weight > 0) {
      lnOfQuotient(weight, total);
      divisionKeepsOrder(-ln(weight / total), n, h - epsilon);
      divisionKeepsOrder(-ln(weight / total), n, h + epsilon);
    }
    return true;
  }

  // The member of a set with the least or the greatest weight; -1 if the set is empty.
  public normal_behavior
    requires size >= 0 && (\forall \bigint b; 0 <= b < size; 0 <= at(members, b) <= 1);
    ensures -1 <= \result < size && (\result < 0 ? sum(members, size) == 0 : at(members, \result) == 1);
    ensures (\forall \bigint b; 0 <= b < size && at(members, b) == 1;
        \result >= 0 && (lightest ? at(blocks, \result) <= at(blocks, b) : at(blocks, \result) >= at(blocks, b)));
  model public static pure \bigint extremeMember(\bigint members, \bigint blocks, \bigint size, boolean lightest) {
    \bigint best = -1;
    unfoldSum(members, 0);
    maintaining 0 <= i <= size && -1 <= best < i && (best < 0 ? sum(members, i) == 0 : at(members, best) == 1);
    maintaining (\forall \bigint b; 0 <= b < i && at(members, b) == 1;
        best >= 0 && (lightest ? at(blocks, best) <= at(blocks, b) : at(blocks, best) >= at(blocks, b)));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(members, i + 1);
      if (at(members, i) == 1 && (best < 0 || lightest == (at(blocks, i) < at(blocks, best)))) best = i;
    }
    return best;
  }

  // One more block adds its weight to that of a set if it is a member, and nothing otherwise.
  public normal_behavior
    requires i >= 0 && 0 <= at(members, i) <= 1;
    ensures cost(blocks, members, i + 1) == cost(blocks, members, i) + (at(members, i) == 1 ? at(blocks, i) : 0);
    ensures each * sum(members, i + 1) == each * sum(members, i) + (at(members, i) == 1 ? each : 0);
  model public static pure boolean addMember(\bigint blocks, \bigint members, \bigint each, \bigint i) {
    unfoldCost(blocks, members, i + 1); unfoldSum(members, i + 1);
    return true;
  }

  // Members that each weigh at least so much cannot be many.
  public normal_behavior
    requires size >= 0 && (\forall \bigint b; 0 <= b < size;
        at(blocks, b) >= 0 && 0 <= at(members, b) <= 1 && (at(members, b) == 1 ==> at(blocks, b) >= each));
    ensures each * sum(members, size) <= sum(blocks, size);
  model public static pure boolean heavyMembersAreFew(\bigint blocks, \bigint members, \bigint each, \bigint size) {
    unfoldSum(blocks, 0); unfoldSum(members, 0);
    maintaining 0 <= i <= size && each * sum(members, i) <= sum(blocks, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldSum(blocks, i + 1); addMember(blocks, members, each, i); }
    return true;
  }

  // A chosen block is atypical, or weighs no more than the heaviest typical one.
  public normal_behavior
    requires size >= 0 && each >= 0 && (\forall \bigint b; 0 <= b < size; 0 <= at(chosen, b) <= 1);
    requires (\forall \bigint b; 0 <= b < size;
        at(blocks, b) >= 0 && 0 <= at(typical, b) <= 1 && (at(typical, b) == 1 ==> at(blocks, b) <= each));
    ensures cost(blocks, chosen, size) <= each * sum(chosen, size) + sum(blocks, size) - cost(blocks, typical, size);
  model public static pure boolean lightMembersWeighLittle(
      \bigint blocks, \bigint chosen, \bigint typical, \bigint each, \bigint size) {
    unfoldSum(blocks, 0); unfoldSum(chosen, 0); unfoldCost(blocks, chosen, 0); unfoldCost(blocks, typical, 0);
    maintaining 0 <= i <= size;
    maintaining cost(blocks, chosen, i) <= each * sum(chosen, i) + sum(blocks, i) - cost(blocks, typical, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(blocks, i + 1); addMember(blocks, chosen, each, i); addMember(blocks, typical, 0, i);
    }
    return true;
  }

  // A comparison with a product, in logarithms.
  public normal_behavior
    requires x > 0 && y > 0 && z > 0;
    ensures x * y <= z <==> ln(x) + ln(y) <= ln(z);
    ensures x * y >= z <==> ln(x) + ln(y) >= ln(z);
  model public static pure boolean compareProduct(\real x, \real y, \real z) {
    lnOfFactors(x * y, x, y); lnKeepsOrder(x * y, z);
    return true;
  }

  // The bound on the number of typical blocks.
  public normal_behavior
    requires isTypicalSet(typical, blocks, w, m, n, epsilon) && sum(typical, power(m, n)) > 0;
    ensures ln(sum(typical, power(m, n))) <= n * entropy(w, m) + n * epsilon;
  model public static pure boolean typicalBlocksAreFew(
      \bigint typical, \bigint blocks, \bigint w, \bigint m, \bigint n, \real epsilon) {
    entropyOfBlocks(blocks, w, m, n);
    \bigint size = power(m, n);
    \bigint least = at(blocks, extremeMember(typical, blocks, size, true));
    typicalInformation(least, sum(blocks, size), n, entropy(w, m), epsilon);
    heavyMembersAreFew(blocks, typical, least, size);
    compareProduct(least, sum(typical, size), sum(blocks, size));
    return true;
  }

  // The bound on what a set can weigh beyond the atypical blocks.
  public normal_behavior
    requires isTypicalSet(typical, blocks, w, m, n, epsilon) && size == power(m, n) && total == power(sum(w, m), n);
    requires (\forall \bigint b; 0 <= b < size; 0 <= at(chosen, b) <= 1);
    requires excess == cost(blocks, chosen, size) - (total - cost(blocks, typical, size)) && excess > 0;
    ensures sum(chosen, size) > 0;
    ensures ln(excess) - ln(total) <= ln(sum(chosen, size)) - n * entropy(w, m) + n * epsilon;
  model public static pure boolean fewBlocksWeighLittle(\bigint chosen, \bigint typical, \bigint blocks,
      \bigint w, \bigint m, \bigint n, \real epsilon, \bigint size, \bigint total, \bigint excess) {
    entropyOfBlocks(blocks, w, m, n);
    \bigint heaviest = extremeMember(typical, blocks, size, false);
    \bigint most = heaviest < 0 ? 0 : at(blocks, heaviest);
    lightMembersWeighLittle(blocks, chosen, typical, most, size);
    assert most > 0 && sum(chosen, size) > 0;
    typicalInformation(most, total, n, entropy(w, m), epsilon);
    compareProduct(most, sum(chosen, size), excess);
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
  model public static pure \bigint chebyshevStep(
      \bigint blocks, \real total, \bigint n, \real h, \real epsilon, \real centre, \real radius, \bigint i) {
    typicalInformation(at(blocks, i), total, n, h, epsilon);
    farTermIsLarge(at(blocks, i), spreadStep(blocks, total, centre, i), radius);
    return isTypical(at(blocks, i), total, n, h, epsilon) ? 0 : at(blocks, i);
  }

  // Chebyshev's inequality. The result is the weight of the atypical blocks.
  public normal_behavior
    requires total > 0 && n > 0 && size >= 0 && centre == n * h && radius == n * epsilon && radius > 0;
    requires (\forall \bigint b; 0 <= b < size;
        at(blocks, b) >= 0 && at(typical, b) == (isTypical(at(blocks, b), total, n, h, epsilon) ? 1 : 0));
    ensures \result == sum(blocks, size) - cost(blocks, typical, size);
    ensures radius * radius * \result <= spread(blocks, total, centre, size);
  model public static pure \bigint chebyshev(\bigint typical, \bigint blocks, \real total,
      \bigint n, \real h, \real epsilon, \real centre, \real radius, \bigint size) {
    \bigint outside = 0;
    unfoldSum(blocks, 0); unfoldCost(blocks, typical, 0); unfoldSpread(blocks, total, centre, 0);
    maintaining 0 <= i <= size && outside == sum(blocks, i) - cost(blocks, typical, i);
    maintaining radius * radius * outside <= spread(blocks, total, centre, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(blocks, i + 1); addMember(blocks, typical, 0, i);
      outside = outside + chebyshevStep(blocks, total, n, h, epsilon, centre, radius, i);
    }
    return outside;
  }

  // Chebyshev's inequality, divided by the total and by the squared radius.
  public normal_behavior
    requires total > 0 && n > 0 && epsilon > 0 && radius == n * epsilon && wide == n * narrow;
    requires radius * radius * (total - inside) <= total * wide;
    ensures n * epsilon * epsilon > 0 && inside / total >= 1 - narrow / (n * epsilon * epsilon);
  model public static pure boolean divideChebyshev(
      \real inside, \real total, \real n, \real epsilon, \real radius, \real wide, \real narrow) {
    \real share = inside / total;
    assert share * total == inside;
    \real unit = n * epsilon * epsilon;
    assert unit > 0;
    scalingKeepsOrder(total, wide, radius * radius * (1 - share));
    scalingKeepsOrder(n, narrow, unit * (1 - share));
    divisionKeepsOrder(narrow, unit, 1 - share);
    return true;
  }

  // The bound on the number of typical blocks, in another unit.
  public normal_behavior
    requires unit > 0 && lnCount <= n * h + n * (epsilon * unit);
    ensures lnCount / unit <= n * (h / unit + epsilon);
  model public static pure boolean divideByUnit(\real lnCount, \real n, \real h, \real epsilon, \real unit) {
    \real digits = h / unit;
    assert n * (digits * unit) == n * h;
    divisionKeepsOrder(lnCount, unit, n * (digits + epsilon));
    return true;
  }
  @*/
}
