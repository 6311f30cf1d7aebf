package org.noiseless.core;

/*@
model import static proofs.sources.lemmas.MoveToFrontArrays.*;
model import static spec.Sequences.*;
@*/

/**
 * Counts the marks below a position, in three levels of counters: one for each position, one for
 * each 256 and one for each 65,536. A count reads one counter of each level. A new mark raises the
 * counters after it, but in the two lower levels only to the end of its own group of 256.
 */
public final class Tally {
  private Tally() {}

  /*@
  // The number of marks below position t.
  public normal_behavior
    requires covers(fine, mid, coarse) && 0 <= t < fine.length;
    requires atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1))
      && at(marks(fine, mid, coarse), fine.length - 1) <= 100000000;
    ensures \result == at(marks(fine, mid, coarse), t) && 0 <= \result <= 300000000;
  @*/
  public static /*@ pure @*/ int count(int[] fine, int[] mid, int[] coarse, int t) {
    /*@ ghost boolean before = openTally(0) & openBounds(0); @*/
    return fine[t] + mid[t / 256] + coarse[t / 65536];
  }

  /*@
  normal_behavior
    requires covers(fine, mid, coarse) && 0 <= position < fine.length - 1;
    old \bigint b = marks(fine, mid, coarse);
    requires atMost(fine, mid, coarse, at(b, fine.length - 1)) && at(b, fine.length - 1) <= 100000000;
    assignable fine[*], mid[*], coarse[*];
    ensures atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1));
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == at(b, t) + (t > position ? 1 : 0));
  @*/
  static void mark(int[] fine, int[] mid, int[] coarse, int position) {
    /*@ ghost boolean before = openBounds(0); @*/
    raiseLevels(fine, mid, coarse, position);
    /*@ ghost boolean after = openBounds(0); @*/
  }

  /*@
  private normal_behavior
    requires covers(fine, mid, coarse) && 0 <= position < fine.length;
    requires (\forall int k; 0 <= k < fine.length; fine[k] <= 100000000);
    requires (\forall int k; 0 <= k < mid.length; mid[k] <= 100000000);
    requires (\forall int k; 0 <= k < coarse.length; coarse[k] <= 100000000);
    old \bigint b = marks(fine, mid, coarse);
    assignable fine[*], mid[*], coarse[*];
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == at(b, t) + (t > position ? 1 : 0));
    ensures (\forall int k; 0 <= k < fine.length; fine[k] >= \old(fine[k]) && fine[k] <= \old(fine[k]) + 1);
    ensures (\forall int k; 0 <= k < mid.length; mid[k] >= \old(mid[k]) && mid[k] <= \old(mid[k]) + 1);
    ensures (\forall int k; 0 <= k < coarse.length; coarse[k] >= \old(coarse[k]) && coarse[k] <= \old(coarse[k]) + 1);
  @*/
  private static void raiseLevels(int[] fine, int[] mid, int[] coarse, int position) {
    raiseFine(fine, mid, coarse, position);
    raiseMid(fine, mid, coarse, position);
    raiseCoarse(fine, mid, coarse, position);
  }

