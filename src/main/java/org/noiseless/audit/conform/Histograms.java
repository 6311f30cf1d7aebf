package org.noiseless.audit.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Draws weights for an exact number of symbols, scaled to the declared limits. */
record Histograms(Random random, Bounds bounds) {
  private static final int MAX_WEIGHT_BITS = 240;

  /** Counts from 1 to 2048, of every order of magnitude. */
  List<BigInteger> uneven(int count) {
    return fitted(
        Stream.generate(() -> BigInteger.valueOf(1L + random.nextInt(1 << random.nextInt(12))))
            .limit(count)
            .toList());
  }

  /** Few different counts, so that most are tied. */
  List<BigInteger> tied(int count) {
    return fitted(random.ints(count, 1, 5).mapToObj(BigInteger::valueOf).toList());
  }

  /** Mostly zeros, with one long run of them between the first symbol and the last. */
  List<BigInteger> sparse(int count) {
    List<BigInteger> weights = new ArrayList<>(uneven(count));
    for (int i = 1; i < count - 1; i++) {
      if (i < count * 3 / 4 || random.nextBoolean()) {
        weights.set(i, BigInteger.ZERO);
      }
    }
    return fitted(weights);
  }

  /** One count for most symbols, and a few peaks that each outweigh all of those together. */
  List<BigInteger> peaked(int count, int floor, int... peaks) {
    List<BigInteger> weights =
        new ArrayList<>(Collections.nCopies(count, BigInteger.valueOf(floor)));
    for (int peak : peaks) {
      weights.set(peak, BigInteger.valueOf(100L * count));
    }
    return fitted(weights);
  }

  /** Weights that reach the declared weight or total, or else fill a machine word. */
  List<BigInteger> heavy(int count) {
    BigInteger word = BigInteger.ONE.shiftLeft(WeightLists.drawWordSize(random));
    BigInteger top =
        bounds
            .exact(
                Limit.MAX_WEIGHT,
                bounds.exact(Limit.MAX_TOTAL_WEIGHT, word.subtract(BigInteger.ONE)))
            .min(BigInteger.ONE.shiftLeft(MAX_WEIGHT_BITS));
    Stream<BigInteger> lighter =
        Stream.generate(() -> top.subtract(new BigInteger(top.shiftRight(1).bitLength(), random)));
    return fitted(Stream.concat(Stream.of(top), lighter).limit(count).toList());
  }

  /**
   * Fibonacci's weights for a tree of this depth, or of as much as the limits allow. Any other
   * symbols repeat the lighter ones, and so make side branches.
   */
  List<BigInteger> steep(int count, int depth) {
    BigInteger unit = bounds.exact(Limit.MIN_WEIGHT, BigInteger.ONE).max(BigInteger.ONE);
    List<BigInteger> chain = WeightLists.fibonacci(depth + 1).stream().map(unit::multiply).toList();
    for (int links = Math.min(count, chain.size()); ; links--) {
      List<BigInteger> weights = new ArrayList<>(chain.subList(0, links));
      while (weights.size() < count) {
        weights.add(chain.get(random.nextInt(1 + random.nextInt(links))));
      }
      if (links == 1 || fitted(weights).equals(weights)) {
        Collections.shuffle(weights, random);
        return weights;
      }
    }
  }

  /** Brings each weight within its limits, and scales a total that is too great to the limit. */
  List<BigInteger> fitted(List<BigInteger> weights) {
    BigInteger least = bounds.exact(Limit.MIN_WEIGHT, BigInteger.ZERO);
    List<BigInteger> clamped =
        weights.stream()
            .map(w -> w.max(least))
            .map(w -> w.min(bounds.exact(Limit.MAX_WEIGHT, w)))
            .toList();
    List<BigInteger> floors = clamped.stream().map(w -> w.min(BigInteger.ONE).max(least)).toList();
    BigInteger total = WeightLists.total(clamped);
    BigInteger fixed = WeightLists.total(floors);
    if (bounds.allowsTotal(total) || !bounds.allowsTotal(fixed)) {
      return clamped;
    }
    BigInteger room = bounds.exact(Limit.MAX_TOTAL_WEIGHT, total).subtract(fixed);
    List<BigInteger> scaled = new ArrayList<>();
    // Carrying each remainder to the next weight makes the total exact.
    BigInteger carried = BigInteger.ZERO;
    for (int i = 0; i < clamped.size(); i++) {
      BigInteger excess = clamped.get(i).subtract(floors.get(i));
      BigInteger[] share =
          excess.multiply(room).add(carried).divideAndRemainder(total.subtract(fixed));
      scaled.add(floors.get(i).add(share[0]));
      carried = share[1];
    }
    return scaled;
  }
}
