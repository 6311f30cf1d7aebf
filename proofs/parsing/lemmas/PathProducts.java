package proofs.parsing.lemmas;

/*@
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.parsing.lemmas.TunstallOrder.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/**
 * The numerator and denominator that the program keeps for a node are products along its path. With
 * a spare letter that brings the total weight to 1, {@code reach} is such a product, which lets the
 * program's invariants do without multiplication.
 */
public final class PathProducts {
  private PathProducts() {}

  /*@
  // A product by name: the solver sees at once that equal factors give equal products.
  public normal_behavior
    ensures \result == x * y;
  model public static pure helper \bigint times(\bigint x, \bigint y) {
    return x * y;
  }

  // The d factors and the spare letter.
  public normal_behavior
    requires d >= 0;
    ensures sum(\result, d + 1) == 1 && (\forall \bigint a; 0 <= a < d; at(\result, a) == at(factors, a));
  model public static pure \bigint withTotalOne(\bigint factors, \bigint d) {
    return raise(factors, d + 1, d, 1 - sum(factors, d + 1));
  }

  // One step down multiplies by the letter's factor.
  public normal_behavior
    requires sum(factors, d) == 1 && 0 <= at(up, v) < v && above == reach(up, edge, factors, d, at(up, v));
    ensures \result == times(above, at(factors, at(edge, v))) && \result == reach(up, edge, factors, d, v);
    ensures above > 0 && at(factors, at(edge, v)) > 0 ==> \result > 0;
  model public static pure \bigint productAt(
      \bigint up, \bigint edge, \bigint factors, \bigint d, \bigint v, \bigint above) {
    unfoldReach(up, edge, factors, d, v);
    return above * at(factors, at(edge, v));
  }

  // The list of products, extended to a new node k.
  public normal_behavior
    requires isTree(up, k) && sum(factors, d) == 1 && 0 <= at(up2, k) < k;
    requires (\forall \bigint v; 0 < v < k; at(up2, v) == at(up, v));
    requires (\forall \bigint v; 0 < v < k; at(edge2, v) == at(edge, v));
    requires (\forall \bigint v; 0 <= v < k; at(list, v) == reach(up, edge, factors, d, v));
    ensures at(\result, k) == times(at(list, at(up2, k)), at(factors, at(edge2, k)));
    ensures at(list, at(up2, k)) > 0 && at(factors, at(edge2, k)) > 0 ==> at(\result, k) > 0;
    ensures (\forall \bigint v; 0 <= v < k; at(\result, v) == at(list, v));
    ensures (\forall \bigint v; 0 <= v <= k; at(\result, v) == reach(up2, edge2, factors, d, v));
  model public static pure \bigint nextProduct(
      \bigint up, \bigint edge, \bigint k, \bigint up2, \bigint edge2, \bigint factors, \bigint d, \bigint list) {
    sameReach(up, edge, factors, up2, edge2, factors, k, d);
    return put(list, k, productAt(up2, edge2, factors, d, k, at(list, at(up2, k))));
  }

  // A child's fraction is its parent's, times the letter's weight over the total.
  public normal_behavior
    requires bottom > 0 && total > 0 && top == p * bottom && q * total == p * weight;
    requires top2 == top * weight && bottom2 == bottom * total;
    ensures bottom2 > 0 && top2 == q * bottom2;
  model public static pure boolean childFraction(\real p, \bigint top, \bigint bottom,
      \bigint weight, \bigint total, \real q, \bigint top2, \bigint bottom2) {
    return true;
  }

  // So the product of the weights, over the product of as many totals, is the probability.
  public normal_behavior
    requires isTree(up, n) && sum(w, d) > 0 && (\forall \bigint v; 0 < v < n; 0 <= at(edge, v) < d);
    requires sum(tops, d + 1) == 1 && sum(bottoms, d + 1) == 1;
    requires (\forall \bigint a; 0 <= a < d; at(tops, a) == at(w, a) && at(bottoms, a) == sum(w, d));
    requires (\forall \bigint v; 0 <= v < n;
        at(top, v) == reach(up, edge, tops, d + 1, v) && at(bottom, v) == reach(up, edge, bottoms, d + 1, v));
    ensures (\forall \bigint v; 0 <= v < n;
        at(bottom, v) > 0 && at(top, v) == reach(up, edge, w, d, v) * at(bottom, v));
  model public static pure boolean exactFractions(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint tops, \bigint bottoms, \bigint top, \bigint bottom) {
    unfoldReach(up, edge, w, d, 0); unfoldReach(up, edge, tops, d + 1, 0); unfoldReach(up, edge, bottoms, d + 1, 0);
    maintaining 1 <= k <= n;
    maintaining (\forall \bigint v; 0 <= v < k;
        at(bottom, v) > 0 && at(top, v) == reach(up, edge, w, d, v) * at(bottom, v));
    decreases n - k;
    for (\bigint k = 1; k < n; k = k + 1) {
      \bigint u = at(up, k);
      unfoldReach(up, edge, w, d, k);
      childFraction(reach(up, edge, w, d, u), at(top, u), at(bottom, u), at(w, at(edge, k)), sum(w, d),
          reach(up, edge, w, d, k), productAt(up, edge, tops, d + 1, k, at(top, u)),
          productAt(up, edge, bottoms, d + 1, k, at(bottom, u)));
    }
    return true;
  }
  @*/
}
