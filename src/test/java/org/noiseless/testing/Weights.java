package org.noiseless.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;

/** Generated weights, gathered where implementations go wrong, with a radix to code them in. */
public record Weights(List<BigInteger> values, int radix) {
  public BigInteger[] array() {
    return values.toArray(BigInteger[]::new);
  }

  public BigInteger total() {
    return values.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Two to about {@code most} weights of every kind; one at least is positive. */
  public static Arbitrary<Weights> any(int most) {
    return Arbitraries.of(2, 2, 3, 4, 5)
        .flatMap(
            radix ->
                Arbitraries.oneOf(
                        List.of(
                            uniform(most),
                            adic(radix, most),
                            nearlyAdic(radix, most),
                            between(1, 3, most),
                            between(1, 1000, most),
                            fibonacci(most),
                            zeroLaden(most),
                            huge(most)))
                    .flatMap(values -> Arbitraries.shuffle(values))
                    .map(values -> new Weights(values, radix)))
        .withoutEdgeCases();
  }

  /** As {@link #any}, with no zero. */
  public static Arbitrary<Weights> positive(int most) {
    return any(most).filter(weights -> !weights.values.contains(BigInteger.ZERO));
  }

  /** Returns 1, 1, 2, 3, 5, ... */
  public static List<BigInteger> firstFibonacci(int count) {
    return Stream.iterate(
            new BigInteger[] {BigInteger.ONE, BigInteger.ONE},
            pair -> new BigInteger[] {pair[1], pair[0].add(pair[1])})
        .limit(count)
        .map(pair -> pair[0])
        .toList();
  }

  public static BigInteger[] of(long... weights) {
    return Arrays.stream(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  private static Arbitrary<List<BigInteger>> uniform(int most) {
    return Combinators.combine(
            Arbitraries.integers().between(2, most),
            Arbitraries.bigIntegers().between(BigInteger.ONE, BigInteger.TEN))
        .as(Collections::nCopies);
  }

  /** Splits one weight at a time into equal parts, so each is the total over a power. */
  private static Arbitrary<List<BigInteger>> adic(int radix, int most) {
    int splits = Math.max(1, (most - 1) / (radix - 1));
    BigInteger base = BigInteger.valueOf(radix);
    return Arbitraries.integers()
        .between(0, 1000)
        .list()
        .ofMinSize(1)
        .ofMaxSize(splits)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(
            choices -> {
              List<BigInteger> weights = new ArrayList<>(List.of(base.pow(choices.size())));
              for (int choice : choices) {
                BigInteger part = weights.remove(choice % weights.size()).divide(base);
                weights.addAll(Collections.nCopies(radix, part));
              }
              return weights;
            });
  }

  /** Off by one part in 2^70, which no double can see. */
  private static Arbitrary<List<BigInteger>> nearlyAdic(int radix, int most) {
    return Combinators.combine(adic(radix, most), Arbitraries.of(-1, 1))
        .as(
            (exact, nudge) -> {
              List<BigInteger> weights = new ArrayList<>(exact);
              weights.replaceAll(weight -> weight.shiftLeft(70));
              weights.set(0, weights.get(0).add(BigInteger.valueOf(nudge)));
              return weights;
            });
  }

  private static Arbitrary<List<BigInteger>> between(int least, int greatest, int most) {
    return Arbitraries.integers()
        .between(least, greatest)
        .map(BigInteger::valueOf)
        .list()
        .ofMinSize(2)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<List<BigInteger>> fibonacci(int most) {
    return Arbitraries.integers().between(2, most).map(Weights::firstFibonacci);
  }

  private static Arbitrary<List<BigInteger>> zeroLaden(int most) {
    return between(-9, 9, most)
        .map(weights -> weights.stream().map(BigInteger.ZERO::max).toList())
        .filter(weights -> weights.stream().anyMatch(weight -> weight.signum() > 0));
  }

  private static Arbitrary<List<BigInteger>> huge(int most) {
    return Combinators.combine(
            Arbitraries.of(16, 32, 62, 63, 64, 200), Arbitraries.integers().between(-2, 2))
        .as((bits, offset) -> BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset)))
        .list()
        .ofMinSize(2)
        .ofMaxSize(most)
        .withSizeDistribution(RandomDistribution.uniform());
  }
}
