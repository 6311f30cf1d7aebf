package proofs.sources;

/*@
model import org.noiseless.core.MoveToFront;
model import static proofs.sources.lemmas.MoveToFrontArrays.*;
model import static proofs.sources.lemmas.RecencyPlaces.*;
model import static spec.Codes.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
model import static spec.Universal.*;
@*/

/**
 * Move-to-front ranks are invertible, and a rank is at most the distance back to the same block.
 * The message m has {@code count} blocks, out of {@code blocks} possible ones.
 */
public final class RecencyRank {
  private RecencyRank() {}

  /*@
  // At each time, a rank from 1 to blocks names at most one block.
  public normal_behavior
    requires blocks >= 0 && isMessage(m, t, blocks);
    ensures (\forall \bigint x; 0 <= x < blocks; 1 <= place(m, t, x) <= blocks);
    ensures (\forall \bigint x, y; 0 <= x < blocks && 0 <= y < blocks && x != y; place(m, t, x) != place(m, t, y));
  model public static pure boolean theoremOneBlockToARank(\bigint m, \bigint t, \bigint blocks) {
    return placesDiffer(m, t, blocks);
  }

  // Two messages with the same ranks are the same.
  public normal_behavior
    requires isMessage(m, count, blocks) && areRanks(r, m, count);
    requires isMessage(other, count, blocks) && areRanks(r, other, count);
    ensures sameMessage(m, count, other, count);
  model public static pure boolean theoremInvertible(
      \bigint r, \bigint m, \bigint other, \bigint count, \bigint blocks) {
    if (count == 0) return true;
    assert 0 <= at(m, 0) && at(m, 0) < blocks;
    firstPlaces(m, blocks); firstPlaces(other, blocks);
    \bigint t = 0;
    maintaining 0 <= t <= count && (\forall \bigint k; 0 <= k < t; at(m, k) == at(other, k));
    maintaining (\forall \bigint x; 0 <= x < blocks; place(m, t, x) == place(other, t, x));
    decreases count - t;
    while (t < count) {
      sameRankMovesSameBlock(m, other, t, blocks);
      t = t + 1;
    }
    return true;
  }

  // The rank of a block that came before is from 1 to the distance back.
  public normal_behavior
    requires areRanks(r, m, count) && 0 <= earlier < later < count && at(m, earlier) == at(m, later);
    ensures 1 <= at(r, later) <= later - earlier;
  model public static pure boolean theoremDistance(
      \bigint r, \bigint m, \bigint count, \bigint earlier, \bigint later) {
    return placeWithinDistance(m, earlier, later);
  }

  // The shipped encoder returns the ranks. The number of time stamps changes only its speed.
  public normal_behavior
    requires isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000;
    ensures areRanks(\result, m, count);
  model public static pure \bigint shippedEncoder(\bigint m, \bigint count, int blocks, int stamps) {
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
      theoremOneBlockToARank(m, t, blocks); nextPlaces(m, t, blocks);
      int rank = MoveToFront.encode(stamp, fine, mid, coarse, (int) at(m, t));
      assert 1 <= rank && rank <= blocks;
      r = put(r, t, rank);
    }
    return r;
  }

  // From those ranks the shipped decoder returns the message, whatever guesses it is given.
  public normal_behavior
    requires isMessage(m, count, blocks) && 0 < blocks < stamps < 100000000 && isMessage(guesses, count, blocks);
    ensures sameMessage(\result, count, m, count);
  model public static pure \bigint shippedDecoder(
      \bigint m, \bigint count, int blocks, int stamps, \bigint guesses) {
    \bigint r = shippedEncoder(m, count, blocks, stamps);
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
      theoremOneBlockToARank(m, t, blocks); nextPlaces(m, t, blocks);
      int block = MoveToFront.decode(stamp, fine, mid, coarse, (int) at(r, t), (int) at(guesses, t));
      assert block == at(m, t);
      decoded = put(decoded, t, block);
    }
    return decoded;
  }

  public normal_behavior
    ensures true;
  model public static pure void instanceOfThreeBlocks() {
    \bigint m = put(put(put(0, 0, 2), 1, 0), 2, 2);
    \bigint r = shippedEncoder(m, 3, 4, 261);
    theoremOneBlockToARank(m, 3, 4);
    shippedDecoder(m, 3, 4, 261, m);
    theoremInvertible(r, m, m, 3, 4);
    theoremDistance(r, m, 3, 0, 2);
  }
  @*/
}
