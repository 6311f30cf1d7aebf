package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.BlockCoders.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Counting and weighing a set of blocks. */
public final class BlockSets {
  private BlockSets() {}

  /*@
  // The member of a set with the least or the greatest weight; -1 if the set is empty.
  public normal_behavior
    requires isSetOfBlocks(members, size);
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
  model public static pure boolean memberAddsItsWeight(\bigint blocks, \bigint members, \bigint each, \bigint i) {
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
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(blocks, i + 1); memberAddsItsWeight(blocks, members, each, i);
    }
    return true;
  }

  // A chosen block is atypical, or weighs no more than the heaviest typical one.
  public normal_behavior
    requires each >= 0 && isSetOfBlocks(chosen, size);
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
      unfoldSum(blocks, i + 1);
      memberAddsItsWeight(blocks, chosen, each, i); memberAddsItsWeight(blocks, typical, 0, i);
    }
    return true;
  }

  // A comparison with a product, in logarithms.
  public normal_behavior
    requires x > 0 && y > 0 && z > 0;
    ensures x * y <= z <==> ln(x) + ln(y) <= ln(z);
    ensures x * y >= z <==> ln(x) + ln(y) >= ln(z);
  model public static pure boolean lnKeepsOrderOfProduct(\real x, \real y, \real z) {
    lnOfFactors(x * y, x, y); lnKeepsOrder(x * y, z);
    return true;
  }

  // The probability of a set is its weight over the total.
  public normal_behavior
    requires sum(p, size) > 0;
    ensures sum(p, size) * probabilityOfSet(p, members, size) == cost(p, members, size);
  model public static pure boolean probabilityIsShareOfWeight(\bigint p, \bigint members, \bigint size) {
    unfoldMeanLength(p, members, size);
    return true;
  }

  // A set has a probability from 0 to 1.
  public normal_behavior
    requires isSource(p, size) && isSetOfBlocks(members, size);
    ensures 0 <= probabilityOfSet(p, members, size) <= 1;
  model public static pure boolean probabilityIsAtMostOne(\bigint p, \bigint members, \bigint size) {
    unfoldSum(p, 0); unfoldCost(p, members, 0);
    maintaining 0 <= i <= size && 0 <= cost(p, members, i) <= sum(p, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldSum(p, i + 1); memberAddsItsWeight(p, members, 0, i); }
    probabilityIsShareOfWeight(p, members, size);
    shareIsAtMostOne(sum(p, size), probabilityOfSet(p, members, size), cost(p, members, size));
    return true;
  }

  // A part of a total is a share of it from 0 to 1.
  public normal_behavior
    requires total > 0 && total * share == part && 0 <= part <= total;
    ensures 0 <= share <= 1;
  model public static pure boolean shareIsAtMostOne(\real total, \real share, \real part) {
    return true;
  }

  // If two weights make up the total and an excess, their shares make up 1 and the share of the excess.
  public normal_behavior
    requires total > 0 && total * shareA == a && total * shareB == b && excess == a + b - total;
    ensures excess > 0 <==> shareA + shareB > 1;
    ensures excess == 0 <==> shareA + shareB == 1;
    ensures excess > 0 ==> ln(shareA + shareB - 1) == ln(excess) - ln(total);
  model public static pure boolean sharesKeepExcess(
      \real total, \real shareA, \real a, \real shareB, \real b, \real excess) {
    \real share = shareA + shareB - 1;
    assert excess == total * share;
    scalingKeepsOrder(total, 0, share);
    if (share > 0) lnOfFactors(excess, total, share);
    return true;
  }
  @*/
}
