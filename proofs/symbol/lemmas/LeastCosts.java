package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.SumUpdates.repeated;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Optimal lengths exist for any number of weights. */
public final class LeastCosts {
  private LeastCosts() {}

  /*@
  // If any lengths are feasible, some are optimal: costs are whole numbers, and none is below that of one digit each.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0) && feasible(radix, l, n, 0);
    ensures (\exists \bigint h; optimal(radix, w, h, n, 0));
  model public static pure boolean optimalLengthsExist(\bigint radix, \bigint w, \bigint l, \bigint n) {
    ghost boolean found = (\exists \bigint h; optimal(radix, w, h, n, 0));
    \bigint least = floorOfCosts(radix, w, n);
    maintaining (\forall \bigint rival; feasible(radix, rival, n, 0); least <= cost(w, rival, n));
    decreases cost(w, l, n) - least;
    while (!found) { floorRises(radix, w, n, least); least = least + 1; }
    return true;
  }

  // A number that no cost is below.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0);
    ensures (\forall \bigint rival; feasible(radix, rival, n, 0); \result <= cost(w, rival, n));
  model public static pure \bigint floorOfCosts(\bigint radix, \bigint w, \bigint n) {
    \bigint ones = repeated(1, n);
    assert (\forall \bigint rival; feasible(radix, rival, n, 0);
        oneDigitIsCheapest(radix, w, ones, n, rival) == (cost(w, ones, n) <= cost(w, rival, n))
        : feasible(radix, rival, n, 0));
    return cost(w, ones, n);
  }

  // If no lengths are optimal, no cost meets such a number.
  public normal_behavior
    requires !(\exists \bigint h; optimal(radix, w, h, n, 0));
    requires (\forall \bigint rival; feasible(radix, rival, n, 0); least <= cost(w, rival, n));
    ensures (\forall \bigint rival; feasible(radix, rival, n, 0); least < cost(w, rival, n));
  model public static pure boolean floorRises(\bigint radix, \bigint w, \bigint n, \bigint least) {
    assert (\forall \bigint h; feasible(radix, h, n, 0) && cost(w, h, n) == least;
        unbeatenIsOptimal(radix, w, h, n) == optimal(radix, w, h, n, 0) : feasible(radix, h, n, 0));
    return true;
  }

  // The definition, in a form that can be called inside a quantifier.
  public normal_behavior
    requires feasible(radix, h, n, 0);
    requires (\forall \bigint rival; feasible(radix, rival, n, 0); cost(w, h, n) <= cost(w, rival, n));
    ensures \result && optimal(radix, w, h, n, 0);
  model public static pure boolean unbeatenIsOptimal(\bigint radix, \bigint w, \bigint h, \bigint n) {
    unfoldOptimal(radix, w, h, n, 0);
    return true;
  }
  @*/
}
