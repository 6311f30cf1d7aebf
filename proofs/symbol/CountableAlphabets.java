package proofs.symbol;

/*@
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.symbol.lemmas.DivergenceTerms.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.FiniteParts.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** McMillan's and Gibbs' inequalities on an endless alphabet, one finite part at a time. */
public final class CountableAlphabets {
  private CountableAlphabets() {}

  /*@
  // Messages are finite, so a code on the endless alphabet is decipherable just when it meets this for every n.
  public normal_behavior
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    ensures partOfKraft(radix, l, chosen, n) <= 1;
  model public static pure boolean theoremKraft(\bigint radix, \bigint l, \bigint v, \bigint chosen, \bigint n) {
    unfoldPartOfKraft(radix, l, chosen, 0); unfoldKraft(radix, l, 0);
    maintaining 0 <= i <= n && partOfKraft(radix, l, chosen, i) <= kraft(radix, l, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      unfoldPartOfKraft(radix, l, chosen, i + 1); unfoldKraft(radix, l, i + 1); widthIsPositive(radix, at(l, i));
    }
    Mcmillan.theorem(radix, l, v, n);
    return true;
  }

  // Nothing is asked of the symbols outside the part, nor of what either law adds up to.
  public normal_behavior
    requires total > 0 && hasFiniteTerms(p, q, chosen, n);
    ensures partOfDivergence(p, q, total, chosen, n)
        >= partOfMass(p, total, chosen, n) - partOfMass(q, total, chosen, n);
  model public static pure boolean theoremDivergence(\bigint p, \bigint q, \real total, \bigint chosen, \bigint n) {
    unfoldPartOfDivergence(p, q, total, chosen, 0);
    unfoldPartOfMass(p, total, chosen, 0); unfoldPartOfMass(q, total, chosen, 0);
    maintaining 0 <= i <= n;
    maintaining partOfDivergence(p, q, total, chosen, i)
        >= partOfMass(p, total, chosen, i) - partOfMass(q, total, chosen, i);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) symbolKeepsBound(p, q, total, chosen, i);
    return true;
  }

  // Gibbs' inequality in the limit: a part that misses at most epsilon of p is at least -epsilon.
  public normal_behavior
    requires total > 0 && hasFiniteTerms(p, q, chosen, n);
    requires partOfMass(p, total, chosen, n) >= 1 - epsilon && partOfMass(q, total, chosen, n) <= 1;
    ensures partOfDivergence(p, q, total, chosen, n) >= -epsilon;
  model public static pure boolean theoremGibbs(
      \bigint p, \bigint q, \real total, \bigint chosen, \bigint n, \real epsilon) {
    theoremDivergence(p, q, total, chosen, n);
    return true;
  }

  // The first and the third word of a code that starts 0, 10, 11.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoOfThreeWords() {
    \bigint l = put(put(put(0, 0, 1), 1, 2), 2, 2);
    theoremKraft(2, l, sampleCode(l), put(put(put(0, 0, 1), 1, 0), 2, 1), 3);
    return true;
  }

  // The first two symbols of the laws 1/2, 1/4, ... and 3/4, 3/16, ...
  public normal_behavior
    ensures true;
  model public static pure boolean instanceGeometricLaws() {
    \bigint p = pairOf(8, 4);
    \bigint q = pairOf(12, 3);
    \bigint both = pairOf(1, 1);
    unfoldPartOfMass(p, 16, both, 0); unfoldPartOfMass(p, 16, both, 1); unfoldPartOfMass(p, 16, both, 2);
    unfoldPartOfMass(q, 16, both, 0); unfoldPartOfMass(q, 16, both, 1); unfoldPartOfMass(q, 16, both, 2);
    theoremDivergence(p, q, 16, both, 2);
    theoremGibbs(p, q, 16, both, 2, (\real) 1 / 4);
    return true;
  }
  @*/
}
