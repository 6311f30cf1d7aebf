package spec;

/*@
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** A source renamed, two sources mixed, and entropy in another unit. */
public final class Transforms {
  private Transforms() {}

  /*@
  // Symbol k gets the name name[k], one of size names, no two alike. A name that is not used has weight zero.
  public normal_behavior
    ensures \result == ((\forall \bigint j, k; 0 <= j < k < n; at(name, j) != at(name, k))
        && (\forall \bigint k; 0 <= k < n; 0 <= at(name, k) < size && at(renamed, at(name, k)) == at(w, k))
        && (\forall \bigint j; 0 <= j < size && at(renamed, j) != 0;
            (\exists \bigint k; 0 <= k < n; at(name, k) == j)));
  model public static pure helper boolean isRenaming(\bigint renamed, \bigint size, \bigint name, \bigint w, \bigint n);

  // The probability of symbol k.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real chanceOf(\bigint w, \bigint n, \bigint k);

  public normal_behavior
    requires sum(w, n) > 0;
    ensures sum(w, n) * chanceOf(w, n, k) == at(w, k);
  model public static pure helper boolean unfoldChanceOf(\bigint w, \bigint n, \bigint k);

  // The source r draws from p with probability lambda, and otherwise from q.
  public normal_behavior
    ensures \result == (isSource(r, n) && 0 <= lambda <= 1 && (\forall \bigint k; 0 <= k < n;
        chanceOf(r, n, k) == lambda * chanceOf(p, n, k) + (1 - lambda) * chanceOf(q, n, k)));
  model public static pure helper boolean isMixture(\bigint r, \real lambda, \bigint p, \bigint q, \bigint n);

  // The logarithm of x in a base above 1, which is one whose own logarithm is positive.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real logInBase(\real base, \real x);

  public normal_behavior
    requires ln(base) > 0;
    ensures ln(base) * logInBase(base, x) == ln(x);
  model public static pure helper boolean unfoldLogInBase(\real base, \real x);

  // The sum of -p log p over the n probabilities p = w[k] / total, with logarithms in that base.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \real entropyInBase(\real base, \bigint w, \real total, \bigint n);

  public normal_behavior
    requires total > 0;
    ensures n == 0 ==> entropyInBase(base, w, total, n) == 0;
    ensures n > 0 ==> entropyInBase(base, w, total, n)
        == entropyInBase(base, w, total, n - 1) - at(w, n - 1) / total * logInBase(base, at(w, n - 1) / total);
  model public static pure helper boolean unfoldEntropyInBase(\real base, \bigint w, \real total, \bigint n);
  @*/
}
