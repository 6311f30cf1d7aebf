package proofs.typical.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.typical.lemmas.BlockSets.*;
model import static proofs.typical.lemmas.Equipartition.*;
model import static spec.BlockCoders.*;
model import static spec.Codes.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** How often a coder with few codewords errs. */
public final class FixedLengthCoders {
  private FixedLengthCoders() {}

  /*@
  // The coder with these two tables.
  public normal_behavior
    ensures encoderOf(\result) == encoder && decoderOf(\result) == decoder;
  model public static pure \bigint coderOf(\bigint encoder, \bigint decoder) {
    return put(put(0, 0, encoder), 1, decoder);
  }

  // The coder that numbers the members of a set from 0, and gives 0 to every other block.
  public normal_behavior
    requires isSetOfBlocks(members, size) && radix >= 2 && length >= 0 && sum(members, size) <= power(radix, length);
    ensures isFixedLengthCoder(\result, size, radix, length);
    ensures (\forall \bigint b; 0 <= b < size && at(members, b) == 1;
        at(decoderOf(\result), at(encoderOf(\result), b)) == b);
  model public static pure \bigint numberingCoder(\bigint members, \bigint size, \bigint radix, \bigint length) {
    \bigint encoder = 0;
    \bigint decoder = 0;
    unfoldSum(members, 0); powerIsPositive(radix, length);
    maintaining 0 <= i <= size && sum(members, i) >= 0;
    maintaining (\forall \bigint b; 0 <= b < i; at(members, b) == 1
        ? 0 <= at(encoder, b) < sum(members, i) && at(decoder, at(encoder, b)) == b : at(encoder, b) == 0);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(members, i + 1);
      encoder = put(encoder, i, at(members, i) == 1 ? sum(members, i) : 0);
      decoder = put(decoder, sum(members, i), i);
    }
    return coderOf(encoder, decoder);
  }

  // The coder errs at most as often as a block lies outside a set that it recovers.
  public normal_behavior
    requires isSource(p, size) && isSetOfBlocks(members, size);
    requires (\forall \bigint b; 0 <= b < size && at(members, b) == 1;
        at(decoderOf(coder), at(encoderOf(coder), b)) == b);
    ensures errorProbability(coder, p, size) <= 1 - probabilityOfSet(p, members, size);
  model public static pure boolean errorsLieOutside(\bigint coder, \bigint members, \bigint p, \bigint size) {
    unfoldSum(p, 0); unfoldCost(p, members, 0); unfoldLostWeight(coder, p, 0);
    maintaining 0 <= i <= size && lostWeight(coder, p, i) + cost(p, members, i) <= sum(p, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(p, i + 1); unfoldLostWeight(coder, p, i + 1); memberAddsItsWeight(p, members, 0, i);
    }
    errorComparesAsWeight(coder, members, p, size);
    return true;
  }

  // Probabilities add up as their weights do.
  public normal_behavior
    requires sum(p, size) > 0;
    ensures lostWeight(coder, p, size) + cost(p, members, size) > sum(p, size)
        <==> errorProbability(coder, p, size) + probabilityOfSet(p, members, size) > 1;
    ensures lostWeight(coder, p, size) + cost(p, members, size) == sum(p, size)
        <==> errorProbability(coder, p, size) + probabilityOfSet(p, members, size) == 1;
  model public static pure boolean errorComparesAsWeight(\bigint coder, \bigint members, \bigint p, \bigint size) {
    unfoldErrorProbability(coder, p, size); probabilityIsShareOfWeight(p, members, size);
    sharesKeepExcess(sum(p, size), errorProbability(coder, p, size), lostWeight(coder, p, size),
        probabilityOfSet(p, members, size), cost(p, members, size),
        lostWeight(coder, p, size) + cost(p, members, size) - sum(p, size));
    return true;
  }

  // The set of the blocks that a coder recovers.
  public normal_behavior
    requires size >= 0;
    ensures (\forall \bigint b; 0 <= b < size;
        at(\result, b) == (at(decoderOf(coder), at(encoderOf(coder), b)) == b ? 1 : 0));
  model public static pure \bigint recoveredSet(\bigint coder, \bigint size) {
    \bigint members = 0;
    maintaining 0 <= i <= size && (\forall \bigint b; 0 <= b < i;
        at(members, b) == (at(decoderOf(coder), at(encoderOf(coder), b)) == b ? 1 : 0));
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) members = put(members, i, recovers(coder, i) ? 1 : 0);
    return members;
  }

  // It has the probability that the errors leave.
  public normal_behavior
    requires size >= 0 && sum(p, size) > 0 && (\forall \bigint b; 0 <= b < size;
        at(members, b) == (at(decoderOf(coder), at(encoderOf(coder), b)) == b ? 1 : 0));
    ensures probabilityOfSet(p, members, size) == 1 - errorProbability(coder, p, size);
  model public static pure boolean recoveredSetHasTheRest(\bigint coder, \bigint members, \bigint p, \bigint size) {
    unfoldSum(p, 0); unfoldCost(p, members, 0); unfoldLostWeight(coder, p, 0);
    maintaining 0 <= i <= size && lostWeight(coder, p, i) + cost(p, members, i) == sum(p, i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(p, i + 1); unfoldLostWeight(coder, p, i + 1); memberAddsItsWeight(p, members, 0, i);
    }
    errorComparesAsWeight(coder, members, p, size);
    return true;
  }

  // Each recovered block takes a codeword of its own.
  public normal_behavior
    requires isSetOfBlocks(members, size) && count >= 0 && isMessage(encoder, size, count);
    requires (\forall \bigint b; 0 <= b < size && at(members, b) == 1; at(decoder, at(encoder, b)) == b);
    ensures sum(members, size) <= count;
  model public static pure boolean recoveredBlocksAreFew(
      \bigint encoder, \bigint decoder, \bigint count, \bigint members, \bigint size) {
    \bigint row = emptyRow(count);
    unfoldSum(members, 0);
    maintaining 0 <= i <= size && sum(row, count) == sum(members, i);
    maintaining (\forall \bigint c; 0 <= c < count; at(row, c) == 0 || at(row, c) == 1 && at(decoder, c) < i);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) {
      unfoldSum(members, i + 1);
      if (at(members, i) == 1) row = takeHole(row, count, at(encoder, i));
    }
    takenAtMostAll(row, count);
    return true;
  }

  // So many digits tell apart exactly the counts up to e^(length ln radix).
  public normal_behavior
    requires radix >= 2 && length >= 0;
    ensures count <= power(radix, length) <==> atMostExp(count, length * ln(radix));
  model public static pure boolean countFitsAsItsLogarithm(\bigint count, \bigint radix, \bigint length) {
    lnOfPower(radix, length);
    if (count > 0) lnKeepsOrder(power(radix, length), count);
    return true;
  }

  // With n (h + epsilon) nats or more, numbering the members errs with probability at most delta.
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    requires radix >= 2 && length >= 0 && n * (h + epsilon) <= length * ln(radix);
    ensures isFixedLengthCoder(\result, size, radix, length) && errorProbability(\result, p, size) <= delta;
  model public static pure \bigint reliableCoder(\bigint radix, \bigint length,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    membersAreFew(members, p, size, n, h, epsilon, delta);
    countFitsAsItsLogarithm(sum(members, size), radix, length);
    \bigint coder = numberingCoder(members, size, radix, length);
    errorsLieOutside(coder, members, p, size);
    return coder;
  }

  // A coder of at most `nats` nats succeeds with probability at most delta + e^(nats - n (h - epsilon)).
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    requires isFixedLengthCoder(coder, size, radix, length) && length * ln(radix) <= nats;
    ensures atMostExp(1 - errorProbability(coder, p, size) - delta, nats - n * h + n * epsilon);
  model public static pure boolean shortCoderSeldomSucceeds(\bigint coder, \bigint radix, \bigint length, \real nats,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    \bigint chosen = recoveredSet(coder, size);
    recoveredSetHasTheRest(coder, chosen, p, size);
    powerIsPositive(radix, length);
    recoveredBlocksAreFew(encoderOf(coder), decoderOf(coder), power(radix, length), chosen, size);
    countFitsAsItsLogarithm(sum(chosen, size), radix, length);
    fewBlocksAreUnlikely(chosen, nats, members, p, size, n, h, epsilon, delta);
    return true;
  }

  // At a rate of h + epsilon nats or more, n times the rate in digits hold n (h + epsilon) nats.
  public normal_behavior
    requires n >= 1 && unit > 0 && n * rate <= length && h + epsilon <= rate * unit;
    ensures n * (h + epsilon) <= length * unit;
  model public static pure boolean highRateHasRoom(
      \real n, \real rate, \real length, \real unit, \real h, \real epsilon) {
    scalingKeepsOrder(unit, length, n * rate); scalingKeepsOrder(n, rate * unit, h + epsilon);
    return true;
  }

  // At a rate of h - 2 epsilon nats or less, one digit more than n times the rate falls short.
  public normal_behavior
    requires n >= 1 && unit > 0 && length < n * rate + 1 && rate * unit <= h - 2 * epsilon;
    ensures length * unit <= unit + n * h - 2 * (n * epsilon);
  model public static pure boolean lowRateFallsShort(
      \real n, \real rate, \real length, \real unit, \real h, \real epsilon) {
    scalingKeepsOrder(unit, length, n * rate + 1); scalingKeepsOrder(n, h - 2 * epsilon, rate * unit);
    return true;
  }
  @*/
}
