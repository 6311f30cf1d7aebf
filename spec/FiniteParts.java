package spec;

/*@
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Finite parts of sums over the endless alphabet 0, 1, 2 and so on. A finite set of symbols lies
 * below some n, and it has those k below n for which chosen[k] is 1. On such a set, two laws give
 * symbol k the probabilities p[k] / total and q[k] / total.
 */
public final class FiniteParts {
  private FiniteParts() {}

  /*@
  // The sum of radix^-l[k] over the chosen symbols.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real partOfKraft(\bigint radix, \bigint l, \bigint chosen, \bigint n);

  public normal_behavior
    ensures n == 0 ==> partOfKraft(radix, l, chosen, n) == 0;
    ensures n > 0 ==> partOfKraft(radix, l, chosen, n)
        == partOfKraft(radix, l, chosen, n - 1) + (at(chosen, n - 1) == 1 ? width(radix, at(l, n - 1)) : 0);
  model public static pure helper boolean unfoldPartOfKraft(\bigint radix, \bigint l, \bigint chosen, \bigint n);

  // The sum of their probabilities.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real partOfMass(\bigint p, \real total, \bigint chosen, \bigint n);

  public normal_behavior
    requires total > 0;
    ensures n == 0 ==> partOfMass(p, total, chosen, n) == 0;
    ensures n > 0 ==> partOfMass(p, total, chosen, n)
        == partOfMass(p, total, chosen, n - 1) + (at(chosen, n - 1) == 1 ? at(p, n - 1) / total : 0);
  model public static pure helper boolean unfoldPartOfMass(\bigint p, \real total, \bigint chosen, \bigint n);

  // The sum of p ln(p / q) over them. A probability p of zero multiplies its term away.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real partOfDivergence(
      \bigint p, \bigint q, \real total, \bigint chosen, \bigint n);

  public normal_behavior
    requires total > 0;
    ensures n == 0 ==> partOfDivergence(p, q, total, chosen, n) == 0;
    ensures n > 0 ==> partOfDivergence(p, q, total, chosen, n) == partOfDivergence(p, q, total, chosen, n - 1)
        + (at(chosen, n - 1) == 1 ? at(p, n - 1) / total * (ln(at(p, n - 1)) - ln(at(q, n - 1))) : 0);
  model public static pure helper boolean unfoldPartOfDivergence(
      \bigint p, \bigint q, \real total, \bigint chosen, \bigint n);

  // No chosen symbol has a negative probability, or q = 0 < p, which would make that sum infinite.
  public normal_behavior
    ensures \result == (n >= 0 && (\forall \bigint k; 0 <= k < n && at(chosen, k) == 1;
        at(p, k) >= 0 && at(q, k) >= 0 && (at(p, k) > 0 ==> at(q, k) > 0)));
  model public static pure helper heap_free boolean hasFiniteTerms(\bigint p, \bigint q, \bigint chosen, \bigint n);
  @*/
}
