package org.noiseless.exact;

import java.math.BigDecimal;

/**
 * Two decimals between which a real number is guaranteed to lie, ends included.
 *
 * @param low not above the number
 * @param high not below the number
 */
public record Enclosure(BigDecimal low, BigDecimal high) {
  /** Checks that the ends are in order. */
  public Enclosure {
    if (low.compareTo(high) > 0) {
      throw new IllegalArgumentException("the low end " + low + " is above the high end " + high);
    }
  }

  /** Tells whether the value lies between the ends or on one. */
  public boolean contains(BigDecimal value) {
    return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
  }

  @Override
  public String toString() {
    return "[" + low.toPlainString() + ", " + high.toPlainString() + "]";
  }
}
