package proofs.sources;

/*@
model import org.noiseless.core.MoveToFront;
model import static proofs.sources.lemmas.MoveToFrontArrays.*;
model import static proofs.sources.lemmas.RecencyPlaces.*;
model import static spec.Codes.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
@*/

/**
 * Move-to-front ranks are invertible, and a rank is at most the distance back to the same block.
 * The message m has {@code count} blocks, out of {@code blocks} possible ones. The number of time
 * stamps changes only the speed.
 */
public final class RecencyRank {
  private RecencyRank() {}

  /*@
  // The ranks that the shipped encoder returns are the places in the move-to-front list.
  public normal_behavior
    requires isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000;
    ensures (\forall \bigint k; 0 <= k < count; at(\result, k) == place(m, k, at(m, k)));
  model public static pure \bigint theoremRanks(\bigint m, \bigint count, int blocks, int stamps) {
    int[] stamp = new int[blocks];
    int[] fine = new int[stamps + 1];
    int[] mid = new int[stamps / 256 + 1];
    int[] coarse = new int[stamps / 65536 + 1];
    MoveToFront.start(stamp, fine, mid, coarse);
    firstPlaces(m, blocks);
    \bigint r = 0;
    maintaining 0 <= t <= count && isList(stamp, fine, mid, coarse);
    maintaining (\forall int x; 0 <= x < blocks; at(ranks(stamp, fine, mid, coarse), x) == place(m, t, x));
    maintaining (\forall \bigint k; 0 <= k < t; at(r, k) == place(m, k, at(m, k)));
    loop_writes t, r, stamp[*], fine[*], mid[*], coarse[*];
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      nextPlaces(m, t, blocks);
      int rank = MoveToFront.encode(stamp, fine, mid, coarse, (int) at(m, t));
      r = put(r, t, rank);
    }
    return r;
  }

  // From those ranks the shipped decoder returns the message, whatever guesses it is given.
  public normal_behavior
    requires isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000 && isMessage(guesses, count, blocks);
    ensures sameMessage(\result, count, m, count);
  model public static pure \bigint theoremInvertible(
      \bigint m, \bigint count, int blocks, int stamps, \bigint guesses) {
    \bigint r = theoremRanks(m, count, blocks, stamps);
    int[] stamp = new int[blocks];
    int[] fine = new int[stamps + 1];
    int[] mid = new int[stamps / 256 + 1];
    int[] coarse = new int[stamps / 65536 + 1];
    MoveToFront.start(stamp, fine, mid, coarse);
    firstPlaces(m, blocks);
    \bigint decoded = 0;
    maintaining 0 <= t <= count && isList(stamp, fine, mid, coarse);
    maintaining (\forall int x; 0 <= x < blocks; at(ranks(stamp, fine, mid, coarse), x) == place(m, t, x));
    maintaining (\forall \bigint k; 0 <= k < t; at(decoded, k) == at(m, k));
    loop_writes t, decoded, stamp[*], fine[*], mid[*], coarse[*];
    decreases count - t;
    for (\bigint t = 0; t < count; t = t + 1) {
      placesDiffer(m, t, blocks); nextPlaces(m, t, blocks);
      int block = MoveToFront.decode(stamp, fine, mid, coarse, (int) at(r, t), (int) at(guesses, t));
      assert block == at(m, t);
      decoded = put(decoded, t, block);
    }
    return decoded;
  }

  // The rank of a block that came before is from 1 to the distance back.
  public normal_behavior
    requires isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000;
    requires 0 <= earlier < later < count && at(m, earlier) == at(m, later);
    ensures 1 <= \result <= later - earlier;
  model public static pure \bigint theoremDistance(
      \bigint m, \bigint count, int blocks, int stamps, \bigint earlier, \bigint later) {
    placeWithinDistance(m, earlier, later);
    return at(theoremRanks(m, count, blocks, stamps), later);
  }

  public normal_behavior
    ensures true;
  model public static pure void instanceOfThreeBlocks() {
    \bigint m = put(put(put(0, 0, 2), 1, 0), 2, 2);
    theoremRanks(m, 3, 4, 261);
    theoremInvertible(m, 3, 4, 261, m);
    theoremDistance(m, 3, 4, 261, 0, 2);
  }
  @*/
}
