package proofs.symbol;

/*@
model import static proofs.symbol.lemmas.CodewordExchanges.*;
model import static proofs.symbol.lemmas.LengthsFromLevels.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.RivalCodes.*;
model import static spec.Codes.*;
model import static spec.Optimality.*;
model import static spec.Sequences.*;
model import static spec.Siblings.*;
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

  // The two lightest symbols i and j can be made siblings: they are so in some optimal prefix-free code (m, u).
  public normal_behavior
    requires optimal(radix, w, l, n, 0) && isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    requires 0 <= i < n && 0 <= j < n && i != j && 0 <= at(w, i) <= at(w, j);
    requires (\forall \bigint k; 0 <= k < n && k != i; at(w, j) <= at(w, k));
    ensures (\exists \bigint m, u; optimal(radix, w, m, n, 0) && isCode(radix, m, u, n) && prefixFree(radix, m, u, n);
        areSiblings(radix, m, u, i, j));
  model public static pure boolean theoremLightestAreSiblings(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint i, \bigint j) {
    \bigint least = cost(w, l, n);
    \bigint changed = pairLightest(radix, w, l, v, n, least, i, j);
    \bigint lengths = lengthsOf(changed);
    Kraft.theorem(radix, lengths, valuesOf(changed), n);
    unfoldFeasible(radix, lengths, n, 0); unfoldOptimal(radix, w, l, n, 0);
    return unfoldOptimal(radix, w, lengths, n, 0);
  }

  // In every optimal prefix-free code on two or more positive weights, with or without a limit, two of the longest
  // words differ only in the last digit.
  public normal_behavior
    requires optimal(radix, w, l, n, limit) && isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    requires n >= 2 && (\forall \bigint k; 0 <= k < n; at(w, k) > 0);
    ensures (\exists \bigint i, j; 0 <= i < n && 0 <= j < n && areSiblings(radix, l, v, i, j);
        (\forall \bigint k; 0 <= k < n; at(l, k) <= at(l, i)));
  model public static pure boolean theoremLongestAreSiblings(
      \bigint radix, \bigint w, \bigint l, \bigint v, \bigint n, \bigint limit) {
    \bigint longest = deepest(l, n, n);
    \bigint length = at(l, longest) - 1;
    \bigint parent = firstDigits(radix, length, at(l, longest), at(v, longest));
    \bigint sibling = findSibling(radix, l, v, n, longest, parent);
    if (sibling == n) {
      \bigint changed = shortenOnlyChild(radix, l, v, n, longest, length, parent);
      Kraft.theorem(radix, lengthsOf(changed), valuesOf(changed), n);
      noRoomToShorten(radix, w, l, lengthsOf(changed), n, limit, longest);
    }
    assert sibling < n;
    return true;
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
    theoremLightestAreSiblings(2, w, l, v, 2, 0, 1);
    theoremLongestAreSiblings(2, w, l, v, 2, 0);
    return theoremBinaryIsComplete(w, l, 2, 0);
  }
  @*/
}
