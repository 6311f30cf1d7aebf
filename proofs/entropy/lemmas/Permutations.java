package proofs.entropy.lemmas;

/*@
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Moving weights to other places changes neither their sum nor their information. */
public final class Permutations {
  private Permutations() {}

  /*@
  // Filling an empty place adds one term to the sum and one to the information.
  public normal_behavior
    requires total > 0 && 0 <= place < n && at(before, place) == 0;
    requires (\forall \bigint k; 0 <= k < n && k != place; at(after, k) == at(before, k));
    ensures sum(after, n) == sum(before, n) + at(after, place);
    ensures information(after, after, total, n)
        == information(before, before, total, n) - at(after, place) * ln(at(after, place) / total);
  model public static pure boolean fillingAddsTerm(
      \bigint before, \bigint after, \bigint place, \real total, \bigint n) {
    \real term = -at(after, place) * ln(at(after, place) / total);
    unfoldSum(before, 0); unfoldSum(after, 0);
    unfoldInformation(before, before, total, 0); unfoldInformation(after, after, total, 0);
    maintaining 0 <= i <= n && sum(after, i) == sum(before, i) + (place < i ? at(after, place) : 0);
    maintaining information(after, after, total, i) == information(before, before, total, i) + (place < i ? term : 0);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(before, i + 1); unfoldSum(after, i + 1);
      unfoldInformation(before, before, total, i + 1); unfoldInformation(after, after, total, i + 1);
    }
    return true;
  }

  // The weights, moved one at a time to their new places among zeros.
  public normal_behavior
    requires total > 0 && n >= 0 && size >= 0;
    requires (\forall \bigint k; 0 <= k < n; 0 <= at(name, k) < size && at(renamed, at(name, k)) == at(w, k));
    requires (\forall \bigint j, k; 0 <= j < k < n; at(name, j) != at(name, k));
    ensures (\forall \bigint k; 0 <= k < n; at(\result, at(name, k)) == at(w, k));
    ensures (\forall \bigint j; 0 <= j < size; at(\result, j) == 0 || at(\result, j) == at(renamed, j));
    ensures sum(\result, size) == sum(w, n);
    ensures information(\result, \result, total, size) == information(w, w, total, n);
  model public static pure \bigint movedWeights(
      \bigint w, \bigint n, \bigint name, \bigint renamed, \bigint size, \real total) {
    \bigint moved = repeated(0, size);
    informationOfZeros(moved, moved, total, size); unfoldSum(w, 0); unfoldInformation(w, w, total, 0);
    maintaining 0 <= i <= n && (\forall \bigint k; 0 <= k < n; at(moved, at(name, k)) == (k < i ? at(w, k) : 0));
    maintaining (\forall \bigint j; 0 <= j < size; at(moved, j) == 0 || at(moved, j) == at(renamed, j));
    maintaining sum(moved, size) == sum(w, i) && information(moved, moved, total, size) == information(w, w, total, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      \bigint next = put(moved, at(name, i), at(w, i));
      fillingAddsTerm(moved, next, at(name, i), total, size);
      unfoldSum(w, i + 1); unfoldInformation(w, w, total, i + 1);
      moved = next;
    }
    return moved;
  }
  @*/
}
