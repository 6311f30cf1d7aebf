package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.typical.lemmas.BlockSets.*;
model import static proofs.typical.lemmas.Typicality.*;
model import static spec.BlockCoders.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** What follows when a likely set has members of nearly equal probability. */
public final class Equipartition {
  private Equipartition() {}

  /*@
  // The members are at most e^(n (h + epsilon)).
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    ensures atMostExp(sum(members, size), n * (h + epsilon));
  model public static pure boolean membersAreFew(
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    if (sum(members, size) > 0) {
      \bigint least = at(p, extremeMember(members, p, size, true));
      typicalInformationIsNearMean(least, sum(p, size), n, h, epsilon);
      heavyMembersAreFew(p, members, least, size);
      lnKeepsOrderOfProduct(least, sum(members, size), sum(p, size));
    }
    return true;
  }

  // What a set weighs beyond the blocks outside the equipartition is bounded by its size.
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta) && isSetOfBlocks(chosen, size);
    requires excess == cost(p, chosen, size) + cost(p, members, size) - sum(p, size) && excess > 0;
    ensures sum(chosen, size) > 0;
    ensures ln(excess) - ln(sum(p, size)) <= ln(sum(chosen, size)) - n * h + n * epsilon;
  model public static pure boolean fewBlocksWeighLittle(\bigint chosen, \bigint excess,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    \bigint heaviest = extremeMember(members, p, size, false);
    \bigint most = heaviest < 0 ? 0 : at(p, heaviest);
    lightMembersWeighLittle(p, chosen, members, most, size);
    assert most > 0 && sum(chosen, size) > 0;
    typicalInformationIsNearMean(most, sum(p, size), n, h, epsilon);
    lnKeepsOrderOfProduct(most, sum(chosen, size), excess);
    return true;
  }

  // Any e^exponent blocks have probability at most delta + e^(exponent - n (h - epsilon)).
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    requires isSetOfBlocks(chosen, size) && atMostExp(sum(chosen, size), exponent);
    ensures atMostExp(probabilityOfSet(p, chosen, size) - delta, exponent - n * h + n * epsilon);
  model public static pure boolean fewBlocksAreUnlikely(\bigint chosen, \real exponent,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    \bigint excess = cost(p, chosen, size) + cost(p, members, size) - sum(p, size);
    \real own = probabilityOfSet(p, chosen, size);
    \real likely = probabilityOfSet(p, members, size);
    probabilityIsShareOfWeight(p, chosen, size); probabilityIsShareOfWeight(p, members, size);
    sharesKeepExcess(sum(p, size), own, cost(p, chosen, size), likely, cost(p, members, size), excess);
    if (own - delta > 0) {
      fewBlocksWeighLittle(chosen, excess, members, p, size, n, h, epsilon, delta);
      lnKeepsOrder(own + likely - 1, own - delta);
    }
    return true;
  }

  // A bound on a logarithm, in another unit.
  public normal_behavior
    requires unit > 0 && lnCount <= n * (h + epsilon * unit);
    ensures lnCount / unit <= n * (h / unit + epsilon);
  model public static pure boolean boundHoldsInAnyUnit(\real lnCount, \real n, \real h, \real epsilon, \real unit) {
    \real digits = h / unit;
    assert n * (digits * unit) == n * h;
    divisionKeepsOrder(lnCount, unit, n * (digits + epsilon));
    return true;
  }

  // Two fair bits that are always equal: the blocks 00 and 11 are an equipartition. The result serves as the
  // weights and as the set.
  public normal_behavior
    ensures isEquipartition(\result, \result, 4, 2, ln(2) / 2, 0, 0) && sum(\result, 4) == 2;
  model public static pure \bigint twinBits() {
    \bigint p = put(put(put(put(0, 0, 1), 1, 0), 2, 0), 3, 1);
    assert at(p, 0) == 1 && at(p, 1) == 0 && at(p, 2) == 0 && at(p, 3) == 1;
    unfoldSum(p, 0); unfoldSum(p, 1); unfoldSum(p, 2); unfoldSum(p, 3); unfoldSum(p, 4);
    unfoldCost(p, p, 0); unfoldCost(p, p, 1); unfoldCost(p, p, 2); unfoldCost(p, p, 3); unfoldCost(p, p, 4);
    probabilityIsShareOfWeight(p, p, 4);
    lnOfOne(); typicalInformationIsNearMean(1, 2, 2, ln(2) / 2, 0);
    return p;
  }

  // A fair coin has one bit.
  public normal_behavior
    requires at(w, 0) == 1 && at(w, 1) == 1 && sum(w, 2) == 2;
    ensures entropy(w, 2) == ln(2) && ln(2) > 0;
  model public static pure boolean fairBitHasOneBit(\bigint w) {
    unfoldInformation(w, w, 2, 0); informationStep(w, w, 2, 1); informationStep(w, w, 2, 2);
    unfoldEntropy(w, 2); lnOfOne(); lnIsPositive(2);
    return true;
  }
  @*/
}
