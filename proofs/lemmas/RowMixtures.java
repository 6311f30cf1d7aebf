package proofs.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.Divergence.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.SumUpdates.*;
model import static spec.Channels.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Rows of weights, each taken p[x] times and added up. Information is linear in the rows. */
public final class RowMixtures {
  private RowMixtures() {}

  /*@
  public normal_behavior
    requires mixed == before + factor * weight;
    ensures mixed * surprise == before * surprise + factor * (weight * surprise);
  model public static pure boolean termIsLinear(\real mixed, \real before, \real factor, \real weight, \real surprise) {
    return true;
  }

  public normal_behavior
    requires a >= 0 && b >= 0;
    ensures a * b >= 0 && (a * b > 0 <==> a > 0 && b > 0);
  model public static pure boolean productIsNotNegative(\bigint a, \bigint b) {
    return true;
  }

  public normal_behavior
    requires total > 0 && y >= 0 && at(mixed, y) == at(before, y) + factor * at(row, y);
    requires information(mixed, guess, total, y) == information(before, guess, total, y)
        + factor * information(row, guess, total, y);
    ensures information(mixed, guess, total, y + 1)
        == information(before, guess, total, y + 1) + factor * information(row, guess, total, y + 1);
  model public static pure boolean informationIsLinearAt(
      \bigint mixed, \bigint before, \bigint factor, \bigint row, \bigint guess, \real total, \bigint y) {
    unfoldInformation(mixed, guess, total, y + 1);
    unfoldInformation(before, guess, total, y + 1);
    unfoldInformation(row, guess, total, y + 1);
    \real surprise = ln(at(guess, y) / total);
    termIsLinear(at(mixed, y), at(before, y), factor, at(row, y), surprise);
    distribute(factor, information(row, guess, total, y + 1), at(row, y) * surprise, information(row, guess, total, y));
    return true;
  }

  public normal_behavior
    requires y >= 0 && at(mixed, y) == at(before, y) + factor * at(row, y);
    requires sum(mixed, y) == sum(before, y) + factor * sum(row, y);
    ensures sum(mixed, y + 1) == sum(before, y + 1) + factor * sum(row, y + 1);
  model public static pure boolean sumIsLinearAt(
      \bigint mixed, \bigint before, \bigint factor, \bigint row, \bigint y) {
    unfoldSum(mixed, y + 1); unfoldSum(before, y + 1); unfoldSum(row, y + 1);
    return true;
  }

  // Input x adds its row, times its weight, to the output's sum and information.
  public normal_behavior
    requires total > 0 && x >= 0 && outputs >= 0;
    requires (\forall \bigint y; 0 <= y < outputs; at(before, y) == received(rows, p, y, x));
    requires (\forall \bigint y; 0 <= y < outputs; at(mixed, y) == received(rows, p, y, x + 1));
    ensures sum(mixed, outputs) == sum(before, outputs) + at(p, x) * sum(at(rows, x), outputs);
    ensures information(mixed, guess, total, outputs)
        == information(before, guess, total, outputs) + at(p, x) * information(at(rows, x), guess, total, outputs);
  model public static pure boolean addRow(
      \bigint rows, \bigint outputs, \bigint p, \bigint x, \bigint before, \bigint mixed, \bigint guess, \real total) {
    \bigint row = at(rows, x);
    unfoldSum(mixed, 0); unfoldSum(before, 0); unfoldSum(row, 0);
    unfoldInformation(mixed, guess, total, 0);
    unfoldInformation(before, guess, total, 0);
    unfoldInformation(row, guess, total, 0);
    maintaining 0 <= y <= outputs && sum(mixed, y) == sum(before, y) + at(p, x) * sum(row, y);
    maintaining information(mixed, guess, total, y)
        == information(before, guess, total, y) + at(p, x) * information(row, guess, total, y);
    decreases outputs - y;
    for (\bigint y = 0; y != outputs; y = y + 1) {
      unfoldReceived(rows, p, y, x + 1);
      sumIsLinearAt(mixed, before, at(p, x), row, y);
      informationIsLinearAt(mixed, before, at(p, x), row, guess, total, y);
    }
    return true;
  }

  // The weights of the outputs from the first k inputs.
  public normal_behavior
    requires outputs >= 0;
    ensures (\forall \bigint y; 0 <= y < outputs; at(\result, y) == received(rows, p, y, k));
  model public static pure \bigint outputOf(\bigint rows, \bigint outputs, \bigint p, \bigint k) {
    \bigint q = 0;
    maintaining 0 <= i <= outputs && (\forall \bigint y; 0 <= y < i; at(q, y) == received(rows, p, y, k));
    decreases outputs - i;
    for (\bigint i = 0; i < outputs; i = i + 1) q = put(q, i, received(rows, p, i, k));
    return q;
  }

  public normal_behavior
    requires 0 <= x < inputs && (\forall \bigint k; 0 <= k < inputs; at(p, k) >= 0 && at(at(rows, k), y) >= 0);
    ensures received(rows, p, y, inputs) >= 0 && (at(p, x) > 0 && at(at(rows, x), y) > 0
        ==> received(rows, p, y, inputs) > 0);
  model public static pure boolean receivedOnlyGrows(\bigint rows, \bigint inputs, \bigint p, \bigint x, \bigint y) {
    unfoldReceived(rows, p, y, 0);
    maintaining 0 <= i <= inputs && received(rows, p, y, i) >= 0;
    maintaining i > x && at(p, x) > 0 && at(at(rows, x), y) > 0 ==> received(rows, p, y, i) > 0;
    decreases inputs - i;
    for (\bigint i = 0; i < inputs; i = i + 1) {
      unfoldReceived(rows, p, y, i + 1);
      productIsNotNegative(at(p, i), at(at(rows, i), y));
    }
    return true;
  }

  // The rows all have this total, and their mixture is the law, times that total.
  public normal_behavior
    ensures \result == (total >= 1 && isSource(p, inputs) && isSource(law, outputs)
        && (\forall \bigint x; 0 <= x < inputs; isSource(at(rows, x), outputs)
        && sum(at(rows, x), outputs) == total : at(rows, x))
        && (\forall \bigint y; 0 <= y < outputs; received(rows, p, y, inputs) == total * at(law, y)
        : received(rows, p, y, inputs)));
  model public static pure boolean mixesTo(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint law, \bigint total) {
    ghost boolean holds = total >= 1 && isSource(p, inputs) && isSource(law, outputs) && (\forall \bigint x; 0 <= x
        && x < inputs; isSource(at(rows, x), outputs) && sum(at(rows, x), outputs) == total : at(rows, x))
        && (\forall \bigint y; 0 <= y && y < outputs;
        received(rows, p, y, inputs) == total * at(law, y) : received(rows, p, y, inputs));
    return holds;
  }

  public normal_behavior
    requires mixesTo(rows, inputs, outputs, p, law, total) && 0 <= x < inputs && 0 <= y < outputs && at(p, x) > 0;
    ensures at(at(rows, x), y) > 0 ==> at(law, y) > 0;
  model public static pure boolean lawCoversCell(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint law, \bigint total, \bigint x, \bigint y) {
    receivedOnlyGrows(rows, inputs, p, x, y);
    productIsNotNegative(total, at(law, y));
    return true;
  }

  public normal_behavior
    requires weight > 0 && total * own <= spent;
    ensures total * (weight * own) <= weight * spent;
  model public static pure boolean weighGibbs(\real weight, \real total, \real own, \real spent) {
    scalingKeepsOrder(weight, spent, total * own);
    return true;
  }

  public normal_behavior
    requires mixesTo(rows, inputs, outputs, p, law, total) && 0 <= x < inputs;
    ensures total * noise(rows, outputs, p, x + 1) <= total * noise(rows, outputs, p, x)
        + at(p, x) * information(at(rows, x), law, sum(law, outputs), outputs);
  model public static pure boolean rowSpendsItsEntropy(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint law, \bigint total, \bigint x) {
    \bigint row = at(rows, x);
    unfoldNoise(rows, outputs, p, x + 1);
    distribute(total, noise(rows, outputs, p, x), at(p, x) * entropy(row, outputs), noise(rows, outputs, p, x + 1));
    if (at(p, x) > 0) {
      \bigint y = 0;
      maintaining 0 <= y <= outputs && (\forall \bigint k; 0 <= k < y; at(row, k) > 0 ==> at(law, k) > 0);
      decreases outputs - y;
      while (y != outputs) {
        lawCoversCell(rows, inputs, outputs, p, law, total, x, y);
        y = y + 1;
      }
      gibbsInWeights(row, law, sum(law, outputs), outputs);
      unfoldEntropy(row, outputs);
      weighGibbs(at(p, x), total, entropy(row, outputs), information(row, law, sum(law, outputs), outputs));
    }
    return true;
  }

  // The mixture of no rows.
  public normal_behavior
    requires outputs >= 0 && total > 0;
    ensures (\forall \bigint y; 0 <= y < outputs; at(\result, y) == received(rows, p, y, 0));
    ensures sum(\result, outputs) == 0 && information(\result, guess, total, outputs) == 0 && sum(p, 0) == 0
        && noise(rows, outputs, p, 0) == 0;
  model public static pure \bigint noRowsMixed(\bigint rows, \bigint outputs, \bigint p, \bigint guess, \real total) {
    \bigint none = repeated(0, outputs);
    informationOfZeros(none, guess, total, outputs);
    unfoldSum(p, 0); unfoldNoise(rows, outputs, p, 0);
    maintaining 0 <= i <= outputs && (\forall \bigint y; 0 <= y < i; received(rows, p, y, 0) == 0);
    decreases outputs - i;
    for (\bigint i = 0; i < outputs; i = i + 1) unfoldReceived(rows, p, i, 0);
    return none;
  }

  public normal_behavior
    requires n >= 0 && total > 0 && (\forall \bigint y; 0 <= y < n; at(mixed, y) == factor * at(law, y) : at(mixed, y));
    ensures sum(mixed, n) == factor * sum(law, n) && information(mixed, law, total, n)
        == factor * information(law, law, total, n);
  model public static pure boolean informationOfMultiple(
      \bigint mixed, \bigint law, \bigint factor, \real total, \bigint n) {
    \bigint none = repeated(0, n);
    unfoldSum(mixed, 0); unfoldSum(none, 0); unfoldSum(law, 0);
    unfoldInformation(mixed, law, total, 0); unfoldInformation(none, law, total, 0);
        unfoldInformation(law, law, total, 0);
    maintaining 0 <= y <= n && sum(mixed, y) == sum(none, y) + factor * sum(law, y);
    maintaining information(mixed, law, total, y) == information(none, law, total, y)
        + factor * information(law, law, total, y);
    decreases n - y;
    for (\bigint y = 0; y != n; y = y + 1) {
      sumIsLinearAt(mixed, none, factor, law, y);
      informationIsLinearAt(mixed, none, factor, law, law, total, y);
    }
    informationOfZeros(none, law, total, n);
    return true;
  }

  public normal_behavior
    requires mixesTo(rows, inputs, outputs, p, law, total);
    ensures (\forall \bigint y; 0 <= y < outputs; at(\result, y) == received(rows, p, y, inputs))
        && sum(\result, outputs) == total * sum(p, inputs);
    ensures total * noise(rows, outputs, p, inputs) <= information(\result, law, sum(law, outputs), outputs);
  model public static pure \bigint mixAllRows(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint law, \bigint total) {
    \bigint mixed = noRowsMixed(rows, outputs, p, law, sum(law, outputs));
    maintaining 0 <= x <= inputs && sum(mixed, outputs) == total * sum(p, x);
    maintaining (\forall \bigint y; 0 <= y < outputs; at(mixed, y) == received(rows, p, y, x));
    maintaining total * noise(rows, outputs, p, x) <= information(mixed, law, sum(law, outputs), outputs);
    decreases inputs - x;
    for (\bigint x = 0; x != inputs; x = x + 1) {
      \bigint more = outputOf(rows, outputs, p, x + 1);
      addRow(rows, outputs, p, x, mixed, more, law, sum(law, outputs));
      rowSpendsItsEntropy(rows, inputs, outputs, p, law, total, x);
      totalGrows(p, total, sum(at(rows, x), outputs), x);
      mixed = more;
    }
    return mixed;
  }

  public normal_behavior
    requires x >= 0 && same == total;
    ensures total * sum(p, x + 1) == total * sum(p, x) + at(p, x) * same;
  model public static pure boolean totalGrows(\bigint p, \bigint total, \bigint same, \bigint x) {
    unfoldSum(p, x + 1);
    return true;
  }

  public normal_behavior
    requires total >= 1 && total * sent == total * whole && total * spread <= total * spent && whole * mean == spent;
    ensures spread <= sent * mean;
  model public static pure boolean cancelTotal(
      \bigint total, \bigint sent, \bigint whole, \real spread, \real spent, \real mean) {
    scalingKeepsOrder(total, spent, spread);
    assert sent == whole;
    return true;
  }

  // Entropy is concave, for any number of laws.
  public normal_behavior
    requires mixesTo(rows, inputs, outputs, p, law, total);
    ensures noise(rows, outputs, p, inputs) <= sum(p, inputs) * entropy(law, outputs);
  model public static pure boolean mixtureHasMoreEntropy(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint law, \bigint total) {
    \bigint mixed = mixAllRows(rows, inputs, outputs, p, law, total);
    informationOfMultiple(mixed, law, total, sum(law, outputs), outputs);
    unfoldEntropy(law, outputs);
    cancelTotal(total, sum(p, inputs), sum(law, outputs), noise(rows, outputs, p, inputs), information(law, law,
        sum(law, outputs), outputs), entropy(law, outputs));
    return true;
  }
  @*/
}
