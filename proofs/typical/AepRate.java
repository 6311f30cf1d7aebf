package proofs.typical;

/*@
model import static proofs.typical.lemmas.Equipartition.*;
model import static proofs.typical.lemmas.FixedLengthCoders.*;
model import static spec.BlockCoders.*;
model import static spec.Logarithm.*;
model import static spec.Sums.*;
@*/

/** Equipartition alone, with no independence, fixes the information rate. All is in nats. */
public final class AepRate {
  private AepRate() {}

  /*@
  // The set has at most e^(n (H + epsilon)) members.
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    ensures atMostExp(sum(members, size), n * (h + epsilon));
  model public static pure boolean theoremSize(
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    membersAreFew(members, p, size, n, h, epsilon, delta);
    return true;
  }

  // Any e^(nR) blocks have probability at most delta + e^(-n (H - R - epsilon)).
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    requires isSetOfBlocks(chosen, size) && atMostExp(sum(chosen, size), n * rate);
    ensures atMostExp(probabilityOfSet(p, chosen, size) - delta, -n * (h - rate - epsilon));
  model public static pure boolean theoremSmallSets(\bigint chosen, \real rate,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    fewBlocksAreUnlikely(chosen, n * rate, members, p, size, n, h, epsilon, delta);
    return true;
  }

  // With H + epsilon nats a symbol, some coder errs with probability at most delta.
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    requires radix >= 2 && length >= 0 && n * (h + epsilon) <= length * ln(radix);
    ensures isFixedLengthCoder(\result, size, radix, length);
    ensures errorProbability(\result, p, size) <= delta;
  model public static pure \bigint theoremAchievable(\bigint radix, \bigint length,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    return reliableCoder(radix, length, members, p, size, n, h, epsilon, delta);
  }

  // With R nats a symbol, every coder succeeds with probability at most delta + e^(-n (H - R - epsilon)).
  public normal_behavior
    requires isEquipartition(members, p, size, n, h, epsilon, delta);
    requires isFixedLengthCoder(coder, size, radix, length) && length * ln(radix) <= n * rate;
    ensures atMostExp(1 - errorProbability(coder, p, size) - delta, -n * (h - rate - epsilon));
  model public static pure boolean theoremConverse(\bigint coder, \bigint radix, \bigint length, \real rate,
      \bigint members, \bigint p, \bigint size, \bigint n, \real h, \real epsilon, \real delta) {
    shortCoderSeldomSucceeds(coder, radix, length, n * rate, members, p, size, n, h, epsilon, delta);
    return true;
  }

  // Two fair bits that are always equal, at half a bit each.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfTheorems() {
    \bigint p = twinBits();
    \real h = ln(2) / 2;
    theoremSize(p, p, 4, 2, h, 0, 0);
    theoremSmallSets(p, h, p, p, 4, 2, h, 0, 0);
    \bigint coder = theoremAchievable(2, 1, p, p, 4, 2, h, 0, 0);
    theoremConverse(coder, 2, 1, h, p, p, 4, 2, h, 0, 0);
    return true;
  }
  @*/
}
