package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.noiseless.audit.conform.Request.Shannon;
import org.noiseless.code.ShannonLengths;

/** Shannon's lengths, sought out where a logarithm is an integer or all but. */
final class ShannonRules implements Rules<Shannon, int[]> {
  @Override
  public List<Case<Shannon>> edgeCases(Bounds bounds) {
    return List.of(
        edge("rounded-logarithm", WeightLists.of(1, 2, 4), 2),
        edge("one-symbol", WeightLists.of(3), 2),
        edge("rounded-logarithm", WeightLists.of(1, 1, 2), 2),
        edge("rounded-logarithm", WeightLists.equal(125), 5),
        edge("rounded-logarithm", WeightLists.of(1, (1 << 29) - 1), 2),
        edge("rounded-logarithm", WeightLists.of(1, 999), 10),
        edge("near-tie", WeightLists.of(1, 1L << 60), 2),
        edge("near-tie", WeightLists.around(60, 0, 1), 2),
        edge("counter-overflow", WeightLists.around(31, -1, -1, 2), 2),
        edge("counter-overflow", WeightLists.around(63, -1, -1, 2), 2));
  }

  @Override
  public List<Case<Shannon>> sweep(Random random, Bounds bounds) {
    Histograms shapes = new Histograms(random, bounds);
    List<Case<Shannon>> cases = new ArrayList<>();
    for (int size : Scale.sizes(bounds, 1025, 4097)) {
      cases.add(edge("many-symbols", shapes.tied(size), 2));
      if (size <= Scale.MAX_VARIED_SYMBOLS) {
        cases.add(edge("counter-overflow", shapes.heavy(size), 2));
      }
    }
    for (int radix : Scale.radices(bounds)) {
      for (int length : radix == 2 ? Scale.depths(bounds) : List.of(3, 5, 10, 20, 40)) {
        for (int miss = -1; miss <= 1; miss++) {
          BigInteger total = BigInteger.valueOf(radix).pow(length).add(BigInteger.valueOf(miss));
          List<BigInteger> weights = new ArrayList<>(WeightLists.equal(bounds.symbolsNear(2) - 1));
          weights.add(total.subtract(WeightLists.total(weights)));
          cases.add(edge("rounded-logarithm", weights, radix));
        }
      }
    }
    return cases;
  }

  @Override
  public Shannon draw(Random random, Bounds bounds) {
    List<BigInteger> weights = WeightLists.draw(random, bounds, 40);
    int radix = bounds.drawRadix(random);
    if (random.nextBoolean() && !weights.isEmpty()) {
      // The first probability becomes a power of the radix, or misses one by a unit of weight.
      BigInteger total =
          weights.get(0).multiply(BigInteger.valueOf(radix).pow(1 + random.nextInt(40)));
      BigInteger miss = BigInteger.valueOf(random.nextInt(3) - 1L);
      weights.add(total.add(miss).subtract(WeightLists.total(weights)));
    }
    return new Shannon(weights, radix);
  }

  @Override
  public Candidates<Shannon> simpler(Shannon request) {
    List<BigInteger> weights = request.weights();
    BigInteger first = weights.get(0);
    List<BigInteger> againstTheRest = List.of(first, WeightLists.total(weights).subtract(first));
    return new Candidates<Shannon>()
        .add(() -> new Shannon(againstTheRest, request.radix()))
        .add(Candidates.below(request.radix(), 2), lower -> new Shannon(weights, lower))
        .add(WeightLists.simpler(weights), lighter -> new Shannon(lighter, request.radix()));
  }

  @Override
  public boolean fits(Shannon request, Bounds bounds) {
    return request.weights().stream().allMatch(weight -> weight.signum() == 1)
        && bounds.allowsSource(request.weights(), request.radix())
        && bounds.allowsLengths(() -> IntStream.of(lengths(request)));
  }

  @Override
  public Judgement judge(Shannon request, int[] lengths) {
    int[] right = lengths(request);
    if (lengths.length != right.length) {
      return Judgement.invalid(lengths.length + " lengths for " + right.length + " weights");
    }
    int symbol = Arrays.mismatch(lengths, right);
    return symbol == -1 || Arrays.equals(lengths, new int[] {0})
        ? Judgement.PASSED
        : Judgement.wrong(
            "symbol " + symbol + " has length " + right[symbol] + ", not " + lengths[symbol]);
  }

  @Override
  public boolean givesEmptyCodeword(int[] lengths) {
    return lengths[0] == 0;
  }

  private static int[] lengths(Shannon request) {
    return ShannonLengths.of(WeightLists.array(request.weights()), request.radix());
  }

  private static Case<Shannon> edge(String flag, List<BigInteger> weights, int radix) {
    return new Case<>(flag, new Shannon(weights, radix));
  }
}
