package proofs.channels;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.ChannelOutput;
model import proofs.entropy.Gibbs;
model import static proofs.channels.lemmas.BinaryChannels.*;
model import static proofs.channels.lemmas.OutputLaws.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.LogSumSteps.*;
model import static proofs.lemmas.RowMixtures.*;
model import static proofs.lemmas.Slices.*;
model import static spec.Channels.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * The capacity is the greatest mutual information over all input laws p. Any one law bounds it from
 * below, and the divergences of the rows from any output law bound it from above.
 */
public final class ChannelCapacity {
  private ChannelCapacity() {}

  /*@
  // No input law gives more than the greatest divergence of a row from any guess at the output.
  public normal_behavior
    requires sends(rows, inputs, outputs, p, q);
    requires divergencesBetween(rows, inputs, outputs, guess, low, high);
    ensures mutualInformation(rows, inputs, outputs, p, q) <= high;
  model public static pure boolean theoremUpperBound(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q, \bigint guess, \real low, \real high) {
    meanDivergenceBetween(rows, inputs, outputs, p, q, guess, low, high);
    guessCoversOutput(rows, inputs, outputs, p, q, guess, low, high);
    Gibbs.theorem(q, guess, sum(guess, outputs), outputs);
    return true;
  }

  // With its own output as the guess, a law gives at least the least divergence. So the bounds can meet.
  public normal_behavior
    requires sends(rows, inputs, outputs, p, q);
    requires divergencesBetween(rows, inputs, outputs, q, low, high);
    ensures mutualInformation(rows, inputs, outputs, p, q) >= low;
  model public static pure boolean theoremLowerBound(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q, \real low, \real high) {
    meanDivergenceBetween(rows, inputs, outputs, p, q, q, low, high);
    crossEntropyWithItself(q, outputs);
    return true;
  }

  // The capacity is one bit less the entropy of a row, and equally likely inputs reach it.
  public normal_behavior
    requires isSymmetric(rows, kept, flipped) && sends(rows, 2, 2, p, q);
    requires capacity == ln(2) - entropy(at(rows, 0), 2);
    ensures mutualInformation(rows, 2, 2, p, q) <= capacity;
    ensures at(p, 0) == at(p, 1) ==> mutualInformation(rows, 2, 2, p, q) == capacity;
  model public static pure boolean theoremSymmetric(
      \bigint rows, \bigint kept, \bigint flipped, \bigint p, \bigint q, \real capacity) {
    \bigint fair = pairOf(1, 1);
    symmetricRowsAreEquallyFar(rows, kept, flipped, fair, capacity);
    theoremUpperBound(rows, 2, 2, p, q, fair, capacity, capacity);
    if (at(p, 0) == at(p, 1)) {
      fairInputGivesFairOutput(rows, kept, flipped, p, q);
      symmetricRowsAreEquallyFar(rows, kept, flipped, q, capacity);
      theoremLowerBound(rows, 2, 2, p, q, capacity, capacity);
    }
    return true;
  }

  // The capacity is one bit times the probability of arriving, and equally likely inputs reach it.
  public normal_behavior
    requires isErasure(rows, kept, erased) && sends(rows, 2, 3, p, q);
    requires kept + erased > 0 && capacity == kept * ln(2) / (kept + erased);
    ensures mutualInformation(rows, 2, 3, p, q) <= capacity;
    ensures at(p, 0) == at(p, 1) ==> mutualInformation(rows, 2, 3, p, q) == capacity;
  model public static pure boolean theoremErasure(
      \bigint rows, \bigint kept, \bigint erased, \bigint p, \bigint q, \real capacity) {
    \bigint fair = threeOf(kept, 2 * erased, kept);
    erasureRowsAreEquallyFar(rows, kept, erased, fair, 1, capacity);
    theoremUpperBound(rows, 2, 3, p, q, fair, capacity, capacity);
    if (at(p, 0) == at(p, 1)) {
      fairInputGivesFairErasure(rows, kept, erased, p, q);
      erasureRowsAreEquallyFar(rows, kept, erased, q, at(p, 0), capacity);
      theoremLowerBound(rows, 2, 3, p, q, capacity, capacity);
    }
    return true;
  }

  // If the checker accepts the laws p and q, the divergences of the rows from q enclose the capacity: p gives at least
  // low, and no rival law more than high.
  public normal_behavior
    requires \nonnullelements(table) && \nonnullelements(p) && \nonnullelements(q);
    old int inputs = p.length; old int outputs = q.length; old \bigint rows = rowsOf(snapshot(table), inputs, outputs);
    requires divergencesBetween(rows, inputs, outputs, snapshot(q), low, high);
    requires sends(rows, inputs, outputs, rival, rivalOutput);
    ensures \result ==> low <= mutualInformation(rows, inputs, outputs, snapshot(p), snapshot(q));
    ensures mutualInformation(rows, inputs, outputs, rival, rivalOutput) <= high;
  model public static pure boolean shippedCertificate(
      BigInteger[] table, BigInteger[] p, BigInteger[] q, \real low, \real high, \bigint rival, \bigint rivalOutput) {
    \bigint all = rowsOf(snapshot(table), p.length, q.length);
    boolean accepted = ChannelOutput.isOutput(table, p, q);
    if (accepted) theoremLowerBound(all, p.length, q.length, snapshot(p), snapshot(q), low, high);
    theoremUpperBound(all, p.length, q.length, rival, rivalOutput, snapshot(q), low, high);
    return accepted;
  }

  // One bit in four is flipped.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceSymmetric() {
    \bigint rows = pairOf(pairOf(3, 1), pairOf(1, 3));
    \bigint p = pairOf(1, 1);
    \bigint q = outputOf(rows, 2, p, 2);
    \real capacity = ln(2) - entropy(at(rows, 0), 2);
    assert isChannel(rows, 2, 2);
    theoremSymmetric(rows, 3, 1, p, q, capacity);
    fairInputGivesFairOutput(rows, 3, 1, p, q);
    symmetricRowsAreEquallyFar(rows, 3, 1, q, capacity);
    theoremUpperBound(rows, 2, 2, p, q, q, capacity, capacity);
    theoremLowerBound(rows, 2, 2, p, q, capacity, capacity);
    return true;
  }

  // One bit in four is erased.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceErasure() {
    \bigint rows = pairOf(threeOf(3, 1, 0), threeOf(0, 1, 3));
    \bigint p = pairOf(2, 1);
    assert isChannel(rows, 2, 3);
    theoremErasure(rows, 3, 1, p, outputOf(rows, 3, p, 2), 3 * ln(2) / 4);
    return true;
  }

  // The first of those channels, in Java.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfShipped() {
    BigInteger[] table = new BigInteger[4];
    BigInteger[] fair = new BigInteger[2];
    BigInteger one = BigInteger.valueOf(1);
    BigInteger three = BigInteger.valueOf(3);
    BigInteger four = BigInteger.valueOf(4);
    table[0] = three; table[1] = one; table[2] = one; table[3] = three; fair[0] = four; fair[1] = four;
    \bigint rows = rowsOf(snapshot(table), 2, 2);
    \bigint output = quarterFlipHasOutput(snapshot(table), rows, snapshot(fair));
    \real capacity = ln(2) - entropy(at(rows, 0), 2);
    shippedCertificate(table, fair, fair, capacity, capacity, snapshot(fair), output);
    return true;
  }
  @*/
}
