package org.noiseless.core;

/*@
model import static proofs.sources.lemmas.MoveToFrontArrays.*;
model import static spec.Sequences.*;
@*/

/**
 * A move-to-front list of K blocks that never shifts an entry. Each block holds the time stamp of
 * its last use, and a {@link Tally} marks the stamps that were given up. The blocks behind a block
 * are the unmarked stamps below its own, so its rank is K minus its stamp plus the marks below.
 */
public final class MoveToFront {
  private MoveToFront() {}

  /*@
  // Puts the blocks in the order 0, 1, 2, ...
  public normal_behavior
    requires fits(stamp, fine, mid, coarse);
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures isList(stamp, fine, mid, coarse);
    ensures (\forall int x; 0 <= x < stamp.length; at(ranks(stamp, fine, mid, coarse), x) == x + 1);
  @*/
  public static void start(int[] stamp, int[] fine, int[] mid, int[] coarse) {
    /*@
    maintaining 0 <= block <= stamp.length;
    maintaining (\forall int x; 0 <= x < block; stamp[x] == stamp.length - 1 - x);
    loop_writes block, stamp[*];
    decreases stamp.length - block;
    @*/
    for (int block = 0; block < stamp.length; block++) {
      stamp[block] = stamp.length - 1 - block;
    }
    Tally.clear(fine, mid, coarse);
    /*@ ghost boolean after = openList(0) & openOrder(0); @*/
  }

  /*@
  // Returns the block's rank. The block then has rank 1, and those that were before it move down.
  public normal_behavior
    requires isList(stamp, fine, mid, coarse) && 0 <= block < stamp.length;
    old \bigint r = ranks(stamp, fine, mid, coarse);
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures isList(stamp, fine, mid, coarse) && \result == at(r, block);
    ensures (\forall int x; 0 <= x < stamp.length;
      at(ranks(stamp, fine, mid, coarse), x) == (x == block ? 1 : at(r, x) + (at(r, x) < at(r, block) ? 1 : 0)));
  @*/
  public static int encode(int[] stamp, int[] fine, int[] mid, int[] coarse, int block) {
    int rank = rank(stamp, fine, mid, coarse, block);
    if (!hasStampLeft(stamp, fine, mid, coarse)) {
      restamp(stamp, fine, mid, coarse);
    }
    move(stamp, fine, mid, coarse, block);
    return rank;
  }

  /*@
  // Returns the block of that rank and moves it as encode does, or -1 if no block has that rank.
  // A right guess saves a search through all the blocks; a wrong one costs only time.
  public normal_behavior
    requires isList(stamp, fine, mid, coarse) && 0 <= guess < stamp.length;
    old \bigint r = ranks(stamp, fine, mid, coarse);
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures isList(stamp, fine, mid, coarse) && -1 <= \result < stamp.length;
    ensures \result < 0 ==> (\forall int x; 0 <= x < stamp.length; at(r, x) != rank);
    ensures \result >= 0 ==> at(r, \result) == rank && at(ranks(stamp, fine, mid, coarse), \result) == 1;
    ensures \result >= 0 ==> (\forall int x; 0 <= x < stamp.length;
      at(ranks(stamp, fine, mid, coarse), x) == (x == \result ? 1 : at(r, x) + (at(r, x) < rank ? 1 : 0)));
  @*/
  public static int decode(int[] stamp, int[] fine, int[] mid, int[] coarse, int rank, int guess) {
    int block = blockAt(stamp, fine, mid, coarse, rank, guess);
    if (block >= 0) {
      encode(stamp, fine, mid, coarse, block);
    }
    return block;
  }

  /*@
  private normal_behavior
    requires isList(stamp, fine, mid, coarse) && 0 <= guess < stamp.length;
    ensures -1 <= \result < stamp.length;
    ensures \result >= 0 ==> at(ranks(stamp, fine, mid, coarse), \result) == rank;
    ensures \result < 0 ==> (\forall int x; 0 <= x < stamp.length; at(ranks(stamp, fine, mid, coarse), x) != rank);
  @*/
  private static /*@ pure @*/ int blockAt(
      int[] stamp, int[] fine, int[] mid, int[] coarse, int rank, int guess) {
    if (rank(stamp, fine, mid, coarse, guess) == rank) {
      return guess;
    }
    int block = stamp.length - 1;
    /*@
    maintaining -1 <= block < stamp.length;
    maintaining (\forall int x; block < x < stamp.length; at(ranks(stamp, fine, mid, coarse), x) != rank);
    decreases block + 1;
    @*/
    while (block >= 0 && rank(stamp, fine, mid, coarse, block) != rank) {
      block--;
    }
    return block;
  }

  /*@
  private normal_behavior
    requires isList(stamp, fine, mid, coarse) && 0 <= block < stamp.length;
    ensures \result == at(ranks(stamp, fine, mid, coarse), block);
  @*/
  private static /*@ pure @*/ int rank(
      int[] stamp, int[] fine, int[] mid, int[] coarse, int block) {
    /*@ ghost boolean before = openList(0) & openOrder(0); @*/
    return stamp.length - stamp[block] + Tally.count(fine, mid, coarse, stamp[block]);
  }

  /*@
  private normal_behavior
    requires isList(stamp, fine, mid, coarse);
    ensures \result == (stamp.length + at(marks(fine, mid, coarse), fine.length - 1) < fine.length - 1);
  @*/
  private static /*@ pure @*/ boolean hasStampLeft(
      int[] stamp, int[] fine, int[] mid, int[] coarse) {
    /*@ ghost boolean before = openList(0); @*/
    return stamp.length + Tally.count(fine, mid, coarse, fine.length - 1) < fine.length - 1;
  }

