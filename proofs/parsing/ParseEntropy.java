package proofs.parsing;

/*@
model import static proofs.lemmas.Logarithms.*;
model import static proofs.lemmas.TreeSums.*;
model import static proofs.parsing.lemmas.ParseRates.*;
model import static proofs.parsing.lemmas.ParseTrees.*;
model import static proofs.parsing.lemmas.WordEntropy.*;
model import static spec.Entropy.*;
model import static spec.Logarithm.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** A word carries H times the mean word length, so no parsing code has a rate below H. */
public final class ParseEntropy {
  private ParseEntropy() {}

  /*@
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires areDepths(up, n, l) && onLeaves(up, n, m, x);
    ensures isSource(x, n) && entropy(x, n) == entropy(w, d) * meanLength(x, l, n);
  model public static pure boolean theorem(
      \bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint m, \bigint l, \bigint x) {
    ParseDistribution.theorem(up, edge, n, w, d, m, x);
    \bigint y = innerPart(up, n, m);
    ParseMeanLength.theorem(up, edge, n, w, d, m, l, x, y);
    splitAll(up, edge, n, w, d, m, x, y);
    unfoldEntropy(x, n);
    return perWord(at(m, 0), sum(y, n), entropy(x, n), entropy(w, d), meanLength(x, l, n));
  }

  // If each word is translated into its own `width` digits of a radix, then width / mean length >= H / ln radix.
  public normal_behavior
    requires isComplete(up, edge, n, d) && isSource(w, d) && areReaches(up, edge, n, w, d, m);
    requires areDepths(up, n, l) && onLeaves(up, n, m, x);
    requires radix >= 2 && width >= 0 && leaves(up, n, n) <= power(radix, width);
    ensures entropy(w, d) * meanLength(x, l, n) <= width * ln(radix);
  model public static pure boolean theoremRate(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d,
      \bigint m, \bigint l, \bigint x, \bigint radix, \bigint width) {
    theorem(up, edge, n, w, d, m, l, x);
    lnOfPower(radix, width);
    return fewLeaves(up, n, m, x, power(radix, width));
  }

  // The words 00, 01 and 1, with the weights 3 and 1, in one ternary digit each.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    \bigint tree = sampleTree(), up = at(tree, 0), edge = at(tree, 1), w = at(tree, 2);
    \bigint m = reaches(up, edge, 5, w, 2), l = depths(up, 5), x = leafPart(up, 5, m);
    unfoldPower(3, 0); unfoldPower(3, 1);
    theorem(up, edge, 5, w, 2, m, l, x);
    return theoremRate(up, edge, 5, w, 2, m, l, x, 3, 1);
  }
  @*/
}
