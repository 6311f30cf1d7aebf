package org.noiseless.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.testing.Weights;

class TypicalSetTest {
  private static TypicalSet<Integer> set(int n, String epsilon, long... weights) {
    return TypicalSet.of(Distribution.ofWeights(Weights.of(weights)), n, Rational.parse(epsilon));
  }

  @Test
  void bothEndsAreIncludedAndNothingBeyondThem() {
    // For 2/3, 1/3 a block of 6 with k rare symbols is k/6 - 1/3 bits from the entropy.
    assertThat(set(6, "1/6", 2, 1).size()).isEqualTo(6 + 15 + 20);
    assertThat(set(6, "1/6", 2, 1).firstRank()).isEqualTo(1);
    assertThat(set(6, "0.1666666666666666666666666666666666", 2, 1).size()).isEqualTo(15);
    assertThat(set(6, "0", 2, 1).probability()).isEqualTo(Rational.of(15 * 16, 729));
    assertThat(set(5, "0", 2, 1).size()).isZero();
    assertThat(set(5, "0", 2, 1).chebyshevBound()).isEmpty();
    assertThat(set(6, "1/3", 2, 1).variance().exact()).contains(Rational.of(2, 9));
    assertThat(set(6, "1/3", 2, 1).chebyshevBound().flatMap(Real::exact))
        .contains(Rational.of(2, 3));
  }

  @Test
  void equalWeightsMakeOneTypeOfAnySize() {
    TypicalSet<Integer> uniform = set(1000, "0", 7, 7, 0, 7);
    assertThat(uniform.classes().typeCount()).isEqualTo(1);
    assertThat(uniform.size()).isEqualTo(BigInteger.valueOf(3).pow(1000));
    assertThat(uniform.probability()).isEqualTo(Rational.ONE);
    assertThat(uniform.variance().exact()).contains(Rational.ZERO);
  }

  /** The size is a sum of multinomials over weights within 2^10 of 4^40 3^30 2^20, in Python. */
  @Test
  @Tag("slow")
  void countsBlocksOfAHundredOverFourLetters() {
    TypicalSet<Integer> set = set(100, "0.1", 4, 3, 2, 1);
    assertThat(set.classes().typeCount()).isEqualTo(103 * 102 * 101 / 6);
    assertThat(set.size())
        .hasToString("1407069161558306378369762582685656584220568990420840960550");
  }

  @Test
  void ranksByProbabilityThenTypeThenGroupThenSymbol() {
    TypeClasses<String> classes =
        TypeClasses.of(Distribution.ofCounts(List.of("a", "b", "c", "d"), 2, 4, 1, 2), 2);
    List<String> order = List.of("bb ab db ba bd aa ad da dd bc cb ac dc ca cd cc".split(" "));
    for (int rank = 0; rank < order.size(); rank++) {
      List<String> block = List.of(order.get(rank).split(""));
      assertThat(classes.block(BigInteger.valueOf(rank))).isEqualTo(block);
      assertThat(classes.rank(block)).contains(BigInteger.valueOf(rank));
    }
    assertRefuses(() -> classes.block(BigInteger.valueOf(16)), "no block has rank 16");
    assertRefuses(() -> classes.block(BigInteger.valueOf(-1)), "no block has rank -1");
    assertRefuses(
        () -> classes.probability(BigInteger.TWO, BigInteger.ONE),
        "the ranks 2 and 1 are out of order");
    assertRefuses(() -> classes.rank(List.of("a")), "a block has 2 symbols, not 1");
    assertRefuses(() -> classes.rank(List.of("a", "e")), "the source has no symbol 'e'");
  }

  @Test
  void refusesWhatIsPastTheLimits() {
    assertRefuses(() -> set(3, "-0.1", 1, 2), "epsilon must be at least 0, not -1/10");
    assertRefuses(() -> set(0, "1", 1, 2), "the block length must be from 1 to 10000, not 0");
    assertRefuses(
        () -> set(1000, "1", 40, 30, 20, 10),
        "blocks of 1000 over 4 different weights have more than the limit of 208412 types");
    TypeClasses.checkSize(4096, 1, 64);
    assertRefuses(
        () -> TypeClasses.checkSize(4097, 1, 64),
        "the probability of a block of 4097 takes more than the limit of 2^18 bits");
    TypeClasses.checkSize(1, 5776, 41);
    assertRefuses(
        () -> TypeClasses.checkSize(1, 5776, 42),
        "blocks of 1 over 5776 different weights have more than the limit of 5775 types");
  }
}
