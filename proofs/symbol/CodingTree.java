package proofs.symbol;

/*@
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.WordTree.*;
model import static spec.BlockExtensions.*;
model import static spec.Codes.*;
model import static spec.Everyday.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Prefix-free codes in the tree of all words. A node is a word, its depth is its length, and the
 * subtree of a node is all the words that have it as a prefix.
 */
public final class CodingTree {
  private CodingTree() {}

  /*@
  // Prefix-free: no codeword is used twice, and none is an inner node on the way to another.
  public normal_behavior
    requires radix >= 2 && (\forall \bigint k; 0 <= k < n; isMessage(at(words, k), at(l, k), radix)
        && at(v, k) == numeral(radix, at(words, k), 0, at(l, k)));
    ensures prefixFree(radix, l, v, n) == (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
        !sameMessage(at(words, i), at(l, i), at(words, j), at(l, j))
            && !(at(l, i) < at(l, j) && sameMessage(at(words, i), at(l, i), at(words, j), at(l, i))));
  model public static pure boolean theoremInnerNodes(\bigint radix, \bigint words, \bigint l, \bigint v, \bigint n) {
    maintaining t >= 0 && (\forall \bigint i, j; 0 <= i < n && 0 <= j < t && j < n;
        isPrefix(radix, at(l, i), at(v, i), at(l, j), at(v, j))
            == (at(l, i) <= at(l, j) && sameMessage(at(words, i), at(l, i), at(words, j), at(l, i))));
    decreases n - t;
    for (\bigint t = 0; t < n; t = t + 1) {
      maintaining 0 <= s <= n && (\forall \bigint i; 0 <= i < s; isPrefix(radix, at(l, i), at(v, i), at(l, t), at(v, t))
          == (at(l, i) <= at(l, t) && sameMessage(at(words, i), at(l, i), at(words, t), at(l, i))));
      decreases n - s;
      for (\bigint s = 0; s < n; s = s + 1) prefixIsFirstDigits(radix, at(words, s), at(l, s), at(words, t), at(l, t));
    }
    return true;
  }

  // Prefix-free: no node lies in the subtrees of two codewords.
  public normal_behavior
    requires radix >= 2;
    ensures prefixFree(radix, l, v, n) == (\forall \bigint i, j, depth, node; 0 <= i < n && 0 <= j < n && i != j;
        !(isPrefix(radix, at(l, i), at(v, i), depth, node) && isPrefix(radix, at(l, j), at(v, j), depth, node)));
  model public static pure boolean theoremSubtrees(\bigint radix, \bigint l, \bigint v, \bigint n) {
    if (prefixFree(radix, l, v, n)) {
      subtreesAreDisjoint(radix, l, v, n);
    } else {
      maintaining t >= 0 && (\forall \bigint j; 0 <= j < t; isPrefix(radix, at(l, j), at(v, j), at(l, j), at(v, j)));
      decreases n - t;
      for (\bigint t = 0; t < n; t = t + 1) prefixOfSameLength(radix, at(l, t), at(v, t), at(v, t));
    }
    return true;
  }

  // A block code: different words of one length.
  public normal_behavior
    requires n >= 0 && (\forall \bigint k; 0 <= k < n; at(l, k) == length);
    requires (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j; at(v, i) != at(v, j));
    ensures prefixFree(radix, l, v, n);
  model public static pure boolean theoremBlockCode(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint length) {
    blockCodeIsPrefixFree(radix, l, v, n, length);
    return true;
  }

  // A comma code: different words, each with the digit `comma` at its end and nowhere else.
  public normal_behavior
    requires radix >= 2 && isCommaCode(radix, words, l, v, n, comma);
    ensures prefixFree(radix, l, v, n);
  model public static pure boolean theoremCommaCode(
      \bigint radix, \bigint words, \bigint l, \bigint v, \bigint n, \bigint comma) {
    assert (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j;
        commaEndsWord(radix, comma, at(words, i), at(l, i), at(v, i), at(words, j), at(l, j), at(v, j))
            != isPrefix(radix, at(l, i), at(v, i), at(l, j), at(v, j)));
    return true;
  }

  // The r-fold extension: different blocks of r symbols, each with its encoding as its codeword.
  public normal_behavior
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n) && r >= 1;
    requires areDifferentBlocks(blocks, r, n, size) && encodesBlocks(radix, l, v, blocks, r, blockL, blockV, size);
    ensures decipherable(radix, blockL, blockV, size);
  model public static pure boolean theoremExtension(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint blocks, \bigint r, \bigint blockL, \bigint blockV, \bigint size) {
    assert (\forall \bigint a, countA, b, countB; isMessage(a, countA, size) && isMessage(b, countB, size)
            && encodedLength(blockL, a, countA) == encodedLength(blockL, b, countB)
            && encodedValue(radix, blockL, blockV, a, countA) == encodedValue(radix, blockL, blockV, b, countB);
        oneParseIntoBlocks(radix, l, v, n, blocks, r, blockL, blockV, size, a, countA, b, countB)
            == sameMessage(a, countA, b, countB));
    unfoldDecipherable(radix, blockL, blockV, size);
    return true;
  }

  // The binary words 0 and 10, with the comma 0.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceCommaCode() {
    \bigint zero = put(0, 0, 0);
    \bigint oneZero = put(put(0, 0, 1), 1, 0);
    \bigint words = put(put(0, 0, zero), 1, oneZero);
    \bigint l = put(put(0, 0, 1), 1, 2);
    \bigint v = put(put(0, 0, numeral(2, zero, 0, 1)), 1, numeral(2, oneZero, 0, 2));
    theoremInnerNodes(2, words, l, v, 2);
    theoremSubtrees(2, l, v, 2);
    return theoremCommaCode(2, words, l, v, 2, 0);
  }

  // The binary words 0 and 1, and the blocks 01 and 10 of their extension.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceBlockCode() {
    \bigint l = put(put(0, 0, 1), 1, 1);
    \bigint up = put(put(0, 0, 0), 1, 1);
    \bigint down = put(put(0, 0, 1), 1, 0);
    theoremBlockCode(2, l, up, 2, 1);
    unfoldPower(2, 0); unfoldPower(2, 1); countingCode(2, l, up, 2, 1);
    \bigint blockL = put(put(0, 0, encodedLength(l, up, 2)), 1, encodedLength(l, down, 2));
    \bigint blockV = put(put(0, 0, encodedValue(2, l, up, up, 2)), 1, encodedValue(2, l, up, down, 2));
    return theoremExtension(2, l, up, 2, put(put(0, 0, up), 1, down), 2, blockL, blockV, 2);
  }
  @*/
}
