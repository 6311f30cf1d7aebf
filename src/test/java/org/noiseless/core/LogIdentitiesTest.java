package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.testing.Nudges.ofEntries;
import static org.noiseless.testing.Weights.of;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.noiseless.testing.Nudges;

class LogIdentitiesTest {
  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  @Test
  void aCrossEntropyHasTheTermsOfItsDefinition() {
    BigInteger[] p = of(1, 0, 3);
    BigInteger[] q = of(2, 0, 5);
    BigInteger[] c = of(1, 0, 3, -4);
    BigInteger[] a = of(2, 0, 5, 7);
    assertThat(LogIdentities.isCrossEntropy(c, a, big(-4), p, q)).isTrue();
    assertThat(ofEntries(c)).noneMatch(x -> LogIdentities.isCrossEntropy(x, a, big(-4), p, q));
    assertThat(ofEntries(a)).noneMatch(x -> LogIdentities.isCrossEntropy(c, x, big(-4), p, q));
    assertThat(LogIdentities.isCrossEntropy(of(1, 0, 3, -5), a, big(-5), p, q)).isFalse();
    assertThat(LogIdentities.isCrossEntropy(of(1, -1, 9), of(1, 1, 9), big(-1), of(1), of(1)))
        .isFalse();
  }

  @Test
  void aCrossEntropyNeedsWeightAndAModelThatRulesNothingOut() {
    assertThat(LogIdentities.isCrossEntropy(of(0, 0), of(1, 1), big(0), of(0), of(1))).isFalse();
    assertThat(LogIdentities.isCrossEntropy(of(1, 1, -2), of(0, 1, 1), big(-2), of(1, 1), of(0, 1)))
        .isFalse();
    assertThat(
            LogIdentities.isCrossEntropy(of(1, 0, -1), of(1, -1, 0), big(-1), of(1, 0), of(1, -1)))
        .isFalse();
    assertThat(LogIdentities.isEntropy(of(1, 3, -4), of(1, 3, 4), big(-4), of(1, 3))).isTrue();
    assertThat(LogIdentities.isEntropy(of(1, 3, -4), of(3, 1, 4), big(-4), of(1, 3))).isFalse();
  }

  /** Whether it is (ln 2 + 2 ln 3) / 2 + (ln 5) / 6. */
  private static boolean isSum(BigInteger[] c, BigInteger[] a, long denominator) {
    return LogIdentities.isSum(
        c, a, big(denominator), of(1, 2), of(2, 3), big(2), of(1), of(5), big(6));
  }

  @Test
  void aSumListsTheTermsOfBothAmounts() {
    BigInteger[] c = of(3, 6, 1);
    BigInteger[] a = of(2, 3, 5);
    assertThat(isSum(c, a, 6)).isTrue();
    assertThat(isSum(of(-6, -12, -2), a, -12)).isTrue();
    assertThat(ofEntries(c)).noneMatch(x -> isSum(x, a, 6));
    assertThat(ofEntries(a)).noneMatch(x -> isSum(c, x, 6));
    assertThat(isSum(of(0, 0, 0), a, 0)).isFalse();
    assertThat(isSum(of(3, 6, 1, 1), of(2, 3, 5, 7), 6)).isFalse();
  }

  /** Whether it is 3/5 of (ln 2 + 2 ln 3) / 2. */
  private static boolean isMultiple(BigInteger[] c, BigInteger[] a, long denominator) {
    return LogIdentities.isMultiple(
        c, a, big(denominator), of(1, 2), of(2, 3), big(2), big(3), big(5));
  }

  @Test
  void aMultipleScalesEveryTerm() {
    BigInteger[] c = of(3, 6);
    BigInteger[] a = of(2, 3);
    assertThat(isMultiple(c, a, 10)).isTrue();
    assertThat(ofEntries(c)).noneMatch(x -> isMultiple(x, a, 10));
    assertThat(ofEntries(a)).noneMatch(x -> isMultiple(c, x, 10));
    assertThat(isMultiple(of(0, 0), a, 0)).isFalse();
    assertThat(isMultiple(of(3, 6, 1), of(2, 3, 5), 10)).isFalse();
  }

  @Test
  void collectingAddsLikeTermsAndDropsOnlyThoseThatAreZero() {
    BigInteger[] c1 = of(2, 4, 1, 3, -4, 9);
    BigInteger[] a1 = of(5, 7, 3, 5, 7, 1);
    BigInteger[] c = of(5, 1);
    BigInteger[] a = of(5, 3, 7, 1);
    int[] places = {0, 2, 1, 0, 2, 3};
    assertThat(LogIdentities.isCollection(c, a, c1, a1, places)).isTrue();
    assertThat(ofEntries(c)).noneMatch(x -> LogIdentities.isCollection(x, a, c1, a1, places));
    assertThat(ofEntries(a)).noneMatch(x -> LogIdentities.isCollection(c, x, c1, a1, places));
    assertThat(Nudges.of(places)).noneMatch(x -> LogIdentities.isCollection(c, a, c1, a1, x));
    assertThat(LogIdentities.isCollection(of(5), a, c1, a1, places)).isFalse();
  }

  /** In 2 ln 6 - ln 12 the factor 2 cancels, and 2 ln 3 - ln 3 is left. */
  @Test
  void aFactorIsDividedOutOnlyIfItsLogarithmsCancel() {
    BigInteger[] c = of(2, -1, 4);
    BigInteger[] a = of(6, 12, 5);
    BigInteger[] rests = of(3, 3, 5);
    int[] exponents = {1, 2, 0};
    assertThat(LogIdentities.factorCancelsOut(c, a, big(2), exponents, rests)).isTrue();
    assertThat(ofEntries(exponents))
        .noneMatch(x -> LogIdentities.factorCancelsOut(c, a, big(2), x, rests));
    assertThat(ofEntries(rests))
        .noneMatch(x -> LogIdentities.factorCancelsOut(c, a, big(2), exponents, x));
    assertThat(LogIdentities.factorCancelsOut(of(1, -1, 4), a, big(2), exponents, rests)).isFalse();
    int[] none = {0};
    assertThat(LogIdentities.factorCancelsOut(of(1), of(3), big(0), none, of(3))).isFalse();
    assertThat(LogIdentities.factorCancelsOut(of(1), of(0), big(2), none, of(0))).isFalse();
    assertThat(LogIdentities.factorCancelsOut(of(0), of(3), big(2), new int[] {-1}, of(3)))
        .isFalse();
  }
}