  /*@
  // Moves the block to the front, while a stamp is left.
  private normal_behavior
    requires isList(stamp, fine, mid, coarse) && 0 <= block < stamp.length;
    requires stamp.length + at(marks(fine, mid, coarse), fine.length - 1) < fine.length - 1;
    old \bigint r = ranks(stamp, fine, mid, coarse);
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures isList(stamp, fine, mid, coarse);
    ensures (\forall int x; 0 <= x < stamp.length;
      at(ranks(stamp, fine, mid, coarse), x) == (x == block ? 1 : at(r, x) + (at(r, x) < at(r, block) ? 1 : 0)));
  @*/
  private static void move(int[] stamp, int[] fine, int[] mid, int[] coarse, int block) {
    /*@ ghost boolean before = openList(0); ghost \bigint b = marks(fine, mid, coarse); @*/
    /*@ ghost \bigint s = orderedStamps(stamp, b, fine.length - 1); @*/
    renew(stamp, fine, mid, coarse, block);
    /*@ ghost boolean after = openList(0)
    & stillOrdered(stamp, s, b, marks(fine, mid, coarse), fine.length - 1, block); @*/
  }

  /*@
  // Gives the block the next stamp, and marks the one it had.
  private normal_behavior
    requires fits(stamp, fine, mid, coarse) && 0 <= block < stamp.length && 0 <= stamp[block] < fine.length - 1;
    old \bigint b = marks(fine, mid, coarse);
    old int was = stamp[block];
    requires at(b, fine.length - 1) < fine.length && atMost(fine, mid, coarse, at(b, fine.length - 1));
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1));
    ensures (\forall int x; 0 <= x < stamp.length;
      stamp[x] == (x == block ? stamp.length + at(b, fine.length - 1) : \old(stamp[x])));
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == at(b, t) + (t > was ? 1 : 0));
  @*/
  private static void renew(int[] stamp, int[] fine, int[] mid, int[] coarse, int block) {
    int used = stamp[block];
    int next = stamp.length + Tally.count(fine, mid, coarse, fine.length - 1);
    restampOne(stamp, fine, mid, coarse, block, next);
    Tally.mark(fine, mid, coarse, used);
  }

  /*@
  // Writes one stamp, which leaves the tally as it is.
  private normal_behavior
    requires fits(stamp, fine, mid, coarse) && 0 <= block < stamp.length;
    old \bigint b = marks(fine, mid, coarse);
    requires atMost(fine, mid, coarse, at(b, fine.length - 1));
    assignable stamp[*];
    ensures (\forall int x; 0 <= x < stamp.length; stamp[x] == (x == block ? next : \old(stamp[x])));
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == at(b, t));
    ensures atMost(fine, mid, coarse, at(b, fine.length - 1));
  @*/
  @SuppressWarnings("UnusedVariable") // Only the contract speaks of the tally.
  private static void restampOne(
      int[] stamp, int[] fine, int[] mid, int[] coarse, int block, int next) {
    /*@ ghost boolean before = openTally(0) & openBounds(0); @*/
    stamp[block] = next;
    /*@ ghost boolean after = openTally(0) & openBounds(0); @*/
  }

  /*@
  // When the stamps run out, closes the gaps between them. No rank changes.
  private normal_behavior
    requires isList(stamp, fine, mid, coarse);
    old \bigint r = ranks(stamp, fine, mid, coarse);
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures isList(stamp, fine, mid, coarse);
    ensures stamp.length + at(marks(fine, mid, coarse), fine.length - 1) < fine.length - 1;
    ensures (\forall int x; 0 <= x < stamp.length; at(ranks(stamp, fine, mid, coarse), x) == at(r, x));
  @*/
  private static void restamp(int[] stamp, int[] fine, int[] mid, int[] coarse) {
    /*@ ghost boolean before = openList(0) & openOrder(0); @*/
    closeGaps(stamp, fine, mid, coarse);
    /*@ ghost boolean after = openList(0) & openOrder(0); @*/
  }

  /*@
  // Lowers each stamp by the marks below it, and clears the marks.
  private normal_behavior
    requires fits(stamp, fine, mid, coarse) && atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1));
    old \bigint b = marks(fine, mid, coarse);
    requires at(b, fine.length - 1) < fine.length;
    requires (\forall int x; 0 <= x < stamp.length; 0 <= stamp[x] < fine.length);
    assignable stamp[*], fine[*], mid[*], coarse[*];
    ensures atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1));
    ensures (\forall int x; 0 <= x < stamp.length; stamp[x] == \old(stamp[x]) - at(b, \old(stamp[x])));
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == 0);
  @*/
  private static void closeGaps(int[] stamp, int[] fine, int[] mid, int[] coarse) {
    /*@ ghost \bigint before = marks(fine, mid, coarse); @*/
    /*@ ghost boolean opened = openTally(0) & openBounds(0); @*/
    /*@
    maintaining 0 <= block <= stamp.length;
    maintaining (\forall int x; 0 <= x < stamp.length;
      stamp[x] == \old(stamp[x]) - (x < block ? at(before, \old(stamp[x])) : 0));
    loop_writes block, stamp[*];
    decreases stamp.length - block;
    @*/
    for (int block = 0; block < stamp.length; block++) {
      int t = stamp[block];
      stamp[block] = t - (fine[t] + mid[t / 256] + coarse[t / 65536]);
    }
    Tally.clear(fine, mid, coarse);
  }
}
