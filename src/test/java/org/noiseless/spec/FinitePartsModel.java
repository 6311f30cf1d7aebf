package org.noiseless.spec;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.LongStream;

/** Sums over the list of the chosen symbols, each with one division at its end. */
final class FinitePartsModel extends Model {
  FinitePartsModel() {
    define("partOfKraft", "n", FinitePartsModel::kraft);
    define("partOfMass", "n", FinitePartsModel::mass);
    define("partOfDivergence", "n", FinitePartsModel::divergence);
    define("hasFiniteTerms", FinitePartsModel::hasFiniteTerms);
  }

  @Override
  Values draw(Random random) {
    return new Values()
        .set("radix", random.nextInt(2, 4))
        .set("n", random.nextInt(5))
        .set("total", random.nextInt(12))
        .sequence("chosen", draw(random, 5, 0, 1))
        .sequence("l", draw(random, 5, 1, 4))
        .sequence("p", draw(random, 5, 0, 3))
        .sequence("q", draw(random, 5, 0, 4));
  }

  private static long[] part(Values given, String sequence) {
    return LongStream.range(0, given.integer("n"))
        .filter(k -> given.entry("chosen", k) == 1)
        .map(k -> given.entry(sequence, k))
        .toArray();
  }

  private static BigDecimal kraft(Values given) {
    long radix = given.integer("radix");
    long[] lengths = part(given, "l");
    within(radix >= 2 && LongStream.of(lengths).allMatch(length -> length >= 0));
    long longest = LongStream.of(lengths).max().orElse(0);
    long units = LongStream.of(lengths).map(l -> SumsModel.power(radix, longest - l)).sum();
    return Reals.quotient(units, SumsModel.power(radix, longest));
  }

  private static BigDecimal mass(Values given) {
    within(given.real("total").signum() > 0);
    return Reals.quotient(LongStream.of(part(given, "p")).sum(), given.real("total"));
  }

  /** Cross entropy less entropy. */
  private static BigDecimal divergence(Values given) {
    within(hasFiniteTerms(given) && given.real("total").signum() > 0);
    long[] p = part(given, "p");
    BigDecimal total = given.real("total");
    BigDecimal cross = EntropyModel.information(p, part(given, "q"), total);
    return Reals.quotient(cross.subtract(EntropyModel.information(p, p, total)), total);
  }

  private static boolean hasFiniteTerms(Values given) {
    long[] p = part(given, "p");
    long[] q = part(given, "q");
    for (int k = 0; k < p.length; k++) {
      if (p[k] < 0 || Long.signum(q[k]) < Long.signum(p[k])) {
        return false;
      }
    }
    return given.integer("n") > -1;
  }
}
