package proofs.channels.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.RowMixtures.*;
model import static proofs.lemmas.Slices.*;
model import static spec.Channels.*;
model import static spec.Entropy.*;
model import static spec.FlatTables.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** In the symmetric and the erasure channel, both rows are equally far from the fair output. */
public final class BinaryChannels {
  private BinaryChannels() {}

  /*@
  // What a row of up to three outputs spends on a guess.
  public normal_behavior
    requires total > 0 && 2 <= n <= 3 && (\forall \bigint y; 0 <= y < n; at(row, y) == 0 || at(guess, y) > 0);
    ensures information(row, guess, total, n) == at(row, 0) * (ln(total) - ln(at(guess, 0))) + at(row, 1) * (ln(total)
        - ln(at(guess, 1))) + (n == 2 ? 0 : at(row, 2) * (ln(total) - ln(at(guess, 2))));
  model public static pure boolean informationOfThree(\bigint row, \bigint guess, \real total, \bigint n) {
    unfoldInformation(row, guess, total, 0);
    informationStep(row, guess, total, 1);
    informationStep(row, guess, total, 2);
    if (n == 3) informationStep(row, guess, total, 3);
    return true;
  }

  public normal_behavior
    ensures sum(w, 2) == at(w, 0) + at(w, 1) && sum(w, 3) == at(w, 0) + at(w, 1) + at(w, 2);
  model public static pure boolean sumOfThree(\bigint w) {
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2); unfoldSum(w, 3);
    return true;
  }

  public normal_behavior
    ensures received(rows, p, y, 2) == at(p, 0) * at(at(rows, 0), y) + at(p, 1) * at(at(rows, 1), y);
  model public static pure boolean receivedFromTwo(\bigint rows, \bigint p, \bigint y) {
    unfoldReceived(rows, p, y, 0); unfoldReceived(rows, p, y, 1); unfoldReceived(rows, p, y, 2);
    return true;
  }

  // A fair guess costs one bit, whatever the row.
  public normal_behavior
    requires sum(row, 2) > 0 && at(guess, 0) == at(guess, 1) && at(guess, 0) > 0;
    ensures crossEntropy(row, guess, sum(guess, 2), 2) == ln(2);
  model public static pure boolean fairGuessCostsABit(\bigint row, \bigint guess) {
    sumOfThree(row); sumOfThree(guess);
    lnOfFactors(sum(guess, 2), 2, at(guess, 0));
    informationOfThree(row, guess, sum(guess, 2), 2);
    unfoldCrossEntropy(row, guess, sum(guess, 2), 2);
    sharesOfABit(at(row, 0), at(row, 1), sum(row, 2), ln(sum(guess, 2))
        - ln(at(guess, 0)), crossEntropy(row, guess, sum(guess, 2), 2));
    return true;
  }

  public normal_behavior
    requires total == a + b && total > 0 && total * mean == a * bit + b * bit;
    ensures mean == bit;
  model public static pure boolean sharesOfABit(\real a, \real b, \real total, \real bit, \real mean) {
    scalingKeepsOrder(total, mean, bit);
    return true;
  }

  public normal_behavior
    requires isSource(row, 2) && at(mirror, 0) == at(row, 1) && at(mirror, 1) == at(row, 0);
    ensures entropy(mirror, 2) == entropy(row, 2);
  model public static pure boolean mirroredRowsHaveOneEntropy(\bigint row, \bigint mirror) {
    sumOfThree(row); sumOfThree(mirror);
    informationOfThree(row, row, sum(row, 2), 2);
    informationOfThree(mirror, mirror, sum(row, 2), 2);
    unfoldEntropy(row, 2); unfoldEntropy(mirror, 2);
    scalingKeepsOrder(sum(row, 2), entropy(mirror, 2), entropy(row, 2));
    return true;
  }

  public normal_behavior
    requires isChannel(rows, 2, 2) && isSymmetric(rows, kept, flipped) && at(guess, 0) == at(guess, 1)
        && at(guess, 0) > 0;
    requires far == ln(2) - entropy(at(rows, 0), 2);
    ensures divergencesBetween(rows, 2, 2, guess, far, far);
  model public static pure boolean symmetricRowsAreEquallyFar(
      \bigint rows, \bigint kept, \bigint flipped, \bigint guess, \real far) {
    assert isSource(at(rows, 0), 2) && isSource(at(rows, 1), 2);
    sumOfThree(guess);
    fairGuessCostsABit(at(rows, 0), guess);
    fairGuessCostsABit(at(rows, 1), guess);
    mirroredRowsHaveOneEntropy(at(rows, 0), at(rows, 1));
    return true;
  }

  public normal_behavior
    requires sends(rows, 2, 2, p, q) && isSymmetric(rows, kept, flipped) && at(p, 0) == at(p, 1);
    ensures at(q, 0) == at(q, 1) && at(q, 0) > 0;
  model public static pure boolean fairInputGivesFairOutput(
      \bigint rows, \bigint kept, \bigint flipped, \bigint p, \bigint q) {
    assert isSource(at(rows, 0), 2);
    sumOfThree(p); sumOfThree(at(rows, 0));
    receivedFromTwo(rows, p, 0); receivedFromTwo(rows, p, 1);
    scalingKeepsOrder(at(p, 0), 0, kept + flipped);
    return true;
  }

  // A weight whose share of the guess is its share of the row, over a factor, spends ln(factor) more on the guess.
  public normal_behavior
    requires weight >= 0 && total > 0 && scale > 0 && factor > 0 && guessed == scale * weight
        && whole == factor * (scale * total);
    ensures whole > 0 && guessed >= 0 && (weight > 0 ==> guessed > 0);
    ensures weight * (ln(whole) - ln(guessed)) == weight * (ln(total) - ln(weight)) + weight * ln(factor);
  model public static pure boolean scaledShare(
      \real weight, \real total, \real guessed, \real whole, \real scale, \real factor) {
    lnOfFactors(scale * total, scale, total);
    lnOfFactors(whole, factor, scale * total);
    if (weight > 0) {
      lnOfFactors(guessed, scale, weight);
      distribute(weight, ln(total) - ln(weight), ln(factor), ln(whole) - ln(guessed));
    }
    return true;
  }

  // The output of the erasure channel when both inputs have this weight.
  public normal_behavior
    ensures \result == (weight > 0 && at(guess, 0) == weight * kept && at(guess, 1) == 2 * weight * erased
        && at(guess, 2) == weight * kept);
  model public static pure boolean isFairErasure(\bigint guess, \bigint kept, \bigint erased, \bigint weight) {
    return weight > 0 && at(guess, 0) == weight * kept && at(guess, 1) == 2 * weight * erased
        && at(guess, 2) == weight * kept;
  }

  public normal_behavior
    requires isFairErasure(guess, kept, erased, weight) && kept >= 0 && erased >= 0 && total == kept + erased
        && total > 0;
    ensures sum(guess, 3) > 0 && at(guess, 0) >= 0 && at(guess, 1) >= 0 && at(guess, 2) == at(guess, 0);
    ensures (kept > 0 ==> at(guess, 0) > 0) && (erased > 0 ==> at(guess, 1) > 0);
    ensures kept * (ln(sum(guess, 3)) - ln(at(guess, 0))) == kept * (ln(total) - ln(kept)) + kept * ln(2);
    ensures erased * (ln(sum(guess, 3)) - ln(at(guess, 1))) == erased * (ln(total) - ln(erased));
  model public static pure boolean erasureShares(
      \bigint kept, \bigint erased, \bigint guess, \bigint weight, \bigint total) {
    sumOfThree(guess); lnOfOne();
    distribute(weight, kept, erased, total);
    assert sum(guess, 3) == 2 * (weight * total);
    scaledShare(kept, total, at(guess, 0), sum(guess, 3), weight, 2);
    scaledShare(erased, total, at(guess, 1), sum(guess, 3), 2 * weight, 1);
    return true;
  }

  public normal_behavior
    requires total > 0 && total * cross == total * own + extra;
    ensures cross - own == extra / total;
  model public static pure boolean meansDiffer(\real total, \real cross, \real own, \real extra) {
    divisionKeepsOrder(extra, total, cross - own);
    return true;
  }

  public normal_behavior
    requires isFairErasure(guess, kept, erased, weight) && kept >= 0 && erased >= 0 && total == kept + erased
        && total > 0;
    requires at(row, 1) == erased && (at(row, 0) == kept && at(row, 2) == 0 || at(row, 0) == 0 && at(row, 2) == kept);
    ensures crossEntropy(row, guess, sum(guess, 3), 3) - entropy(row, 3) == kept * ln(2) / total;
  model public static pure boolean erasureRowIsFar(
      \bigint row, \bigint kept, \bigint erased, \bigint guess, \bigint weight, \bigint total) {
    erasureShares(kept, erased, guess, weight, total);
    sumOfThree(row);
    informationOfThree(row, guess, sum(guess, 3), 3);
    informationOfThree(row, row, total, 3);
    assert information(row, guess, sum(guess, 3), 3) == information(row, row, total, 3) + kept * ln(2);
    unfoldCrossEntropy(row, guess, sum(guess, 3), 3); unfoldEntropy(row, 3);
    meansDiffer(sum(row, 3), crossEntropy(row, guess, sum(guess, 3), 3), entropy(row, 3), kept * ln(2));
    return true;
  }

  public normal_behavior
    requires isChannel(rows, 2, 3) && isErasure(rows, kept, erased) && isFairErasure(guess, kept, erased, weight);
    requires kept + erased > 0 && far == kept * ln(2) / (kept + erased);
    ensures divergencesBetween(rows, 2, 3, guess, far, far);
  model public static pure boolean erasureRowsAreEquallyFar(
      \bigint rows, \bigint kept, \bigint erased, \bigint guess, \bigint weight, \real far) {
    assert isSource(at(rows, 0), 3);
    sumOfThree(at(rows, 0));
    erasureShares(kept, erased, guess, weight, kept + erased);
    erasureRowIsFar(at(rows, 0), kept, erased, guess, weight, kept + erased);
    erasureRowIsFar(at(rows, 1), kept, erased, guess, weight, kept + erased);
    return true;
  }

  public normal_behavior
    requires sends(rows, 2, 3, p, q) && isErasure(rows, kept, erased) && at(p, 0) == at(p, 1);
    ensures isFairErasure(q, kept, erased, at(p, 0));
  model public static pure boolean fairInputGivesFairErasure(
      \bigint rows, \bigint kept, \bigint erased, \bigint p, \bigint q) {
    sumOfThree(p);
    receivedFromTwo(rows, p, 0); receivedFromTwo(rows, p, 1); receivedFromTwo(rows, p, 2);
    return true;
  }

  public normal_behavior
    ensures at(\result, 0) == a && at(\result, 1) == b && at(\result, 2) == c && sum(\result, 2) == a + b
        && sum(\result, 3) == a + b + c;
  model public static pure \bigint threeOf(\bigint a, \bigint b, \bigint c) {
    \bigint three = put(put(put(0, 0, a), 1, b), 2, c);
    sumOfThree(three);
    return three;
  }

  // The rows of a table in which one bit in four is flipped, and the output of a fair input. The result is that
  // output.
  public normal_behavior
    requires areRows(rows, table, 2, 2) && at(table, 0) == 3 && at(table, 1) == 1 && at(table, 2) == 1
        && at(table, 3) == 3;
    requires at(fair, 0) == 4 && at(fair, 1) == 4;
    ensures sends(rows, 2, 2, fair, \result);
    ensures divergencesBetween(rows, 2, 2, fair, ln(2) - entropy(at(rows, 0), 2), ln(2) - entropy(at(rows, 0), 2));
  model public static pure \bigint quarterFlipHasOutput(\bigint table, \bigint rows, \bigint fair) {
    tableHasTwoRows(table, rows); twoWeightsAddUp(at(rows, 0)); twoWeightsAddUp(at(rows, 1)); twoWeightsAddUp(fair);
    assert isChannel(rows, 2, 2);
    symmetricRowsAreEquallyFar(rows, 3, 1, fair, ln(2) - entropy(at(rows, 0), 2));
    return outputOf(rows, 2, fair, 2);
  }

  // The cells of a table of two rows and two columns.
  public normal_behavior
    requires areRows(rows, table, 2, 2);
    ensures at(at(rows, 0), 0) == at(table, 0) && at(at(rows, 0), 1) == at(table, 1);
    ensures at(at(rows, 1), 0) == at(table, 2) && at(at(rows, 1), 1) == at(table, 3);
  model public static pure boolean tableHasTwoRows(\bigint table, \bigint rows) {
    entryIsCell(rows, table, 2, 2, 0, 0); entryIsCell(rows, table, 2, 2, 0, 1);
    entryIsCell(rows, table, 2, 2, 1, 0); entryIsCell(rows, table, 2, 2, 1, 1);
    unfoldCell(0, 2, 0); unfoldCell(0, 2, 1); unfoldCell(1, 2, 0); unfoldCell(1, 2, 1);
    return true;
  }

  // The total of two weights.
  public normal_behavior
    ensures sum(w, 2) == at(w, 0) + at(w, 1);
  model public static pure boolean twoWeightsAddUp(\bigint w) {
    unfoldSum(w, 0); unfoldSum(w, 1); unfoldSum(w, 2);
    return true;
  }
  @*/
}
