package proofs.lemmas;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Counting with a row of holes, each 0 while it is empty and 1 once it is taken. */
public final class Pigeonholes {
  private Pigeonholes() {}

  /*@
  // No more holes are taken than there are, and if as many then all.
  public normal_behavior
    requires isMessage(row, size, 2);
    ensures 0 <= sum(row, size) <= size;
    ensures sum(row, size) == size ==> (\forall \bigint k; 0 <= k < size; at(row, k) == 1);
  model public static pure boolean takenAtMostAll(\bigint row, \bigint size) {
    unfoldSum(row, 0);
    maintaining 0 <= i <= size && 0 <= sum(row, i) <= i;
    maintaining sum(row, i) == i ==> (\forall \bigint k; 0 <= k < i; at(row, k) == 1);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) unfoldSum(row, i + 1);
    return true;
  }

  // A row of empty holes.
  public normal_behavior
    requires size >= 0;
    ensures (\forall \bigint k; 0 <= k < size; at(\result, k) == 0) && sum(\result, size) == 0;
  model public static pure \bigint emptyRow(\bigint size) {
    \bigint row = 0;
    maintaining 0 <= i <= size && (\forall \bigint k; 0 <= k < i; at(row, k) == 0);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) row = put(row, i, 0);
    unfoldSum(row, 0);
    maintaining 0 <= j <= size && sum(row, j) == 0;
    decreases size - j;
    for (\bigint j = 0; j < size; j = j + 1) unfoldSum(row, j + 1);
    return row;
  }

  // Taking an empty hole makes one more.
  public normal_behavior
    requires 0 <= hole < size && at(row, hole) == 0;
    ensures at(\result, hole) == 1 && (\forall \bigint k; k != hole; at(\result, k) == at(row, k));
    ensures sum(\result, size) == sum(row, size) + 1;
  model public static pure \bigint takeHole(\bigint row, \bigint size, \bigint hole) {
    \bigint next = put(row, hole, 1);
    unfoldSum(row, 0); unfoldSum(next, 0);
    maintaining 0 <= i <= size && sum(next, i) == sum(row, i) + (hole < i ? 1 : 0);
    decreases size - i;
    for (\bigint i = 0; i < size; i = i + 1) { unfoldSum(row, i + 1); unfoldSum(next, i + 1); }
    return next;
  }

  // A list of n different symbols out of n has them all. The result gives the place of each.
  public normal_behavior
    requires isMessage(order, n, n) && (\forall \bigint j, k; 0 <= j < k < n; at(order, j) != at(order, k));
    ensures (\forall \bigint s; 0 <= s < n; 0 <= at(\result, s) < n && at(order, at(\result, s)) == s);
  model public static pure \bigint placesIn(\bigint order, \bigint n) {
    \bigint row = emptyRow(n);
    \bigint place = 0;
    maintaining 0 <= i <= n && sum(row, n) == i;
    maintaining (\forall \bigint s; 0 <= s < n;
        at(row, s) == 0 || at(row, s) == 1 && 0 <= at(place, s) < i && at(order, at(place, s)) == s);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      row = takeHole(row, n, at(order, i));
      place = put(place, at(order, i), i);
    }
    takenAtMostAll(row, n);
    return place;
  }
  @*/
}
