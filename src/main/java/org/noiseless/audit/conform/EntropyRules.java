package org.noiseless.audit.conform;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.noiseless.audit.conform.Request.Entropy;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Distribution;

/** Entropy. The distance from the true value is compared with the tolerance exactly. */
final class EntropyRules implements Rules<Entropy, Number> {
  private static final int DEFAULT_PLACES = 9;

  /** MacKay's letter probabilities times 10,000. As printed, they sum to 1.0002. */
  private static final long[] LETTERS = {
    575, 128, 263, 285, 913, 173, 133, 313, 599, 6, 84, 335, 235, 596, 689, 192, 8, 508, 567, 706,
    334, 69, 119, 73, 164, 7, 1928
  };

  @Override
  public List<Case<Entropy>> edgeCases(Bounds bounds) {
    List<BigInteger> letters = WeightLists.of(LETTERS);
    BigDecimal tolerance = tolerance(bounds);
    return List.of(
        new Case<>("wrong-base", new Entropy(WeightLists.of(1, 1, 2), 2, tolerance)),
        new Case<>("wrong-base", new Entropy(WeightLists.of(1, 2, 3), 3, tolerance)),
        new Case<>("one-symbol", new Entropy(WeightLists.of(3), 2, tolerance)),
        new Case<>("zero-weight", new Entropy(WeightLists.of(1, 1, 0), 2, tolerance)),
        new Case<>("rounded-probabilities", new Entropy(letters, 2, tolerance)),
        new Case<>("small-probability", new Entropy(WeightLists.of(1, 100_000_000), 2, tolerance)),
        new Case<>(
            "counter-overflow", new Entropy(WeightLists.around(31, -1, -1, 2), 2, tolerance)),
        new Case<>(
            "counter-overflow", new Entropy(WeightLists.around(63, -1, -1, 2), 2, tolerance)));
  }

  @Override
  public List<Case<Entropy>> sweep(Random random, Bounds bounds) {
    Histograms shapes = new Histograms(random, bounds);
    BigDecimal tolerance = tolerance(bounds);
    List<Case<Entropy>> cases = new ArrayList<>();
    for (int size : Scale.sizes(bounds, 1025, 4097)) {
      // Tied weights share a logarithm, which keeps the judge quick.
      cases.add(new Case<>("many-symbols", new Entropy(shapes.tied(size), 2, tolerance)));
    }
    for (int radix : Scale.radices(bounds)) {
      List<BigInteger> heavy = shapes.heavy(bounds.symbolsNear(5));
      cases.add(new Case<>("wrong-base", new Entropy(heavy, radix, tolerance)));
    }
    for (int bits : Scale.depths(bounds)) {
      List<BigInteger> weights = new ArrayList<>(WeightLists.equal(bounds.symbolsNear(17) - 1));
      weights.add(BigInteger.ONE.shiftLeft(bits));
      cases.add(new Case<>("small-probability", new Entropy(shapes.fitted(weights), 2, tolerance)));
    }
    return cases;
  }

  @Override
  public Entropy draw(Random random, Bounds bounds) {
    return new Entropy(
        WeightLists.drawWithZeros(random, bounds, 40), bounds.drawRadix(random), tolerance(bounds));
  }

  @Override
  public Candidates<Entropy> simpler(Entropy request) {
    List<BigInteger> weights = request.weights();
    BigDecimal tolerance = request.tolerance();
    return new Candidates<Entropy>()
        .add(Candidates.below(request.radix(), 2), lower -> new Entropy(weights, lower, tolerance))
        .add(
            WeightLists.simpler(weights),
            lighter -> new Entropy(lighter, request.radix(), tolerance));
  }

  @Override
  public boolean fits(Entropy request, Bounds bounds) {
    return bounds.allowsSource(request.weights(), request.radix());
  }

  @Override
  public Judgement judge(Entropy request, Number answer) {
    Real entropy =
        Distribution.ofWeights(WeightLists.array(request.weights()))
            .entropy()
            .inBase(request.radix());
    Rational tolerance = Rational.of(request.tolerance());
    Rational value;
    try {
      value = Rational.parse(answer.toString());
    } catch (IllegalArgumentException e) {
      return Judgement.wrong("the entropy " + e.getMessage());
    }
    if (entropy.compareTo(value.minus(tolerance)) >= 0
        && entropy.compareTo(value.plus(tolerance)) <= 0) {
      return Judgement.PASSED;
    }
    return Judgement.wrong(
        String.format(
            "the entropy is about %s, and %s is not within %s of it",
            entropy.round(Math.max(request.tolerance().scale(), 0) + 3).toPlainString(),
            Judgement.brief(answer),
            request.tolerance().toPlainString()));
  }

  private static BigDecimal tolerance(Bounds bounds) {
    return BigDecimal.ONE.movePointLeft(bounds.get(Limit.ENTROPY_PLACES, DEFAULT_PLACES));
  }
}
