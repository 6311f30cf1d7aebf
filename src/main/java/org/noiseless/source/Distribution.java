package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.BlockWeights;
import org.noiseless.core.Fractions;
import org.noiseless.core.Totals;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/**
 * Symbols in a fixed order, each with an exact weight. Weights are relative: none is negative, one
 * at least is positive, and a probability is a weight over their total.
 *
 * <p>Every factory throws {@link IllegalArgumentException} on a repeated symbol, a negative weight,
 * weights that are all zero, or a size past {@link Limits}.
 *
 * @param <S> the symbol type, which needs {@code equals} and {@code hashCode}
 */
public final class Distribution<S> {
  /** The most bits in all the weights together, once they share a denominator. */
  private static final long MAX_WEIGHT_BITS = 1L << 30;

  private static final int MAX_BLOCK = 1000;

  private final Alphabet<S> alphabet;
  private final BigInteger[] numerators;
  private final BigInteger denominator;
  private final BigInteger numeratorSum;
  private final Basis basis;
  private volatile @Nullable Information entropy;

  private Distribution(
      Alphabet<S> alphabet, BigInteger[] numerators, BigInteger denominator, Basis basis) {
    if (alphabet.size() != numerators.length) {
      throw new IllegalArgumentException(
          alphabet.size() + " symbols have " + numerators.length + " weights");
    }
    for (int i = 0; i < numerators.length; i++) {
      if (numerators[i].signum() == -1) {
        throw new IllegalArgumentException(
            "the weight of '" + alphabet.symbols().get(i) + "' is negative");
      }
    }
    BigInteger sum = Totals.of(numerators);
    if (sum.signum() == 0) {
      throw new IllegalArgumentException("every weight is zero");
    }
    this.basis = basis;
    this.alphabet = alphabet;
    this.numerators = numerators;
    this.denominator = denominator;
    this.numeratorSum = sum;
  }

  /** Returns the distribution that gives each symbol the weight in the same position. */
  public static <S> Distribution<S> of(List<S> symbols, List<Rational> weights) {
    return of(Alphabet.of(symbols), weights);
  }

  /** Returns the distribution that gives each symbol the weight in the same position. */
  public static <S> Distribution<S> of(Alphabet<S> alphabet, List<Rational> weights) {
    BigInteger common = BigInteger.ONE;
    long bits = 0;
    for (Rational weight : weights) {
      BigInteger own = weight.denominator();
      if (!own.equals(common) && common.mod(own).signum() != 0) {
        common = common.multiply(Rational.of(common, own).denominator());
      }
      bits += weight.numerator().bitLength();
      checkWeightBits(bits + (long) weights.size() * common.bitLength());
    }
    BigInteger[] numerators = new BigInteger[weights.size()];
    boolean same = true;
    for (int i = 0; i < numerators.length; i++) {
      Rational weight = weights.get(i);
      numerators[i] =
          weight.denominator().equals(common)
              ? weight.numerator()
              : weight.numerator().multiply(common.divide(weight.denominator()));
      same &=
          Fractions.compare(numerators[i], common, weight.numerator(), weight.denominator()) == 0;
    }
    return new Distribution<>(
        alphabet, numerators, common, Basis.confirm(same, "the weights over one denominator"));
  }

  /** Returns the distribution with these weights, in the map's own order. */
  public static <S> Distribution<S> of(Map<S, Rational> weights) {
    return of(List.copyOf(weights.keySet()), List.copyOf(weights.values()));
  }

  /** Returns the distribution that gives each symbol the count in the same position. */
  public static <S> Distribution<S> ofCounts(List<S> symbols, long... counts) {
    return of(symbols, Arrays.stream(counts).mapToObj(Rational::of).toList());
  }

  /** Returns the distribution on 0, 1, 2, ... with these weights. */
  public static Distribution<Integer> ofWeights(BigInteger... weights) {
    return of(
        IntStream.range(0, weights.length).boxed().toList(),
        Arrays.stream(weights).map(Rational::of).toList());
  }

  /** Returns the counts of the symbols of a message, in order of first appearance. */
  public static <S> Distribution<S> counting(Iterable<S> message) {
    Map<S, Long> counts = new LinkedHashMap<>();
    message.forEach(symbol -> counts.merge(symbol, 1L, Long::sum));
    return of(List.copyOf(counts.keySet()), counts.values().stream().map(Rational::of).toList());
  }

  /** Returns the distribution that gives every symbol weight 1. */
  public static <S> Distribution<S> uniform(List<S> symbols) {
    return of(symbols, Collections.nCopies(symbols.size(), Rational.ONE));
  }

  /** Returns the symbols with their positions. */
  public Alphabet<S> alphabet() {
    return alphabet;
  }

  /** Returns the symbols in order, those of weight zero included. */
  public List<S> symbols() {
    return alphabet.symbols();
  }

  /** Returns the number of symbols, those of weight zero included. */
  public int size() {
    return numerators.length;
  }

