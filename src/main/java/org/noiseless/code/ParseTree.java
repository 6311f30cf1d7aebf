package org.noiseless.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.noiseless.core.CompleteTrees;
import org.noiseless.core.Tunstall;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Limits;

/**
 * A complete tree over the letters 0 to D - 1, whose leaves are the words of a dictionary.
 * Immutable.
 *
 * <p>Words are numbered from 0 in lexicographic order. The inner nodes are 0 to {@code innerNodes()
 * - 1} in the order in which they were split, and word i is the node {@code innerNodes() + i}. For
 * the weights 7, 3 and 2 bits, the splits are the empty word, 0 and 00, and the words are 000, 001,
 * 01 and 1.
 */
public final class ParseTree {
  /** The most bits in the number of a word. */
  public static final int MAX_BITS = 20;

  /** The base 2 logarithm of the most work that {@link #tunstall} takes on. */
  private static final int WORK_BITS = 44;

  private final int alphabetSize;
  private final int innerNodes;
  private final int[] children;
  private final int[] parents;
  private final int[] letters;
  private final Basis basis;

  /** Takes the tree from {@link Tunstall#tree} and renumbers its leaves alphabetically. */
  private ParseTree(BigInteger[] weights, int[] parent, int[] letter) {
    alphabetSize = weights.length;
    innerNodes = parent.length / alphabetSize;
    children = new int[parent.length - 1];
    parents = new int[parent.length];
    letters = new int[parent.length];
    int[] wordsBelow = new int[innerNodes];
    for (int node = parent.length - 1; node > 0; node--) {
      children[parent[node] * alphabetSize + letter[node]] = node;
      wordsBelow[parent[node]] += isLeaf(node) ? 1 : wordsBelow[node];
    }
    int[] wordsBefore = new int[innerNodes];
    for (int node = 0; node < innerNodes; node++) {
      int word = wordsBefore[node];
      for (int a = 0; a < alphabetSize; a++) {
        int child = child(node, a);
        if (isLeaf(child)) {
          child = innerNodes + word++;
        } else {
          wordsBefore[child] = word;
          word += wordsBelow[child];
        }
        children[node * alphabetSize + a] = child;
        parents[child] = node;
        letters[child] = a;
      }
    }
    basis =
        Basis.confirm(
            CompleteTrees.isRenumbering(
                weights, parent, letter, parents, letters, children, innerNodes),
            "the renumbered Tunstall tree");
  }

  /**
   * Builds Tunstall's tree: splits the most probable leaf until one more split would make more than
   * 2^bits leaves.
   *
   * <p>Of equally probable leaves it splits the one with the lowest last letter, and of those the
   * one whose parent was split first. Compressed files depend on this rule, so it will not change.
   *
   * @throws IllegalArgumentException unless there are from 2 to 2^bits weights, all positive, and
   *     bits is from 1 to {@link #maxBits}
   */
  public static ParseTree tunstall(BigInteger[] weights, int bits) {
    BigInteger[] copy = weights.clone();
    int affordable = maxBits(copy);
    Limits.checkRange("the number of bits", bits, 1, MAX_BITS);
    if (copy.length > 1 << bits) {
      throw new IllegalArgumentException(
          copy.length + " symbols need at least " + minBits(copy.length) + " bits, not " + bits);
    }
    if (bits > affordable) {
      throw new IllegalArgumentException(
          "these weights are too skewed or too large for an exact Tunstall tree of "
              + bits
              + " bits; the most they allow is "
              + affordable);
    }
    int[][] tree = Tunstall.tree(copy, bits);
    return new ParseTree(copy, tree[0], tree[1]);
  }

  /**
   * The most bits, up to {@link #MAX_BITS}, for which {@link #tunstall} accepts the work that these
   * weights need. It may be too few to number the letters.
   *
   * <p>Each of 2^bits comparisons multiplies numbers of up to s bits, where s is a bound on the
   * depth times the bit length of the total weight; 2^bits s^2 must be below 2^44.
   *
   * @throws IllegalArgumentException unless there are two or more weights, all positive
   */
  public static int maxBits(BigInteger[] weights) {
    if (weights.length < 2) {
      throw new IllegalArgumentException(
          "a Tunstall code needs at least 2 symbols, not " + weights.length);
    }
    BigInteger total = total(weights);
    BigInteger others =
        total.subtract(Arrays.stream(weights).max(BigInteger::compareTo).orElseThrow());
    for (int bits = MAX_BITS; bits > 0; bits--) {
      // No inner node is less probable than 2^-bits, so none is deeper than bits ln 2 / (1 - p).
      BigInteger depth =
          total
              .multiply(BigInteger.valueOf(7L * bits))
              .divide(others.multiply(BigInteger.TEN))
              .add(BigInteger.ONE)
              .min(BigInteger.valueOf(Tunstall.splits(weights.length, bits)));
      BigInteger size = depth.multiply(BigInteger.valueOf(total.bitLength()));
      if (size.pow(2).bitLength() + bits <= WORK_BITS) {
        return bits;
      }
    }
    return 0;
  }

  private static int minBits(int letters) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(letters - 1);
  }

  private static BigInteger total(BigInteger[] weights) {
    BigInteger total = BigInteger.ZERO;
    for (BigInteger weight : weights) {
      if (weight.signum() <= 0) {
        throw new IllegalArgumentException("every weight must be positive, not " + weight);
      }
      total = total.add(weight);
    }
    return total;
  }

  /** Returns the children of each inner node in turn. Do not write to them. */
  Backed<int[]> children() {
    return new Backed<>(children, basis);
  }

  /** D, the number of letters. */
  public int alphabetSize() {
    return alphabetSize;
  }

  /** M, the number of words. */
  public int leaves() {
    return parents.length - innerNodes;
  }

  /** The number of nodes with children, the root included. */
  public int innerNodes() {
    return innerNodes;
  }

  /** The node of the empty word. It is never a leaf. */
  public int root() {
    return 0;
  }

  /** The node that follows an inner node by a letter. */
  public int child(int node, int letter) {
    Objects.checkIndex(node, innerNodes);
    return children[node * alphabetSize + Objects.checkIndex(letter, alphabetSize)];
  }

  /** Whether the node is a word. */
  public boolean isLeaf(int node) {
    return Objects.checkIndex(node, parents.length) >= innerNodes;
  }

  /** The number of the word at a leaf. */
  public int wordNumber(int leaf) {
    return Objects.checkIndex(leaf - innerNodes, leaves());
  }

  /** The letters of the word with this number. */
  public int[] word(int number) {
    return path(innerNodes + Objects.checkIndex(number, leaves()));
  }

  /** The letters of the leaf that was split at this step, from 0 to {@code innerNodes() - 1}. */
  public int[] split(int step) {
    return path(Objects.checkIndex(step, innerNodes));
  }

  private int[] path(int node) {
    int depth = 0;
    for (int above = node; above != root(); above = parents[above]) {
      depth++;
    }
    int[] path = new int[depth];
    for (int above = node; above != root(); above = parents[above]) {
      path[--depth] = letters[above];
    }
    return path;
  }
}
