package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Logarithms.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Sums of weights and of their logarithms. */
public final class InformationSums {
  private InformationSums() {}

  /*@
  // The sequence that starts a, b.
  public normal_behavior
    ensures at(\result, 0) == a && at(\result, 1) == b && sum(\result, 2) == a + b;
  model public static pure \bigint pairOf(\bigint a, \bigint b) {
    \bigint s = put(0, 0, a);
    s = put(s, 1, b);
    unfoldSum(s, 0); unfoldSum(s, 1); unfoldSum(s, 2);
    return s;
  }

  // n equal entries add up to n times one of them.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) == value);
    ensures sum(w, n) == n * value;
  model public static pure boolean sumOfRepeated(\bigint w, \bigint value, \bigint n) {
    unfoldSum(w, 0);
    maintaining 0 <= i <= n && sum(w, i) == i * value;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) unfoldSum(w, i + 1);
    return true;
  }

  // No weight exceeds the total.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) >= 0);
    ensures sum(w, n) >= 0 && (\forall \bigint k; 0 <= k < n; at(w, k) <= sum(w, n));
  model public static pure boolean weightsAreWithinTotal(\bigint w, \bigint n) {
    unfoldSum(w, 0);
    maintaining 0 <= i <= n && sum(w, i) >= 0 && (\forall \bigint k; 0 <= k < i; at(w, k) <= sum(w, i));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) unfoldSum(w, i + 1);
    return true;
  }

  // Positive weights are a source, and among two or more each is less than the total.
  public normal_behavior
    requires n >= 1 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0);
    ensures isSource(w, n) && sum(w, n) >= n;
    ensures (\forall \bigint k; 0 <= k < n; at(w, k) + n - 1 <= sum(w, n));
  model public static pure boolean positiveWeightsAreSource(\bigint w, \bigint n) {
    unfoldSum(w, 0);
    maintaining 0 <= i <= n && sum(w, i) >= i && (\forall \bigint k; 0 <= k < i; at(w, k) + i - 1 <= sum(w, i));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) unfoldSum(w, i + 1);
    return true;
  }

  // One step of the definition of information, with the quotient taken out of the logarithm.
  public normal_behavior
    requires total > 0 && n > 0 && (at(p, n - 1) == 0 || at(q, n - 1) > 0);
    ensures information(p, q, total, n)
        == information(p, q, total, n - 1) + at(p, n - 1) * (ln(total) - ln(at(q, n - 1)));
  model public static pure boolean informationStep(\bigint p, \bigint q, \real total, \bigint n) {
    unfoldInformation(p, q, total, n);
    if (at(p, n - 1) != 0) lnOfQuotient(at(q, n - 1), total);
    return true;
  }

  // Sums and information depend on the first n entries alone.
  public normal_behavior
    requires total > 0 && n >= 0;
    requires (\forall \bigint k; 0 <= k < n; at(p, k) == at(p2, k));
    requires (\forall \bigint k; 0 <= k < n; at(q, k) == at(q2, k));
    ensures sum(p, n) == sum(p2, n) && information(p, q, total, n) == information(p2, q2, total, n);
  model public static pure boolean sameInformation(
      \bigint p, \bigint q, \bigint p2, \bigint q2, \real total, \bigint n) {
    unfoldSum(p, 0); unfoldSum(p2, 0); unfoldInformation(p, q, total, 0); unfoldInformation(p2, q2, total, 0);
    maintaining 0 <= i <= n && sum(p, i) == sum(p2, i);
    maintaining information(p, q, total, i) == information(p2, q2, total, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      assert at(p, i) == at(p2, i) && at(q, i) == at(q2, i);
      unfoldSum(p, i + 1); unfoldSum(p2, i + 1);
      unfoldInformation(p, q, total, i + 1); unfoldInformation(p2, q2, total, i + 1);
    }
    return true;
  }

  // Weights that are all zero carry no information.
  public normal_behavior
    requires total > 0 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(p, k) == 0);
    ensures sum(p, n) == 0 && information(p, q, total, n) == 0;
  model public static pure boolean informationOfZeros(\bigint p, \bigint q, \real total, \bigint n) {
    unfoldSum(p, 0); unfoldInformation(p, q, total, 0);
    maintaining 0 <= i <= n && sum(p, i) == 0 && information(p, q, total, i) == 0;
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { unfoldSum(p, i + 1); informationStep(p, q, total, i + 1); }
    return true;
  }

  // Changing the total adds the same amount to the logarithm of every symbol.
  public normal_behavior
    requires total > 0 && other > 0 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(p, k) == 0 || at(q, k) > 0);
    ensures information(p, q, total, n) == information(p, q, other, n) + sum(p, n) * (ln(total) - ln(other));
  model public static pure boolean informationOfOtherTotal(\bigint p, \bigint q, \real total, \real other, \bigint n) {
    unfoldSum(p, 0); unfoldInformation(p, q, total, 0); unfoldInformation(p, q, other, 0);
    maintaining 0 <= i <= n;
    maintaining information(p, q, total, i) == information(p, q, other, i) + sum(p, i) * (ln(total) - ln(other));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldSum(p, i + 1); informationStep(p, q, total, i + 1); informationStep(p, q, other, i + 1);
    }
    return true;
  }

  // Under equal probabilities, every outcome brings the same information.
  public normal_behavior
    requires total > 0 && n >= 0 && (\forall \bigint k; 0 <= k < n; at(x, k) == 0 || at(q, k) == 1);
    ensures information(x, q, total, n) == sum(x, n) * ln(total);
  model public static pure boolean evenInformation(\bigint x, \bigint q, \real total, \bigint n) {
    unfoldInformation(x, q, total, 0); unfoldSum(x, 0); lnOfQuotient(1, total); lnOfOne();
    maintaining 0 <= k <= n && information(x, q, total, k) == sum(x, k) * ln(total);
    decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      unfoldInformation(x, q, total, k + 1); unfoldSum(x, k + 1);
      distribute(ln(total), sum(x, k), at(x, k), sum(x, k + 1));
      assert at(x, k) == 0 || ln(at(q, k) / total) == -ln(total);
    }
    return true;
  }
  @*/
}
