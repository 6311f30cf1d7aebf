package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.Pigeonholes.placesIn;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** What happens to a sum, a cost and a Kraft sum when entries change or move. */
public final class CostChanges {
  private CostChanges() {}

  /*@
  // Sequences that start alike have the same partial sums.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(s, k) == at(t, k));
    ensures (\forall \bigint k; 0 <= k <= n; sum(s, k) == sum(t, k));
  model public static pure boolean partialSumsAgree(\bigint s, \bigint t, \bigint n) {
    unfoldSum(s, 0); unfoldSum(t, 0);
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k <= i; sum(s, k) == sum(t, k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { unfoldSum(s, i + 1); unfoldSum(t, i + 1); }
    return true;
  }

  // With no negative entry, every partial sum lies between 0 and the total.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(s, k) >= 0);
    ensures (\forall \bigint k; 0 <= k <= n; 0 <= sum(s, k) <= sum(s, n));
  model public static pure boolean partialSumsAreBounded(\bigint s, \bigint n) {
    unfoldSum(s, 0);
    return partialSumsGrow(s, n);
  }

  // With no negative entry, the partial sums never fall.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(s, k) >= 0);
    ensures (\forall \bigint j, k; 0 <= j <= k <= n; sum(s, j) <= sum(s, k));
  model public static pure boolean partialSumsGrow(\bigint s, \bigint n) {
    maintaining 0 <= i <= n && (\forall \bigint j, k; 0 <= j <= k <= i; sum(s, j) <= sum(s, k));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) unfoldSum(s, i + 1);
    return true;
  }

  // Changing symbol j changes one term of each sum. With j = n, nothing changes.
  public normal_behavior
    requires n >= 0 && j >= 0;
    requires (\forall \bigint k; 0 <= k < n && k != j; at(v, k) == at(w, k) && at(m, k) == at(l, k));
    ensures j >= n ==> sum(v, n) == sum(w, n) && cost(v, m, n) == cost(w, l, n);
    ensures j >= n ==> kraft(radix, m, n) == kraft(radix, l, n);
    ensures j < n ==> sum(v, n) - at(v, j) == sum(w, n) - at(w, j);
    ensures j < n ==> cost(v, m, n) - at(v, j) * at(m, j) == cost(w, l, n) - at(w, j) * at(l, j);
    ensures j < n ==> kraft(radix, m, n) - width(radix, at(m, j)) == kraft(radix, l, n) - width(radix, at(l, j));
  model public static pure boolean changeOne(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint m, \bigint n, \bigint j) {
    unfoldSum(w, 0); unfoldCost(w, l, 0); unfoldKraft(radix, l, 0);
    unfoldSum(v, 0); unfoldCost(v, m, 0); unfoldKraft(radix, m, 0);
    maintaining 0 <= i <= n;
    maintaining j >= i ==> sum(v, i) == sum(w, i) && cost(v, m, i) == cost(w, l, i);
    maintaining j >= i ==> kraft(radix, m, i) == kraft(radix, l, i);
    maintaining j < i ==> sum(v, i) - at(v, j) == sum(w, i) - at(w, j);
    maintaining j < i ==> cost(v, m, i) - at(v, j) * at(m, j) == cost(w, l, i) - at(w, j) * at(l, j);
    maintaining j < i ==> kraft(radix, m, i) - width(radix, at(m, j)) == kraft(radix, l, i) - width(radix, at(l, j));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(w, i + 1); unfoldCost(w, l, i + 1); unfoldKraft(radix, l, i + 1);
      unfoldSum(v, i + 1); unfoldCost(v, m, i + 1); unfoldKraft(radix, m, i + 1);
    }
    return true;
  }

  // order[0], ..., order[n-1] are distinct numbers from 0 to n-1.
  public normal_behavior
    ensures \result == (n >= 0 && (\forall \bigint k; 0 <= k < n; 0 <= at(order, k) < n)
        && (\forall \bigint i, j; 0 <= i < j < n; at(order, i) != at(order, j)));
  model public static pure helper boolean isPermutation(\bigint order, \bigint n) {
    ghost boolean holds = n >= 0 && (\forall \bigint k; 0 <= k < n; 0 <= at(order, k) < n)
        && (\forall \bigint i, j; 0 <= i < j < n; at(order, i) != at(order, j));
    return holds;
  }

  // A permutation one shorter: its last entry takes the place of the largest.
  public normal_behavior
    requires n >= 0 && isPermutation(order, n + 1);
    ensures isPermutation(\result, n);
    ensures (\forall \bigint k; 0 <= k < n; at(\result, k) == (at(order, k) == n ? at(order, n) : at(order, k)));
  model public static pure \bigint withoutLast(\bigint order, \bigint n) {
    \bigint t = 0;
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < i; at(t, k) == (at(order, k) == n ? at(order, n) : at(order, k)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) t = put(t, i, at(order, i) == n ? at(order, n) : at(order, i));
    return t;
  }

  // The order lists the n weights, none negative, from the lightest up.
  public normal_behavior
    ensures \result == (\forall \bigint i, j; 0 <= i <= j < n; 0 <= at(w, at(order, i)) <= at(w, at(order, j)));
  model public static pure helper boolean listsLightestFirst(\bigint order, \bigint w, \bigint n) {
    ghost boolean holds = (\forall \bigint i, j; 0 <= i <= j < n; 0 <= at(w, at(order, i)) <= at(w, at(order, j)));
    return holds;
  }

  // Listing the symbols in another order changes none of the sums.
  public normal_behavior
    requires isPermutation(order, n);
    requires (\forall \bigint k; 0 <= k < n; at(v, k) == at(w, at(order, k)) && at(m, k) == at(l, at(order, k)));
    ensures sum(v, n) == sum(w, n) && cost(v, m, n) == cost(w, l, n) && kraft(radix, m, n) == kraft(radix, l, n);
  model public static pure boolean orderIsIrrelevant(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint m, \bigint order, \bigint n) {
    \bigint x = w; \bigint y = l; \bigint p = order;
    maintaining 0 <= i <= n && isPermutation(p, i);
    maintaining (\forall \bigint k; 0 <= k < i; at(v, k) == at(x, at(p, k)) && at(m, k) == at(y, at(p, k)));
    maintaining sum(v, n) - sum(w, n) == sum(v, i) - sum(x, i);
    maintaining cost(v, m, n) - cost(w, l, n) == cost(v, m, i) - cost(x, y, i);
    maintaining kraft(radix, m, n) - kraft(radix, l, n) == kraft(radix, m, i) - kraft(radix, y, i);
    decreases i;
    for (\bigint i = n; i > 0; i = i - 1) {
      \bigint j = at(p, i - 1);
      \bigint nextX = put(x, j, at(x, i - 1)); \bigint nextY = put(y, j, at(y, i - 1));
      lastFillsTheGap(radix, x, y, nextX, nextY, v, m, i, j);
      p = withoutLast(p, i - 1); x = nextX; y = nextY;
    }
    changeOne(radix, x, y, v, m, 0, 0);
    return true;
  }

  // Symbol j of (w, l) is the last of (v, m). Dropping it from both keeps the differences of the sums.
  public normal_behavior
    requires 0 <= j < n && at(w, j) == at(v, n - 1) && at(l, j) == at(m, n - 1);
    requires at(x, j) == at(w, n - 1) && at(y, j) == at(l, n - 1);
    requires (\forall \bigint k; 0 <= k < n && k != j; at(x, k) == at(w, k) && at(y, k) == at(l, k));
    ensures sum(v, n) - sum(w, n) == sum(v, n - 1) - sum(x, n - 1);
    ensures cost(v, m, n) - cost(w, l, n) == cost(v, m, n - 1) - cost(x, y, n - 1);
    ensures kraft(radix, m, n) - kraft(radix, l, n) == kraft(radix, m, n - 1) - kraft(radix, y, n - 1);
  model public static pure boolean lastFillsTheGap(
      \bigint radix, \bigint w, \bigint l, \bigint x, \bigint y, \bigint v, \bigint m, \bigint n, \bigint j) {
    unfoldSum(w, n); unfoldCost(w, l, n); unfoldKraft(radix, l, n);
    unfoldSum(v, n); unfoldCost(v, m, n); unfoldKraft(radix, m, n);
    changeOne(radix, w, l, x, y, n - 1, j);
    return true;
  }

  // A permutation misses no number.
  public normal_behavior
    requires isPermutation(order, n) && 0 <= value < n;
    ensures 0 <= \result < n && at(order, \result) == value;
  model public static pure \bigint placeOf(\bigint order, \bigint n, \bigint value) {
    return at(placesIn(order, n), value);
  }

  // Bounds on the entries in another order are bounds on the entries.
  public normal_behavior
    requires isPermutation(order, n) && (\forall \bigint k; 0 <= k < n; at(m, k) == at(l, at(order, k)));
    requires (\forall \bigint k; 0 <= k < n; at(m, k) >= 1 && (limit == 0 || at(m, k) <= limit));
    ensures (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && (limit == 0 || at(l, k) <= limit));
  model public static pure boolean boundsCarryBack(\bigint l, \bigint m, \bigint order, \bigint n, \bigint limit) {
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(l, k) >= 1 && (limit == 0 || at(l, k) <= limit));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) placeOf(order, n, i);
    return true;
  }
  @*/
}
