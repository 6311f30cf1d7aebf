package proofs.symbol.lemmas;

/*@
model import proofs.lemmas.Arithmetic;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.WordPrefixes.scaleKeepsOrder;
model import static proofs.symbol.lemmas.CostChanges.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Carrying optimality from one list of symbols to another. To prove a claim about every rival, a
 * lemma about one rival is called inside a quantifier.
 */
public final class RivalCodes {
  private RivalCodes() {}

  /*@
  // Optimal lengths cost no more than a feasible rival.
  public normal_behavior
    requires optimal(radix, w, l, n, limit) && feasible(radix, rival, n, limit);
    ensures cost(w, l, n) <= cost(w, rival, n);
  model public static pure boolean beats(
      \bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit, \bigint rival) {
    return unfoldOptimal(radix, w, l, n, limit);
  }

  // A rival can be put in the same order as the optimal lengths, and loses there.
  public normal_behavior
    requires isPermutation(order, n) && optimal(radix, v, m, n, limit) && feasible(radix, rival, n, limit);
    requires (\forall \bigint k; 0 <= k < n; at(v, k) == at(w, at(order, k)));
    ensures \result && cost(v, m, n) <= cost(w, rival, n);
  model public static pure boolean beatsInAnyOrder(
      \bigint radix, \bigint w, \bigint v, \bigint m, \bigint order, \bigint n, \bigint limit, \bigint rival) {
    \bigint moved = lookUp(rival, order, n);
    orderIsIrrelevant(radix, w, rival, v, moved, order, n);
    unfoldFeasible(radix, rival, n, limit); unfoldFeasible(radix, moved, n, limit);
    beats(radix, v, m, n, limit, moved);
    return true;
  }

  // Lengths that are optimal in one order of the symbols are optimal in every order.
  public normal_behavior
    requires isPermutation(order, n) && optimal(radix, v, m, n, limit);
    requires (\forall \bigint k; 0 <= k < n; at(v, k) == at(w, at(order, k)) && at(m, k) == at(l, at(order, k)));
    ensures optimal(radix, w, l, n, limit);
  model public static pure boolean optimalInAnyOrder(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint m, \bigint order, \bigint n, \bigint limit) {
    unfoldOptimal(radix, v, m, n, limit); unfoldFeasible(radix, m, n, limit);
    orderIsIrrelevant(radix, w, l, v, m, order, n);
    boundsCarryBack(l, m, order, n, limit);
    unfoldFeasible(radix, l, n, limit);
    assert (\forall \bigint rival; feasible(radix, rival, n, limit);
        beatsInAnyOrder(radix, w, v, m, order, n, limit, rival) == (cost(w, l, n) <= cost(w, rival, n)));
    return unfoldOptimal(radix, w, l, n, limit);
  }

  // Only the first n entries matter.
  public normal_behavior
    requires n >= 0 && optimal(radix, v, m, n, limit);
    requires (\forall \bigint k; 0 <= k < n; at(v, k) == at(w, k) && at(m, k) == at(l, k));
    ensures \result && optimal(radix, w, l, n, limit);
  model public static pure boolean optimalIfEqual(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint m, \bigint n, \bigint limit) {
    \bigint order = 0;
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < i; at(order, k) == k);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) order = put(order, i, i);
    optimalInAnyOrder(radix, w, l, v, m, order, n, limit);
    return true;
  }

  // The same, for optimal lengths that have no name.
  public normal_behavior
    requires n >= 0 && (\exists \bigint m; optimal(radix, w, m, n, limit);
        (\forall \bigint k; 0 <= k < n; at(m, k) == at(l, k)));
    ensures optimal(radix, w, l, n, limit);
  model public static pure boolean optimalIfEqualToAny(
      \bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit) {
    assert (\forall \bigint m; optimal(radix, w, m, n, limit)
            && (\forall \bigint k; 0 <= k < n; at(m, k) == at(l, k));
        optimalIfEqual(radix, w, l, w, m, n, limit) == optimal(radix, w, l, n, limit));
    return true;
  }

  // With no more symbols than digits, one digit each is best.
  public normal_behavior
    requires radix >= 2 && 0 <= n <= radix && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0 && at(l, k) == 1);
    ensures optimal(radix, w, l, n, 0);
  model public static pure boolean oneDigitIsOptimal(\bigint radix, \bigint w, \bigint l, \bigint n) {
    unfoldPower(radix, 0); unfoldPower(radix, 1); equalLengthsFit(radix, l, n, 1); dropLimit(radix, l, n, 1);
    assert (\forall \bigint rival; feasible(radix, rival, n, 0);
        oneDigitIsCheapest(radix, w, l, n, rival) == (cost(w, l, n) <= cost(w, rival, n)));
    return unfoldOptimal(radix, w, l, n, 0);
  }

  // No length of a rival is less than 1.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0 && at(l, k) == 1) && feasible(radix, rival, n, 0);
    ensures \result && cost(w, l, n) <= cost(w, rival, n);
  model public static pure boolean oneDigitIsCheapest(\bigint radix, \bigint w, \bigint l, \bigint n, \bigint rival) {
    unfoldFeasible(radix, rival, n, 0); unfoldCost(w, l, 0); unfoldCost(w, rival, 0);
    maintaining 0 <= i <= n && cost(w, l, i) <= cost(w, rival, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldCost(w, l, i + 1); unfoldCost(w, rival, i + 1);
      scaleKeepsOrder(at(l, i), at(rival, i), at(w, i));
    }
    return true;
  }

  // Lengths that all equal the limit are feasible if there are that many words.
  public normal_behavior
    requires radix >= 2 && limit >= 1 && 0 <= n <= power(radix, limit);
    requires (\forall \bigint k; 0 <= k < n; at(l, k) == limit);
    ensures feasible(radix, l, n, limit);
  model public static pure boolean equalLengthsFit(\bigint radix, \bigint l, \bigint n, \bigint limit) {
    unfoldKraft(radix, l, 0);
    maintaining 0 <= i <= n && kraft(radix, l, i) == i * width(radix, limit);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldKraft(radix, l, i + 1);
      LevelLowerBound.oneMore(i, width(radix, limit));
    }
    wordsSuffice(radix, n, limit);
    return unfoldFeasible(radix, l, n, limit);
  }

  // Lengths that are optimal without a limit are optimal under any limit that they meet.
  public normal_behavior
    requires optimal(radix, w, l, n, 0) && (\forall \bigint k; 0 <= k < n; at(l, k) <= limit);
    ensures optimal(radix, w, l, n, limit);
  model public static pure boolean optimalUnderLooseLimit(
      \bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit) {
    unfoldOptimal(radix, w, l, n, 0); unfoldFeasible(radix, l, n, 0); unfoldFeasible(radix, l, n, limit);
    assert (\forall \bigint rival; feasible(radix, rival, n, limit);
        dropLimit(radix, rival, n, limit) == feasible(radix, rival, n, 0));
    return unfoldOptimal(radix, w, l, n, limit);
  }

  // Lengths that are feasible under a limit are feasible without it.
  public normal_behavior
    requires feasible(radix, l, n, limit);
    ensures \result && feasible(radix, l, n, 0);
  model public static pure boolean dropLimit(\bigint radix, \bigint l, \bigint n, \bigint limit) {
    unfoldFeasible(radix, l, n, limit); unfoldFeasible(radix, l, n, 0);
    return true;
  }

  // If any lengths within the limit satisfy Kraft's inequality, there are n words as long as the limit.
  public normal_behavior
    requires radix >= 2 && n >= 1 && (\forall \bigint k; 0 <= k < n; 1 <= at(l, k) <= limit) && kraft(radix, l, n) <= 1;
    ensures limit >= 1 && n <= power(radix, limit);
  model public static pure boolean rivalLeavesRoom(\bigint radix, \bigint l, \bigint n, \bigint limit) {
    assert at(l, 0) <= limit;
    unfoldKraft(radix, l, 0);
    maintaining 0 <= i <= n && i * width(radix, limit) <= kraft(radix, l, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { unfoldKraft(radix, l, i + 1); oneMoreWord(radix, i, at(l, i), limit); }
    return wordsSuffice(radix, n, limit);
  }

  // A word within the limit is at least as wide as a word at the limit.
  public normal_behavior
    requires radix >= 1 && 0 <= length <= limit;
    ensures (count + 1) * width(radix, limit) <= count * width(radix, limit) + width(radix, length);
  model public static pure boolean oneMoreWord(\bigint radix, \bigint count, \bigint length, \bigint limit) {
    widthInUnits(radix, length, limit); powerIsPositive(radix, limit - length);
    return widthIsPositive(radix, limit);
  }

  // n words of one length fit exactly when there are that many.
  public normal_behavior
    requires radix >= 1 && length >= 0;
    ensures (n * width(radix, length) <= 1) == (n <= power(radix, length));
  model public static pure boolean wordsSuffice(\bigint radix, \bigint n, \bigint length) {
    unfoldWidth(radix, 0); widthInUnits(radix, 0, length); widthIsPositive(radix, length);
    return Arithmetic.scalingKeepsOrder(width(radix, length), power(radix, length), n);
  }

  // Optimal lengths are feasible.
  public normal_behavior
    ensures optimal(radix, w, l, n, limit) ==> feasible(radix, l, n, limit);
  model public static pure boolean optimalIsFeasible(\bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit) {
    unfoldOptimal(radix, w, l, n, limit);
    return true;
  }

  // Feasible lengths are optimal exactly when they cost what optimal ones do.
  public normal_behavior
    requires feasible(radix, l, n, limit) && optimal(radix, w, best, n, limit);
    ensures optimal(radix, w, l, n, limit) <==> cost(w, l, n) == cost(w, best, n);
  model public static pure boolean equalCostIsOptimal(
      \bigint radix, \bigint w, \bigint l, \bigint best, \bigint n, \bigint limit) {
    unfoldOptimal(radix, w, l, n, limit); unfoldOptimal(radix, w, best, n, limit);
    return true;
  }

  // If any lengths are feasible, the limit leaves room for all the symbols.
  public normal_behavior
    requires radix >= 2 && n >= 1 && feasible(radix, l, n, limit);
    ensures limit == 0 || limit >= 1 && n <= power(radix, limit);
  model public static pure boolean feasibleLeavesRoom(\bigint radix, \bigint l, \bigint n, \bigint limit) {
    unfoldFeasible(radix, l, n, limit);
    if (limit != 0) rivalLeavesRoom(radix, l, n, limit);
    return true;
  }

  // For instances: three numbers.
  public normal_behavior
    ensures at(\result, 0) == a && at(\result, 1) == b && at(\result, 2) == c && sum(\result, 3) == a + b + c;
  model public static pure \bigint triple(\bigint a, \bigint b, \bigint c) {
    \bigint s = put(put(put(0, 0, a), 1, b), 2, c);
    unfoldSum(s, 0); unfoldSum(s, 1); unfoldSum(s, 2); unfoldSum(s, 3);
    return s;
  }
  @*/
}
