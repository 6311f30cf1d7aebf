package proofs.sources.lemmas;

/*@
model import static spec.Codes.*;
model import static spec.Recency.*;
model import static spec.Sequences.*;
@*/

/** Facts about the move-to-front list as it is defined, whatever code keeps it. */
public final class RecencyPlaces {
  private RecencyPlaces() {}

  /*@
  // The definition at time 0, for all the blocks at once.
  public normal_behavior
    requires blocks >= 0;
    ensures (\forall \bigint x; 0 <= x < blocks; place(m, 0, x) == x + 1);
  model public static pure boolean firstPlaces(\bigint m, \bigint blocks) {
    maintaining 0 <= i <= blocks && (\forall \bigint x; 0 <= x < i; place(m, 0, x) == x + 1);
    decreases blocks - i;
    for (\bigint i = 0; i < blocks; i = i + 1) unfoldPlace(m, 0, i);
    return true;
  }

  // One step of the definition, for all the blocks at once.
  public normal_behavior
    requires blocks >= 0 && t >= 0;
    ensures (\forall \bigint x; 0 <= x < blocks; place(m, t + 1, x)
        == (x == at(m, t) ? 1 : place(m, t, x) + (place(m, t, x) < place(m, t, at(m, t)) ? 1 : 0)));
  model public static pure boolean nextPlaces(\bigint m, \bigint t, \bigint blocks) {
    maintaining 0 <= i <= blocks && (\forall \bigint x; 0 <= x < i; place(m, t + 1, x)
        == (x == at(m, t) ? 1 : place(m, t, x) + (place(m, t, x) < place(m, t, at(m, t)) ? 1 : 0)));
    decreases blocks - i;
    for (\bigint i = 0; i < blocks; i = i + 1) unfoldPlace(m, t + 1, i);
    return true;
  }

  // At any time the places lie from 1 to the number of blocks, and no two blocks share one.
  public normal_behavior
    requires blocks >= 0 && isMessage(m, time, blocks);
    ensures (\forall \bigint x; 0 <= x < blocks; 1 <= place(m, time, x) <= blocks);
    ensures (\forall \bigint x, y; 0 <= x < blocks && 0 <= y < blocks && x != y;
        place(m, time, x) != place(m, time, y));
  model public static pure boolean placesDiffer(\bigint m, \bigint time, \bigint blocks) {
    firstPlaces(m, blocks);
    maintaining 0 <= t <= time && (\forall \bigint x; 0 <= x < blocks; 1 <= place(m, t, x) <= blocks);
    maintaining (\forall \bigint x, y; 0 <= x < blocks && 0 <= y < blocks && x != y; place(m, t, x) != place(m, t, y));
    decreases time - t;
    for (\bigint t = 0; t < time; t = t + 1) nextPlaces(m, t, blocks);
    return true;
  }

  // A block is first just after its use, and falls back at most one place a step.
  public normal_behavior
    requires 0 <= earlier < later;
    ensures 1 <= place(m, later, at(m, earlier)) <= later - earlier;
  model public static pure boolean placeWithinDistance(\bigint m, \bigint earlier, \bigint later) {
    unfoldPlace(m, earlier + 1, at(m, earlier));
    maintaining earlier < t <= later && 1 <= place(m, t, at(m, earlier)) <= t - earlier;
    decreases later - t;
    for (\bigint t = earlier + 1; t < later; t = t + 1) unfoldPlace(m, t + 1, at(m, earlier));
    return true;
  }

  // Two equal lists that are given the same rank move the same block, and stay equal.
  public normal_behavior
    requires t >= 0 && isMessage(m, t + 1, blocks) && 0 <= at(other, t) < blocks;
    requires (\forall \bigint x; 0 <= x < blocks; place(m, t, x) == place(other, t, x));
    requires place(m, t, at(m, t)) == place(other, t, at(other, t));
    ensures at(m, t) == at(other, t);
    ensures (\forall \bigint x; 0 <= x < blocks; place(m, t + 1, x) == place(other, t + 1, x));
  model public static pure boolean sameRankMovesSameBlock(\bigint m, \bigint other, \bigint t, \bigint blocks) {
    placesDiffer(m, t, blocks); nextPlaces(m, t, blocks); nextPlaces(other, t, blocks);
    return true;
  }
  @*/
}
