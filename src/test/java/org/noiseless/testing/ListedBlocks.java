package org.noiseless.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.TypeClasses;
import org.noiseless.source.TypicalSet;

/** A small source whose blocks are listed one by one, with typicality decided in integers. */
public record ListedBlocks(List<Integer> weights, int n, Rational epsilon, int base) {
  /** Powers of two and round tolerances put many blocks exactly on an end of the typical set. */
  public static Arbitrary<ListedBlocks> any() {
    return Combinators.combine(
            Arbitraries.of(0, 1, 1, 2, 2, 3, 4, 7)
                .list()
                .ofMinSize(2)
                .ofMaxSize(4)
                .filter(weights -> weights.stream().anyMatch(weight -> weight > 0)),
            Arbitraries.integers().between(1, 7),
            Arbitraries.of(0, 1, 2, 3, 4, 6, 12).map(twelfths -> Rational.of(twelfths, 12)),
            Arbitraries.of(2, 2, 3))
        .as(
            (weights, n, epsilon, base) ->
                new ListedBlocks(weights, Math.min(n, 11 - 2 * weights.size()), epsilon, base));
  }

  /** Returns every list of n numbers below {@code letters}, in dictionary order. */
  public static List<List<Integer>> all(int letters, int n) {
    if (n == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> blocks = new ArrayList<>();
    for (List<Integer> start : all(letters, n - 1)) {
      for (int letter = 0; letter < letters; letter++) {
        blocks.add(Stream.concat(start.stream(), Stream.of(letter)).toList());
      }
    }
    return blocks;
  }

  public List<List<Integer>> all() {
    return all(weights.size(), n);
  }

  public Distribution<Integer> source() {
    return Distribution.ofWeights(
        weights.stream().map(BigInteger::valueOf).toArray(BigInteger[]::new));
  }

  public TypicalSet<Integer> set() {
    return TypicalSet.of(TypeClasses.of(source(), n), epsilon, base);
  }

  public List<List<Integer>> typical() {
    return all().stream().filter(this::isTypical).toList();
  }

  /** Returns the first blocks by falling probability. */
  public List<List<Integer>> mostProbable(List<List<Integer>> blocks, long count) {
    return blocks.stream().sorted(Comparator.comparing(b -> -weight(b))).limit(count).toList();
  }

  public Rational probability(List<List<Integer>> blocks) {
    return Rational.of(blocks.stream().mapToLong(this::weight).sum())
        .dividedBy(Rational.of(total()).pow(n));
  }

  public double entropy() {
    return moment(1);
  }

  public double variance() {
    return moment(2) - moment(1) * moment(1);
  }

  private double moment(int power) {
    return weights.stream()
        .filter(weight -> weight > 0)
        .mapToDouble(weight -> (double) weight / total())
        .map(p -> p * Math.pow(-Math.log(p) / Math.log(base), power))
        .sum();
  }

  /** With total T and block weight W, nT(surprise - H) is the log of (product of w^w)^n / W^T. */
  private boolean isTypical(List<Integer> block) {
    int root = epsilon.denominator().intValue();
    BigInteger centre = BigInteger.ONE;
    for (int weight : weights) {
      centre = centre.multiply(BigInteger.valueOf(weight).pow(weight * n * root));
    }
    BigInteger own = BigInteger.valueOf(weight(block)).pow(total() * root);
    BigInteger room = BigInteger.valueOf(base).pow(n * total() * epsilon.numerator().intValue());
    return centre.compareTo(own.multiply(room)) <= 0 && own.compareTo(centre.multiply(room)) <= 0;
  }

  private long weight(List<Integer> block) {
    return block.stream().mapToLong(weights::get).reduce(1, (a, b) -> a * b);
  }

  private int total() {
    return weights.stream().mapToInt(Integer::intValue).sum();
  }
}
