package proofs.lemmas;

/*@
model import static spec.Markov.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** How sums follow their entries. */
public final class SumUpdates {
  private SumUpdates() {}

  /*@
  // Adds to one entry, and so to the sum and to the cost under the lengths l.
  public normal_behavior
    requires 0 <= i < n;
    ensures at(\result, i) == at(s, i) + extra && (\forall \bigint k; k != i; at(\result, k) == at(s, k));
    ensures sum(\result, n) == sum(s, n) + extra;
  model public static pure \bigint raise(\bigint s, \bigint n, \bigint i, \bigint extra) {
    \bigint t = put(s, i, at(s, i) + extra);
    unfoldSum(s, 0); unfoldSum(t, 0);
    maintaining 0 <= k <= n && sum(t, k) == sum(s, k) + (k > i ? extra : 0);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) { unfoldSum(s, k + 1); unfoldSum(t, k + 1); }
    return t;
  }

  // Changing one weight changes the cost by the difference times its length.
  public normal_behavior
    requires 0 <= i < n && at(t, i) == at(s, i) + extra && (\forall \bigint k; k != i; at(t, k) == at(s, k));
    ensures cost(t, l, n) == cost(s, l, n) + extra * at(l, i);
  model public static pure boolean costOfRaised(\bigint s, \bigint t, \bigint l, \bigint n, \bigint i, \bigint extra) {
    unfoldCost(s, l, 0); unfoldCost(t, l, 0);
    maintaining 0 <= k <= n && cost(t, l, k) == cost(s, l, k) + (k > i ? extra * at(l, i) : 0);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) { unfoldCost(s, l, k + 1); unfoldCost(t, l, k + 1); }
    return true;
  }

  // Equal entries give equal sums and costs.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(s, k) == at(t, k));
    ensures sum(s, n) == sum(t, n) && cost(s, l, n) == cost(t, l, n);
  model public static pure boolean sameTotals(\bigint s, \bigint t, \bigint l, \bigint n) {
    unfoldSum(s, 0); unfoldSum(t, 0); unfoldCost(s, l, 0); unfoldCost(t, l, 0);
    maintaining 0 <= k <= n && sum(s, k) == sum(t, k) && cost(s, l, k) == cost(t, l, k);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      unfoldSum(s, k + 1); unfoldSum(t, k + 1); unfoldCost(s, l, k + 1); unfoldCost(t, l, k + 1);
    }
    return true;
  }

  // Entries from low to high add up to between n times each.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; low <= at(s, k) <= high);
    ensures n * low <= sum(s, n) <= n * high;
  model public static pure boolean sumBetween(\bigint s, \bigint n, \bigint low, \bigint high) {
    unfoldSum(s, 0);
    maintaining 0 <= k <= n && k * low <= sum(s, k) <= k * high;
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) unfoldSum(s, k + 1);
    return true;
  }

  // A sequence that starts with n copies of a value.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == value);
  model public static pure \bigint repeated(\bigint value, \bigint n) {
    \bigint s = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(s, k) == value);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) s = put(s, i, value);
    return s;
  }

  // A sequence that starts with n zeros, which cost nothing.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == 0) && sum(\result, n) == 0 && cost(\result, l, n) == 0;
  model public static pure \bigint zeros(\bigint n, \bigint l) {
    \bigint s = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(s, k) == 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) s = put(s, i, 0);
    unfoldSum(s, 0); unfoldCost(s, l, 0);
    maintaining 0 <= j <= n && sum(s, j) == 0 && cost(s, l, j) == 0;
    decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) { unfoldSum(s, j + 1); unfoldCost(s, l, j + 1); }
    return s;
  }

  // The first n entries, each times a factor.
  public normal_behavior
    requires n >= 0;
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == at(s, k) * factor);
  model public static pure \bigint multiples(\bigint s, \bigint n, \bigint factor) {
    \bigint t = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(t, k) == at(s, k) * factor);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) t = put(t, i, at(s, i) * factor);
    return t;
  }

  // No weights gather to nothing.
  public normal_behavior
    requires size >= 0;
    ensures (\forall \bigint s; 0 <= s < size; weightAtState(w, map, s, 0) == 0);
  model public static pure boolean nothingIsGathered(\bigint w, \bigint map, \bigint size) {
    maintaining 0 <= k <= size && (\forall \bigint s; 0 <= s < k; weightAtState(w, map, s, 0) == 0);
    decreases size - k;
    for (\bigint k = 0; k < size; k = k + 1) unfoldWeightAtState(w, map, k, 0);
    return true;
  }

  // Weight i goes to its own place and to no other.
  public normal_behavior
    requires size >= 0 && i >= 0;
    ensures (\forall \bigint s; 0 <= s < size;
        weightAtState(w, map, s, i + 1) == weightAtState(w, map, s, i) + (at(map, i) == s ? at(w, i) : 0));
  model public static pure boolean weightGoesToItsPlace(\bigint w, \bigint map, \bigint size, \bigint i) {
    maintaining 0 <= k <= size && (\forall \bigint s; 0 <= s < k;
        weightAtState(w, map, s, i + 1) == weightAtState(w, map, s, i) + (at(map, i) == s ? at(w, i) : 0));
    decreases size - k;
    for (\bigint k = 0; k < size; k = k + 1) unfoldWeightAtState(w, map, k, i + 1);
    return true;
  }

  // The sequence q[map[i]].
  public normal_behavior
    requires count >= 0;
    ensures (\forall \bigint i; 0 <= i < count; at(\result, i) == at(q, at(map, i)) : at(\result, i));
  model public static pure \bigint lookUp(\bigint q, \bigint map, \bigint count) {
    \bigint pulled = 0;
    maintaining 0 <= k <= count;
    maintaining (\forall \bigint i; 0 <= i < k; at(pulled, i) == at(q, at(map, i)) : at(pulled, i));
    decreases count - k;
    for (\bigint k = 0; k < count; k = k + 1) pulled = put(pulled, k, at(q, at(map, k)));
    return pulled;
  }
  @*/
}
