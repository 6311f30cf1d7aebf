package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.noiseless.core.ParseMeans;
import org.noiseless.core.Totals;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Rational;

/** Adds up the probabilities of the inner nodes of a parsing code's tree. */
final class MeanWordLength {
  /** The checker takes all the probabilities at once, so they must fit in memory. */
  private static final long MAX_CHECKED_BITS = 1L << 30;

  private record Branch(int node, BigInteger weight) {}

  private MeanWordLength() {}

  /** Takes the children as {@link ChildTable} does, and the depth of the deepest leaf. */
  static Backed<Rational> of(int[] children, int height, BigInteger[] weights) {
    BigInteger total = Totals.of(weights);
    int inner = children.length / weights.length;
    return (long) inner * (height - 1) * total.bitLength() <= MAX_CHECKED_BITS
        ? checked(ChildTable.of(children, weights.length), height, weights, total)
        : new Backed<>(byLevels(children, weights, total), Basis.TESTED);
  }

  private static Backed<Rational> checked(
      ChildTable tree, int height, BigInteger[] weights, BigInteger total) {
    BigInteger[] shares = new BigInteger[tree.children().length / weights.length];
    shares[0] = total.pow(height - 1);
    for (int node = 1; node < shares.length; node++) {
      shares[node] =
          shares[tree.parents()[node]].divide(total).multiply(weights[tree.letters()[node]]);
    }
    Basis basis =
        Basis.confirm(
            ParseMeans.areShares(weights, tree.parents(), tree.letters(), tree.children(), shares),
            "the probabilities of the inner nodes");
    return new Backed<>(Rational.of(Totals.of(shares), shares[0]), basis);
  }

  /** Holds one level at a time. The nodes of a level share a denominator. */
  private static Rational byLevels(int[] children, BigInteger[] weights, BigInteger total) {
    int inner = children.length / weights.length;
    BigInteger sum = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (List<Branch> level = List.of(new Branch(0, BigInteger.ONE)); !level.isEmpty(); ) {
      List<Branch> next = new ArrayList<>();
      for (Branch branch : level) {
        sum = sum.add(branch.weight());
        for (int letter = 0; letter < weights.length; letter++) {
          int child = children[branch.node() * weights.length + letter];
          if (child < inner) {
            next.add(new Branch(child, branch.weight().multiply(weights[letter])));
          }
        }
      }
      sum = sum.multiply(total);
      denominator = denominator.multiply(total);
      level = next;
    }
    return Rational.of(sum, denominator);
  }
}