  /*@
  private normal_behavior
    requires covers(fine, mid, coarse) && 0 <= position < fine.length;
    requires (\forall int k; 0 <= k < fine.length; fine[k] <= 100000000);
    old \bigint b = marks(fine, mid, coarse);
    assignable fine[*];
    ensures (\forall int t; 0 <= t < fine.length;
        at(marks(fine, mid, coarse), t) == at(b, t) + (position < t && t < position / 256 * 256 + 256 ? 1 : 0));
    ensures (\forall int k; 0 <= k < fine.length; fine[k] >= \old(fine[k]) && fine[k] <= \old(fine[k]) + 1);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs all three levels.
  private static void raiseFine(int[] fine, int[] mid, int[] coarse, int position) {
    /*@ ghost boolean before = openTally(0); @*/
    raise(fine, position + 1, position / 256 * 256 + 256);
    /*@ ghost boolean after = openTally(0); @*/
  }

  /*@
  private normal_behavior
    requires covers(fine, mid, coarse) && 0 <= position < fine.length;
    requires (\forall int k; 0 <= k < mid.length; mid[k] <= 100000000);
    old \bigint b = marks(fine, mid, coarse);
    assignable mid[*];
    ensures (\forall int t; 0 <= t < fine.length;
        at(marks(fine, mid, coarse), t) == at(b, t) + (position / 256 * 256 + 256 <= t
        && t < position / 65536 * 65536 + 65536 ? 1 : 0));
    ensures (\forall int k; 0 <= k < mid.length; mid[k] >= \old(mid[k]) && mid[k] <= \old(mid[k]) + 1);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs all three levels.
  private static void raiseMid(int[] fine, int[] mid, int[] coarse, int position) {
    /*@ ghost boolean before = openTally(0); @*/
    raise(mid, position / 256 + 1, position / 65536 * 256 + 256);
    /*@ ghost boolean after = openTally(0); @*/
  }

  /*@
  private normal_behavior
    requires covers(fine, mid, coarse) && 0 <= position < fine.length;
    requires (\forall int k; 0 <= k < coarse.length; coarse[k] <= 100000000);
    old \bigint b = marks(fine, mid, coarse);
    assignable coarse[*];
    ensures (\forall int t; 0 <= t < fine.length;
        at(marks(fine, mid, coarse), t) == at(b, t) + (position / 65536 * 65536 + 65536 <= t ? 1 : 0));
    ensures (\forall int k; 0 <= k < coarse.length; coarse[k] >= \old(coarse[k]) && coarse[k] <= \old(coarse[k]) + 1);
  @*/
  @SuppressWarnings("UnusedVariable") // The contract needs all three levels.
  private static void raiseCoarse(int[] fine, int[] mid, int[] coarse, int position) {
    /*@ ghost boolean before = openTally(0); @*/
    raise(coarse, position / 65536 + 1, coarse.length);
    /*@ ghost boolean after = openTally(0); @*/
  }

  /*@
  private normal_behavior
    requires 0 <= from <= to && from <= counters.length;
    requires (\forall int k; 0 <= k < counters.length; counters[k] <= 100000000);
    assignable counters[*];
    ensures (\forall int k; 0 <= k < counters.length; counters[k] == \old(counters[k]) + (from <= k < to ? 1 : 0));
  @*/
  private static void raise(int[] counters, int from, int to) {
    int end = to < counters.length ? to : counters.length;
    /*@
    maintaining from <= i <= end;
    maintaining (\forall int k; 0 <= k < counters.length; counters[k] == \old(counters[k]) + (from <= k < i ? 1 : 0));
    loop_writes i, counters[*];
    decreases end - i;
    @*/
    for (int i = from; i < end; i++) {
      counters[i] = counters[i] + 1;
    }
  }

  /*@
  normal_behavior
    requires covers(fine, mid, coarse);
    assignable fine[*], mid[*], coarse[*];
    ensures atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1));
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == 0);
  @*/
  static void clear(int[] fine, int[] mid, int[] coarse) {
    zero(fine);
    zero(mid);
    zero(coarse);
    /*@ ghost boolean empty = zerosHaveNoMarks(fine, mid, coarse); @*/
  }

  /*@
  private normal_behavior
    assignable counters[*];
    ensures (\forall int k; 0 <= k < counters.length; counters[k] == 0);
  @*/
  private static void zero(int[] counters) {
    /*@
    maintaining 0 <= i <= counters.length && (\forall int k; 0 <= k < i; counters[k] == 0);
    loop_writes i, counters[*];
    decreases counters.length - i;
    @*/
    for (int i = 0; i < counters.length; i++) {
      counters[i] = 0;
    }
  }
}
