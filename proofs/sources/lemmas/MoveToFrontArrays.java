package proofs.sources.lemmas;

/*@ model import static spec.Sequences.*; @*/

/**
 * What the arrays of {@code MoveToFront} mean, and when they hold a list. The methods {@code open…}
 * are always true. A definition that is guarded by one says the same as without the guard, but the
 * solver looks into it only where a proof calls that method, which keeps each proof small.
 */
public final class MoveToFrontArrays {
  private MoveToFrontArrays() {}

  /*@
  // Opens atMost.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openBounds(int key) {
    return true;
  }

  // Opens marks.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openTally(int key) {
    return true;
  }

  // Opens isOrdered.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openOrder(int key) {
    return true;
  }

  // Opens isList and ranks.
  public normal_behavior
    ensures \result;
  model public static pure helper boolean openList(int key) {
    return true;
  }

  // The three levels of a tally cover the same positions.
  public normal_behavior
    ensures \result == (fine != mid && fine != coarse && mid != coarse && 0 < fine.length && fine.length <= 100000000
      && mid.length == (fine.length - 1) / 256 + 1 && coarse.length == (fine.length - 1) / 65536 + 1);
  model public static pure helper boolean covers(int[] fine, int[] mid, int[] coarse) {
    ghost boolean holds = fine != mid && fine != coarse && mid != coarse && 0 < fine.length && fine.length <= 100000000
      && mid.length == (fine.length - 1) / 256 + 1 && coarse.length == (fine.length - 1) / 65536 + 1;
    return holds;
  }

  // Every counter lies from 0 to most.
  public normal_behavior
    ensures (\forall int key; openBounds(key); \result == (
      (\forall int k; 0 <= k && k < fine.length; 0 <= fine[k] && fine[k] <= most)
      && (\forall int k; 0 <= k && k < mid.length; 0 <= mid[k] && mid[k] <= most)
      && (\forall int k; 0 <= k && k < coarse.length; 0 <= coarse[k] && coarse[k] <= most)));
  model public static pure helper boolean atMost(int[] fine, int[] mid, int[] coarse, \bigint most) {
    ghost boolean holds =
      (\forall int k; 0 <= k && k < fine.length; 0 <= fine[k] && fine[k] <= most)
      && (\forall int k; 0 <= k && k < mid.length; 0 <= mid[k] && mid[k] <= most)
      && (\forall int k; 0 <= k && k < coarse.length; 0 <= coarse[k] && coarse[k] <= most);
    return holds;
  }

  // The number of marks below each position of a tally.
  public normal_behavior
    requires covers(fine, mid, coarse);
    ensures (\forall int key; openTally(key);
      (\forall int t; 0 <= t < fine.length; at(\result, t) == fine[t] + mid[t / 256] + coarse[t / 65536]));
  model public static pure helper \bigint marks(int[] fine, int[] mid, int[] coarse) {
    \bigint b = 0;
    maintaining 0 <= i <= fine.length;
    maintaining (\forall int t; 0 <= t < i; at(b, t) == fine[t] + mid[t / 256] + coarse[t / 65536]);
    decreases fine.length - i;
    for (int i = 0; i < fine.length; i++) { b = put(b, i, (\bigint) fine[i] + mid[i / 256] + coarse[i / 65536]); }
    return b;
  }

  // Counters of zero count no marks.
  public normal_behavior
    requires covers(fine, mid, coarse) && (\forall int k; 0 <= k < fine.length; fine[k] == 0);
    requires (\forall int k; 0 <= k < mid.length; mid[k] == 0);
    requires (\forall int k; 0 <= k < coarse.length; coarse[k] == 0);
    ensures atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1));
    ensures (\forall int t; 0 <= t < fine.length; at(marks(fine, mid, coarse), t) == 0);
  model public static pure boolean zerosHaveNoMarks(int[] fine, int[] mid, int[] coarse) {
    return openTally(0) & openBounds(0);
  }

  // The four arrays are distinct, and the tally has more stamps than there are blocks.
  public normal_behavior
    ensures \result == (covers(fine, mid, coarse) && 0 < stamp.length && stamp.length < fine.length - 1
      && stamp != fine && stamp != mid && stamp != coarse);
  model public static pure helper boolean fits(int[] stamp, int[] fine, int[] mid, int[] coarse) {
    ghost boolean holds = covers(fine, mid, coarse) && 0 < stamp.length && stamp.length < fine.length - 1
      && stamp != fine && stamp != mid && stamp != coarse;
    return holds;
  }

  // The next stamp is K plus all the marks. No block and no mark has reached it, and a later stamp has
  // more unmarked stamps below it.
  public normal_behavior
    ensures (\forall int key; openOrder(key); \result == (
      (\forall int x; 0 <= x && x < stamp.length; 0 <= stamp[x] && stamp[x] < stamp.length + at(b, end)
        && at(b, stamp[x]) <= stamp[x] && stamp[x] - at(b, stamp[x]) < stamp.length)
      && (\forall int x, y; 0 <= x && x < stamp.length && 0 <= y && y < stamp.length && x != y;
        stamp[x] <= stamp[y] ==> stamp[x] - at(b, stamp[x]) < stamp[y] - at(b, stamp[y]))
      && (\forall \bigint t; stamp.length + at(b, end) <= t && t <= end; at(b, t) == at(b, end))));
  model public static pure helper boolean isOrdered(int[] stamp, \bigint b, \bigint end) {
    ghost boolean holds =
      (\forall int x; 0 <= x && x < stamp.length; 0 <= stamp[x] && stamp[x] < stamp.length + at(b, end)
        && at(b, stamp[x]) <= stamp[x] && stamp[x] - at(b, stamp[x]) < stamp.length)
      && (\forall int x, y; 0 <= x && x < stamp.length && 0 <= y && y < stamp.length && x != y;
        stamp[x] <= stamp[y] ==> stamp[x] - at(b, stamp[x]) < stamp[y] - at(b, stamp[y]))
      && (\forall \bigint t; stamp.length + at(b, end) <= t && t <= end; at(b, t) == at(b, end));
    return holds;
  }

  // The stamps as a sequence, with what isOrdered says of them, to outlast a write to the array.
  public normal_behavior
    requires isOrdered(stamp, b, end);
    ensures (\forall int x; 0 <= x < stamp.length; at(\result, x) == stamp[x]);
    ensures (\forall int x; 0 <= x < stamp.length; 0 <= at(\result, x) < stamp.length + at(b, end)
      && 0 <= at(\result, x) - at(b, at(\result, x)) < stamp.length);
    ensures (\forall int x, y; 0 <= x < stamp.length && 0 <= y < stamp.length && x != y;
      at(\result, x) <= at(\result, y)
        ==> at(\result, x) - at(b, at(\result, x)) < at(\result, y) - at(b, at(\result, y)));
    ensures (\forall \bigint t; stamp.length + at(b, end) <= t <= end; at(b, t) == at(b, end));
  model public static pure \bigint orderedStamps(int[] stamp, \bigint b, \bigint end) {
    openOrder(0);
    return snapshot(stamp);
  }

  // The order holds again once a block has taken the next stamp and its old one is marked.
  public normal_behavior
    requires 0 <= block < stamp.length && 0 <= at(b, end) && stamp.length + at(b, end) < end;
    requires (\forall int x; 0 <= x < stamp.length; 0 <= at(s, x) < stamp.length + at(b, end)
      && 0 <= at(s, x) - at(b, at(s, x)) < stamp.length);
    requires (\forall int x, y; 0 <= x < stamp.length && 0 <= y < stamp.length && x != y;
      at(s, x) <= at(s, y) ==> at(s, x) - at(b, at(s, x)) < at(s, y) - at(b, at(s, y)));
    requires (\forall \bigint t; stamp.length + at(b, end) <= t <= end; at(b, t) == at(b, end));
    requires (\forall int x; 0 <= x < stamp.length; stamp[x] == (x == block ? stamp.length + at(b, end) : at(s, x)));
    requires end < Integer.MAX_VALUE
      && (\forall int t; 0 <= t <= end; at(after, t) == at(b, t) + (t > at(s, block) ? 1 : 0));
    ensures isOrdered(stamp, after, end) && at(after, stamp[block]) == at(b, end) + 1;
  model public static pure boolean stillOrdered(
      int[] stamp, \bigint s, \bigint b, \bigint after, \bigint end, int block) {
    assert at(after, end) == at(b, end) + 1 && at(after, stamp[block]) == at(b, end) + 1;
    return openOrder(0);
  }

  // The arrays hold a list.
  public normal_behavior
    ensures \result ==> fits(stamp, fine, mid, coarse);
    ensures (\forall int key; openList(key); \result == (fits(stamp, fine, mid, coarse)
      && 0 <= at(marks(fine, mid, coarse), fine.length - 1)
      && stamp.length + at(marks(fine, mid, coarse), fine.length - 1) < fine.length
      && atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1))
      && isOrdered(stamp, marks(fine, mid, coarse), fine.length - 1)));
  model public static pure helper boolean isList(int[] stamp, int[] fine, int[] mid, int[] coarse) {
    ghost boolean holds = fits(stamp, fine, mid, coarse)
      && 0 <= at(marks(fine, mid, coarse), fine.length - 1)
      && stamp.length + at(marks(fine, mid, coarse), fine.length - 1) < fine.length
      && atMost(fine, mid, coarse, at(marks(fine, mid, coarse), fine.length - 1))
      && isOrdered(stamp, marks(fine, mid, coarse), fine.length - 1);
    return holds;
  }

  // The rank of each block: all the blocks, less those with a lower stamp.
  public normal_behavior
    requires covers(fine, mid, coarse);
    ensures (\forall int key; openList(key); (\forall int x; 0 <= x < stamp.length;
      at(\result, x) == stamp.length - stamp[x] + at(marks(fine, mid, coarse), stamp[x])));
  model public static pure helper \bigint ranks(int[] stamp, int[] fine, int[] mid, int[] coarse) {
    \bigint b = marks(fine, mid, coarse);
    \bigint r = 0;
    maintaining 0 <= i <= stamp.length;
    maintaining (\forall int x; 0 <= x < i; at(r, x) == stamp.length - stamp[x] + at(b, stamp[x]));
    decreases stamp.length - i;
    for (int i = 0; i < stamp.length; i++) { r = put(r, i, at(b, stamp[i]) + stamp.length - stamp[i]); }
    return r;
  }
  @*/
}