  /** Returns the weight as it was given, or zero for a symbol outside the alphabet. */
  public Rational weight(S symbol) {
    return Rational.of(integerWeight(symbol), denominator);
  }

  /** Returns the weight over the total, or zero for a symbol outside the alphabet. */
  public Rational probability(S symbol) {
    return Rational.of(integerWeight(symbol), numeratorSum);
  }

  /** Returns the sum of the weights as they were given. */
  public Rational totalWeight() {
    return Rational.of(numeratorSum, denominator);
  }

  /** Returns the weights times a common denominator, in order, in a fresh array. */
  public BigInteger[] integerWeights() {
    return numerators.clone();
  }

  /** Returns the sum of the {@link #integerWeights}. */
  public BigInteger integerTotal() {
    return numeratorSum;
  }

  /** Returns the mean of one value for each symbol, such as the length of its codeword. */
  public Rational mean(int[] values) {
    if (values.length != size()) {
      throw new IllegalArgumentException(size() + " symbols have " + values.length + " values");
    }
    return Rational.of(Totals.costOf(numerators, values), numeratorSum);
  }

  /** Returns what the total, the probabilities and each mean rest on, given the weights. */
  public Basis basis() {
    return basis;
  }

  /** Returns this distribution without its symbols of weight zero. */
  public Distribution<S> support() {
    int[] kept = IntStream.range(0, size()).filter(i -> numerators[i].signum() == 1).toArray();
    if (kept.length == size()) {
      return this;
    }
    return new Distribution<>(
        Alphabet.of(Arrays.stream(kept).mapToObj(symbols()::get).toList()),
        Arrays.stream(kept).mapToObj(i -> numerators[i]).toArray(BigInteger[]::new),
        denominator,
        basis);
  }

  /** Returns the same weights on new symbols; the renaming must be one-to-one. */
  public <T> Distribution<T> renamed(Function<? super S, T> renaming) {
    return new Distribution<>(
        Alphabet.of(symbols().stream().map(renaming).toList()), numerators, denominator, basis);
  }

  /** Returns the entropy: minus the sum of p log p. */
  public Information entropy() {
    Information known = entropy;
    if (known == null) {
      known = Information.entropy(numerators);
      entropy = known;
    }
    return known;
  }

  /**
   * Returns minus the sum of p log q, with q from the model, matched by symbol. Empty means
   * infinite: the model rules out a symbol that occurs.
   */
  public Optional<Information> crossEntropy(Distribution<S> model) {
    if (alphabet.equals(model.alphabet)) {
      return Information.crossEntropy(numerators, model.numerators);
    }
    List<S> all = new ArrayList<>(symbols());
    model.symbols().stream().filter(symbol -> alphabet.indexOf(symbol) == -1).forEach(all::add);
    BigInteger[] weights = Arrays.copyOf(numerators, all.size());
    Arrays.fill(weights, size(), weights.length, BigInteger.ZERO);
    return Information.crossEntropy(
        weights, all.stream().map(model::integerWeight).toArray(BigInteger[]::new));
  }

  /** Returns the Kullback-Leibler divergence from the model. Empty means infinite. */
  public Optional<Information> divergence(Distribution<S> model) {
    return crossEntropy(model).map(cross -> cross.minus(entropy()));
  }

  /**
   * Returns the distribution of n independent symbols, in lexicographic order. A block's weight is
   * the product of its symbols' weights.
   *
   * @throws IllegalArgumentException if there would be more than {@link Limits#MAX_SYMBOLS} blocks
   */
  public Distribution<List<S>> blocks(int n) {
    Limits.checkRange("the block length", n, 1, MAX_BLOCK);
    BigInteger count = BigInteger.valueOf(size()).pow(n);
    if (count.compareTo(BigInteger.valueOf(Limits.MAX_SYMBOLS)) > 0) {
      throw new IllegalArgumentException(
          size() + "^" + n + " blocks are more than the limit of " + Limits.MAX_SYMBOLS);
    }
    checkWeightBits(count.longValue() * n * numeratorSum.max(denominator).bitLength());
    return new Distribution<>(
        alphabet.blocks(n), BlockWeights.of(numerators, n), denominator.pow(n), basis);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution<?> that
        && symbols().equals(that.symbols())
        && weights().equals(that.weights());
  }

  @Override
  public int hashCode() {
    return List.of(symbols(), weights()).hashCode();
  }

  @Override
  public String toString() {
    return symbols() + " weighted " + weights();
  }

  /** Returns the weights as they were given, in order. */
  public List<Rational> weights() {
    return Arrays.stream(numerators).map(weight -> Rational.of(weight, denominator)).toList();
  }

  private BigInteger integerWeight(S symbol) {
    int index = alphabet.indexOf(symbol);
    return index == -1 ? BigInteger.ZERO : numerators[index];
  }

  private static void checkWeightBits(long bits) {
    if (bits > MAX_WEIGHT_BITS) {
      throw new IllegalArgumentException(
          "over a common denominator, the weights take more than the limit of 2^30 bits");
    }
  }
}
