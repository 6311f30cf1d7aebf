package proofs.channels.lemmas;

/*@
model import static proofs.lemmas.Arithmetic.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.RowMixtures.*;
model import static spec.Channels.*;
model import static spec.Entropy.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** The law of a channel's output is a mixture of its rows, and so is its cross entropy. */
public final class OutputLaws {
  private OutputLaws() {}

  /*@
  // An output has weight only if some row gives it weight.
  public normal_behavior
    requires inputs >= 0 && (\forall \bigint x; 0 <= x < inputs; at(p, x) >= 0 && at(at(rows, x), y) >= 0);
    ensures received(rows, p, y, inputs) >= 0;
    ensures received(rows, p, y, inputs) > 0 ==> 0 <= \result < inputs && at(at(rows, \result), y) > 0;
  model public static pure \bigint senderOf(\bigint rows, \bigint inputs, \bigint p, \bigint y) {
    \bigint sender = 0;
    unfoldReceived(rows, p, y, 0);
    maintaining 0 <= x <= inputs && received(rows, p, y, x) >= 0;
    maintaining received(rows, p, y, x) > 0 ==> 0 <= sender < inputs && at(at(rows, sender), y) > 0;
    decreases inputs - x;
    for (\bigint x = 0; x < inputs; x = x + 1) {
      unfoldReceived(rows, p, y, x + 1);
      productIsNotNegative(at(p, x), at(at(rows, x), y));
      if (at(at(rows, x), y) > 0) sender = x;
    }
    return sender;
  }

  public normal_behavior
    requires sends(rows, inputs, outputs, p, q) && divergencesBetween(rows, inputs, outputs, guess, low, high);
    ensures (\forall \bigint y; 0 <= y < outputs; at(q, y) >= 0 && (at(q, y) > 0 ==> at(guess, y) > 0));
  model public static pure boolean guessCoversOutput(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q, \bigint guess, \real low, \real high) {
    assert isSource(at(rows, 0), outputs);
    \bigint i = 0;
    maintaining 0 <= i <= outputs && (\forall \bigint y; 0 <= y < i; at(q, y) >= 0 && (at(q, y) > 0
        ==> at(guess, y) > 0));
    decreases outputs - i;
    while (i < outputs) {
      senderOf(rows, inputs, p, i);
      i = i + 1;
    }
    return true;
  }

  // One input's share of the mean divergence, with the rows' total multiplied in.
  public normal_behavior
    requires weight >= 0 && rowTotal > 0 && spent == rowTotal * cross && low <= cross - own <= high;
    ensures rowTotal * (weight * own + weight * low) <= weight * spent <= rowTotal * (weight * own + weight * high);
  model public static pure boolean shareBetween(
      \real weight, \real rowTotal, \real spent, \real cross, \real own, \real low, \real high) {
    if (weight > 0) {
      scalingKeepsOrder(rowTotal * weight, cross, own + low);
      scalingKeepsOrder(rowTotal * weight, own + high, cross);
    }
    return true;
  }

  // The bounds on the information so far take in one more input.
  public normal_behavior
    requires noise1 == noise0 + weight * own && sum1 == sum0 + weight;
    ensures rowTotal * (noise1 + sum1 * bound) == rowTotal * (noise0 + sum0 * bound) + rowTotal * (weight * own
        + weight * bound);
    ensures rowTotal * sum1 == rowTotal * sum0 + weight * rowTotal;
  model public static pure boolean boundsGrow(
      \real rowTotal, \real noise0, \real noise1, \real sum0, \real sum1, \real weight, \real own, \real bound) {
    distribute(bound, sum0, weight, sum1); distribute(rowTotal, sum0, weight, sum1);
    distribute(rowTotal, noise0 + sum0 * bound, weight * own + weight * bound, noise1 + sum1 * bound);
    return true;
  }

  // What the information of the output from the first x inputs would be, were every divergence this bound.
  public normal_behavior
    ensures \result == sum(at(rows, 0), outputs) * (noise(rows, outputs, p, x) + sum(p, x) * bound);
  model public static pure \real budget(\bigint rows, \bigint outputs, \bigint p, \bigint x, \real bound) {
    return sum(at(rows, 0), outputs) * (noise(rows, outputs, p, x) + sum(p, x) * bound);
  }

  public normal_behavior
    requires x >= 0 && at(p, x) >= 0 && sum(at(rows, x), outputs) == sum(at(rows, 0), outputs)
        && sum(at(rows, 0), outputs) > 0;
    requires low <= crossEntropy(at(rows, x), guess, total, outputs) - entropy(at(rows, x), outputs) <= high;
    ensures budget(rows, outputs, p, x + 1, low) - budget(rows, outputs, p, x, low)
        <= at(p, x) * information(at(rows, x), guess, total, outputs);
    ensures budget(rows, outputs, p, x + 1, high) - budget(rows, outputs, p, x, high) >= at(p, x) * information(at(rows,
        x), guess, total, outputs);
    ensures sum(at(rows, 0), outputs) * sum(p, x + 1)
        == sum(at(rows, 0), outputs) * sum(p, x) + at(p, x) * sum(at(rows, x), outputs);
  model public static pure boolean inputStaysInBudget(
      \bigint rows, \bigint outputs, \bigint p, \bigint x, \bigint guess, \real total, \real low, \real high) {
    \bigint row = at(rows, x);
    \real rowTotal = sum(at(rows, 0), outputs);
    \real own = entropy(row, outputs);
    unfoldSum(p, x + 1); unfoldNoise(rows, outputs, p, x + 1); unfoldCrossEntropy(row, guess, total, outputs);
    shareBetween(at(p, x), rowTotal, information(row, guess, total, outputs), crossEntropy(row, guess, total, outputs),
        own, low, high);
    \real before = noise(rows, outputs, p, x);
    \real after = noise(rows, outputs, p, x + 1);
    boundsGrow(rowTotal, before, after, sum(p, x), sum(p, x + 1), at(p, x), own, low);
    boundsGrow(rowTotal, before, after, sum(p, x), sum(p, x + 1), at(p, x), own, high);
    return true;
  }

  // The output from no input at all.
  public normal_behavior
    requires outputs >= 0 && total > 0;
    ensures (\forall \bigint y; 0 <= y < outputs; at(\result, y) == received(rows, p, y, 0));
    ensures sum(\result, outputs) == 0 && sum(p, 0) == 0 && information(\result, guess, total, outputs) == 0;
    ensures budget(rows, outputs, p, 0, low) == 0 && budget(rows, outputs, p, 0, high) == 0;
  model public static pure \bigint nothingSent(
      \bigint rows, \bigint outputs, \bigint p, \bigint guess, \real total, \real low, \real high) {
    return noRowsMixed(rows, outputs, p, guess, total);
  }

  public normal_behavior
    requires inputs >= 0 && outputs >= 0 && total > 0 && sum(at(rows, 0), outputs) > 0;
    requires (\forall \bigint x; 0 <= x < inputs; at(p, x) >= 0
        && sum(at(rows, x), outputs) == sum(at(rows, 0), outputs));
    requires (\forall \bigint x; 0 <= x < inputs; low
        <= crossEntropy(at(rows, x), guess, total, outputs) - entropy(at(rows, x), outputs) <= high);
    requires (\forall \bigint y; 0 <= y < outputs; at(q, y) == received(rows, p, y, inputs));
    ensures sum(q, outputs) == sum(at(rows, 0), outputs) * sum(p, inputs);
    ensures budget(rows, outputs, p, inputs, low) <= information(q, guess, total, outputs);
    ensures budget(rows, outputs, p, inputs, high) >= information(q, guess, total, outputs);
  model public static pure boolean outputIsInBudget(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q, \bigint guess, \real total, \real low,
      \real high) {
    \bigint mixed = nothingSent(rows, outputs, p, guess, total, low, high);
    maintaining 0 <= x <= inputs && sum(mixed, outputs) == sum(at(rows, 0), outputs) * sum(p, x);
    maintaining (\forall \bigint y; 0 <= y < outputs; at(mixed, y) == received(rows, p, y, x));
    maintaining budget(rows, outputs, p, x, low) <= information(mixed, guess, total, outputs);
    maintaining budget(rows, outputs, p, x, high) >= information(mixed, guess, total, outputs);
    decreases inputs - x;
    for (\bigint x = 0; x != inputs; x = x + 1) {
      \bigint more = outputOf(rows, outputs, p, x + 1);
      addRow(rows, outputs, p, x, mixed, more, guess, total);
      inputStaysInBudget(rows, outputs, p, x, guess, total, low, high);
      mixed = more;
    }
    sameInformation(mixed, guess, q, guess, total, outputs);
    return true;
  }

  // Divides the bounds by the total weight of the output.
  public normal_behavior
    requires rowTotal > 0 && sent > 0 && whole == rowTotal * sent && whole * cross == spent;
    requires rowTotal * (spread + sent * low) <= spent <= rowTotal * (spread + sent * high);
    ensures low <= cross - spread / sent <= high;
  model public static pure boolean meanBetween(
      \real rowTotal, \real sent, \real whole, \real spread, \real cross, \real spent, \real low, \real high) {
    scalingKeepsOrder(rowTotal, sent * cross, spread + sent * low);
    scalingKeepsOrder(rowTotal, spread + sent * high, sent * cross);
    divisionKeepsOrder(spread, sent, cross - low);
    divisionKeepsOrder(spread, sent, cross - high);
    return true;
  }

  // The mean divergence of a row from the guess is I(p) plus the divergence of the output from the guess.
  public normal_behavior
    requires sends(rows, inputs, outputs, p, q) && divergencesBetween(rows, inputs, outputs, guess, low, high);
    ensures sum(q, outputs) > 0;
    ensures low <= mutualInformation(rows, inputs, outputs, p, q)
        + crossEntropy(q, guess, sum(guess, outputs), outputs) - entropy(q, outputs) <= high;
  model public static pure boolean meanDivergenceBetween(
      \bigint rows, \bigint inputs, \bigint outputs, \bigint p, \bigint q, \bigint guess, \real low, \real high) {
    assert isSource(at(rows, 0), outputs);
    \real total = sum(guess, outputs);
    outputIsInBudget(rows, inputs, outputs, p, q, guess, total, low, high);
    scalingKeepsOrder(sum(at(rows, 0), outputs), 0, sum(p, inputs));
    unfoldCrossEntropy(q, guess, total, outputs);
    meanBetween(sum(at(rows, 0), outputs), sum(p, inputs), sum(q, outputs), noise(rows, outputs, p, inputs),
        crossEntropy(q, guess, total, outputs), information(q, guess, total, outputs), low, high);
    unfoldMutualInformation(rows, inputs, outputs, p, q);
    return true;
  }
  @*/
}
