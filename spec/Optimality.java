package spec;

/*@
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Cheapest codeword lengths, under a limit on length. A limit of 0 stands for none. */
public final class Optimality {
  private Optimality() {}

  /*@
  // n lengths from 1 to the limit that satisfy Kraft's inequality.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean feasible(\bigint radix, \bigint l, \bigint n, \bigint limit);

  public normal_behavior
    ensures feasible(radix, l, n, limit) == (kraft(radix, l, n) <= 1
        && (\forall \bigint k; 0 <= k < n; at(l, k) >= 1 && (limit == 0 || at(l, k) <= limit)));
  model public static pure helper boolean unfoldFeasible(\bigint radix, \bigint l, \bigint n, \bigint limit);

  // Feasible lengths l such that no feasible lengths cost less on the weights w.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free boolean optimal(
      \bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit);

  public normal_behavior
    ensures optimal(radix, w, l, n, limit) == (feasible(radix, l, n, limit)
        && (\forall \bigint rival; feasible(radix, rival, n, limit); cost(w, l, n) <= cost(w, rival, n)));
  model public static pure helper boolean unfoldOptimal(\bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit);
  @*/
}
