package proofs.symbol;

/*@
model import static proofs.symbol.lemmas.CodewordExchanges.*;
model import static proofs.symbol.lemmas.LengthsFromLevels.*;
model import static proofs.symbol.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Codes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** What every optimal code looks like, whatever made it. */
public final class OptimalShape {
  private OptimalShape() {}

  /*@
  // A heavier symbol is never longer, with or without a limit.
  public normal_behavior
    requires optimal(radix, w, l, n, limit) && 0 <= light < n && 0 <= heavy < n && at(w, light) < at(w, heavy);
    ensures at(l, heavy) <= at(l, light);
  model public static pure boolean theoremHeavierIsNoLonger(
      \bigint radix, \bigint w, \bigint l, \bigint n, \bigint limit, \bigint light, \bigint heavy) {
    \bigint rival = swapLengths(radix, w, l, n, light, heavy);
    unfoldFeasible(radix, l, n, limit); unfoldFeasible(radix, rival, n, limit);
    return unfoldOptimal(radix, w, l, n, limit);
  }

  // The two lightest symbols i and j can be made siblings. The result is an optimal prefix-free code, as lengths
  // and values, and then a word one digit shorter than both of theirs that starts them both.
  public normal_behavior
    requires optimal(radix, w, l, n, 0) && isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    requires 0 <= i < n && 0 <= j < n && i != j && 0 <= at(w, i) <= at(w, j);
    requires (\forall \bigint k; 0 <= k < n && k != i; at(w, j) <= at(w, k));
    ensures optimal(radix, w, at(\result, 0), n, 0);
    ensures isCode(radix, at(\result, 0), at(\result, 1), n) && prefixFree(radix, at(\result, 0), at(\result, 1), n);
    ensures at(at(\result, 0), i) == at(at(\result, 0), j);
    ensures isPrefix(radix, at(at(\result, 0), i) - 1, at(\result, 2), at(at(\result, 0), i), at(at(\result, 1), i));
    ensures isPrefix(radix, at(at(\result, 0), j) - 1, at(\result, 2), at(at(\result, 0), j), at(at(\result, 1), j));
  model public static pure \bigint theoremLightestAreSiblings(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint i, \bigint j) {
    \bigint least = cost(w, l, n);
    \bigint changed = sinkLightest(radix, w, l, v, n, least, i, j);
    changed = levelOff(radix, w, at(changed, 0), at(changed, 1), n, least, i, j);
    changed = moveAlongside(radix, w, at(changed, 0), at(changed, 1), n, least, i, j);
    Kraft.theorem(radix, at(changed, 0), at(changed, 1), n);
    unfoldFeasible(radix, at(changed, 0), n, 0); unfoldOptimal(radix, w, l, n, 0);
    unfoldOptimal(radix, w, at(changed, 0), n, 0);
    return changed;
  }

  // A binary optimal code on two or more positive weights is complete, with or without a limit.
  public normal_behavior
    requires optimal(2, w, l, n, limit) && n >= 2 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0);
    ensures kraft(2, l, n) == 1;
  model public static pure boolean theoremBinaryIsComplete(\bigint w, \bigint l, \bigint n, \bigint limit) {
    unfoldOptimal(2, w, l, n, limit); unfoldFeasible(2, l, n, limit);
    \bigint rival = shortenDeepest(w, l, n, deepest(l, n, n));
    if (kraft(2, l, n) < 1) noLengthIsZero(2, rival, n);
    return unfoldFeasible(2, rival, n, limit);
  }

  // The binary code 0, 1 for the weights 1 and 2 meets all the hypotheses.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoWords() {
    \bigint w = triple(1, 2, 0); \bigint l = triple(1, 1, 0); \bigint v = triple(0, 1, 0);
    oneDigitIsOptimal(2, w, l, 2);
    unfoldPower(2, 0); unfoldPower(2, 1); countingCode(2, l, v, 2, 1);
    theoremHeavierIsNoLonger(2, w, l, 2, 0, 0, 1);
    \bigint changed = theoremLightestAreSiblings(2, w, l, v, 2, 0, 1);
    return theoremBinaryIsComplete(w, l, 2, 0);
  }
  @*/
}
