package proofs.parsing;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Tunstall;
model import static proofs.parsing.lemmas.LeafCounts.*;
model import static proofs.parsing.lemmas.RivalTrees.*;
model import static proofs.parsing.lemmas.SampleTrees.*;
model import static proofs.parsing.lemmas.TreeTuples.*;
model import static spec.Dictionaries.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Trees.*;
@*/

/** No valid dictionary with as many words as Tunstall's, or fewer, has a longer mean word. */
public final class TunstallOptimal {
  private TunstallOptimal() {}

  /*@
  public normal_behavior
    requires d >= 2 && lettersWeighAtLeast(w, d, 1) && isTunstall(up, edge, n, w, d, alpha);
    requires isValidDictionary(words, l, count, d, longest) && count <= leaves(up, n, n);
    ensures meanOfWords(words, l, count, w, d) <= meanWordLength(up, edge, n, w, d);
  model public static pure boolean theorem(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint alpha,
      \bigint words, \bigint l, \bigint count, \bigint longest) {
    \bigint rival = treeOfWords(words, l, count, longest, w, d);
    fewerInnerNodes(upOf(rival), edgeOf(rival), sizeOf(rival), d, alpha, leafCount(up, edge, n, w, d, alpha));
    return rivalIsNoLonger(up, edge, n, w, d, alpha, upOf(rival), edgeOf(rival), sizeOf(rival));
  }

  // So the tree for b bits is as good as any valid dictionary whose words can be numbered in b bits.
  public normal_behavior
    requires 2 <= d <= power(2, b) && lettersWeighAtLeast(w, d, 1);
    requires isTunstall(up, edge, n, w, d, (power(2, b) - 1) / (d - 1));
    requires isValidDictionary(words, l, count, d, longest) && count <= power(2, b);
    ensures meanOfWords(words, l, count, w, d) <= meanWordLength(up, edge, n, w, d);
  model public static pure boolean theoremBits(\bigint up, \bigint edge, \bigint n, \bigint w, \bigint d, \bigint b,
      \bigint words, \bigint l, \bigint count, \bigint longest) {
    \bigint alpha = (power(2, b) - 1) / (d - 1);
    rivalHasNoMoreWords(up, edge, n, w, d, alpha, power(2, b), words, l, count, longest);
    return theorem(up, edge, n, w, d, alpha, words, l, count, longest);
  }

  // The result is what Tunstall.tree returns.
  public normal_behavior
    requires 0 <= bits <= 29 && 2 <= weights.length <= power(2, bits);
    requires (\forall int a; 0 <= a < weights.length; weights[a] != null && weights[a].value > 0);
    requires isValidDictionary(words, l, count, weights.length, longest) && count <= power(2, bits);
    old \bigint weight = snapshot(weights); old int letters = weights.length;
    ensures \result.length == 2 && \nonnullelements(\result);
    ensures meanOfWords(words, l, count, weight, letters) <= meanWordLength(snapshot(\result[PARENTS]),
        snapshot(\result[LETTERS]), \result[PARENTS].length, weight, letters);
  model public static pure int[][] shippedTunstall(
      BigInteger[] weights, int bits, \bigint words, \bigint l, \bigint count, \bigint longest) {
    \bigint w = snapshot(weights), d = weights.length, alpha = (power(2, bits) - 1) / (d - 1);
    int[][] tree = Tunstall.tree(weights, bits);
    \bigint up = snapshot(tree[PARENTS]), edge = snapshot(tree[LETTERS]), n = tree[PARENTS].length;
    rivalHasNoMoreWords(up, edge, n, w, d, alpha, power(2, bits), words, l, count, longest);
    theorem(up, edge, n, w, d, alpha, words, l, count, longest);
    theoremBits(up, edge, n, w, d, bits, words, l, count, longest);
    return tree;
  }

  // The weights 7 and 3, with 2 bits, against the words 0, 10 and 11.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceTwoBits() {
    \bigint l = sampleLengths(), words = sampleWords(l);
    shippedTunstall(sampleWeights(), 2, words, l, 3, 2);
    return true;
  }
  @*/
}
