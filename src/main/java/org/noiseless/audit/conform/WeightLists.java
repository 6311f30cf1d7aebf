package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Makes lists of weights, draws them, and simplifies them. */
final class WeightLists {
  private static final int[] WORD_SIZES = {16, 24, 31, 32, 53, 63, 64, 100};

  private WeightLists() {}

  static List<BigInteger> of(long... weights) {
    return LongStream.of(weights).mapToObj(BigInteger::valueOf).toList();
  }

  /** Returns 2^bits plus each offset. */
  static List<BigInteger> around(int bits, long... offsets) {
    return of(offsets).stream().map(BigInteger.ONE.shiftLeft(bits)::add).toList();
  }

  static List<BigInteger> equal(int count) {
    return Collections.nCopies(count, BigInteger.ONE);
  }

  static List<BigInteger> fibonacci(int count) {
    List<BigInteger> weights = new ArrayList<>(equal(2));
    for (int i = 2; i < count; i++) {
      weights.add(weights.get(i - 1).add(weights.get(i - 2)));
    }
    return weights;
  }

  static BigInteger total(List<BigInteger> weights) {
    return weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  static BigInteger[] array(List<BigInteger> weights) {
    return weights.toArray(BigInteger[]::new);
  }

  static int drawWordSize(Random random) {
    return WORD_SIZES[random.nextInt(WORD_SIZES.length)];
  }

  /** Draws up to {@code most} positive weights of one family, cut or padded to the limits. */
  static List<BigInteger> draw(Random random, Bounds bounds, int most) {
    int count = 2 + random.nextInt(random.nextInt(4) == 0 ? most - 1 : Math.min(most - 1, 9));
    int bits = drawWordSize(random);
    Stream<BigInteger> family =
        switch (random.nextInt(7)) {
          case 0 -> Stream.generate(() -> upTo(4, random));
          case 1 -> Stream.generate(() -> upTo(1000, random));
          case 2 -> Stream.generate(() -> BigInteger.ONE.shiftLeft(random.nextInt(8)));
          case 3 -> Stream.generate(() -> upTo(1 << random.nextInt(12), random));
          case 4 -> Stream.generate(() -> new BigInteger(bits, random).add(BigInteger.ONE));
          // Ties that only the last bits break.
          case 5 -> Stream.generate(() -> upTo(4, random).shiftLeft(bits).add(upTo(3, random)));
          default -> {
            count = 2 + random.nextInt(most - 1);
            yield steep(random, count).stream();
          }
        };
    List<BigInteger> weights = new ArrayList<>();
    BigInteger total = BigInteger.ZERO;
    for (BigInteger weight :
        family.limit(Math.min(count, bounds.get(Limit.MAX_SYMBOLS, count))).toList()) {
      if (bounds.allowsWeight(weight) && bounds.allowsTotal(total.add(weight))) {
        weights.add(weight);
        total = total.add(weight);
      }
    }
    if (!bounds.atLeast(Limit.MIN_SYMBOLS, weights.size())) {
      weights = padded(weights, random, bounds);
    }
    Collections.shuffle(weights, random);
    return weights;
  }

  /** Draws as {@link #draw} does, and now and then turns some weights to zero. */
  static List<BigInteger> drawWithZeros(Random random, Bounds bounds, int most) {
    List<BigInteger> weights = draw(random, bounds, most);
    if (random.nextInt(6) == 0 && bounds.allowsWeight(BigInteger.ZERO)) {
      weights.replaceAll(weight -> random.nextInt(3) == 0 ? BigInteger.ZERO : weight);
    }
    return weights;
  }

  /** Returns fewer or lighter weights. A positive weight stays positive. */
  static Candidates<List<BigInteger>> simpler(List<BigInteger> weights) {
    return new Candidates<List<BigInteger>>()
        .add(() -> equal(weights.size()))
        .add(Candidates.shorter(weights), fewer -> fewer)
        .add(() -> divided(weights, 256))
        .add(() -> divided(weights, 2))
        .add(Candidates.entrywise(weights, weight -> Candidates.below(weight, 1)), list -> list);
  }

  /** Adds weights like those that are there, up to the fewest symbols allowed. */
  private static List<BigInteger> padded(List<BigInteger> weights, Random random, Bounds bounds) {
    List<BigInteger> models = weights.isEmpty() ? equal(1) : weights;
    List<BigInteger> more = new ArrayList<>(weights);
    for (int count = bounds.symbolsNear(1); more.size() < count; ) {
      BigInteger model = models.get(random.nextInt(models.size()));
      more.add(new BigInteger(model.bitLength(), random).add(BigInteger.ONE));
    }
    return new ArrayList<>(new Histograms(random, bounds).fitted(more));
  }

  private static List<BigInteger> divided(List<BigInteger> weights, int divisor) {
    BigInteger roundingUp = BigInteger.valueOf(divisor - 1L);
    return weights.stream()
        .map(w -> w.add(roundingUp).divide(BigInteger.valueOf(divisor)))
        .toList();
  }

  /** Weights that grow a little faster than Fibonacci's, and so make a tree of the full depth. */
  private static List<BigInteger> steep(Random random, int count) {
    List<BigInteger> weights = new ArrayList<>(equal(2));
    for (int i = 2; i < count; i++) {
      BigInteger extra = weights.get(i - 2).multiply(upTo(8, random)).shiftRight(5);
      weights.add(weights.get(i - 1).add(weights.get(i - 2)).add(extra));
    }
    // A few side branches, which a length limit has to move too.
    for (int branches = random.nextInt(4); branches > 0; branches--) {
      weights.add(0, weights.get(random.nextInt(Math.min(count, 12))));
    }
    return weights;
  }

  private static BigInteger upTo(int most, Random random) {
    return BigInteger.valueOf(1L + random.nextInt(most));
  }
}
