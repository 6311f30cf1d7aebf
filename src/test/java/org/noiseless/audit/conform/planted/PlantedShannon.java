package org.noiseless.audit.conform.planted;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.noiseless.audit.conform.Request.Shannon;
import org.noiseless.audit.conform.Task;

/** Multiplies each weight by the radix until it reaches the total. */
final class PlantedShannon extends Planted<Shannon, int[], PlantedShannon.Fault> {
  enum Fault {
    LOGARITHM_IN_DOUBLES,
    LOGARITHM_LESS_AN_EPSILON,
    FLOOR_PLUS_ONE,
    QUOTIENT_ROUNDED_DOWN,
    TOTAL_IN_32_BITS,
    TOTAL_OF_THE_FIRST_256,
    SEARCH_STOPS_AT_64,
    SEARCH_STOPS_AT_128,
    RADIX_8_BY_ROUNDING_BITS_DOWN,
    PRODUCT_SATURATES_AT_63_BITS
  }

  PlantedShannon(Optional<Fault> fault) {
    super(Task.SHANNON, fault);
  }

  @Override
  public int[] answer(Shannon request) {
    List<BigInteger> weights = request.weights();
    int counted = has(Fault.TOTAL_OF_THE_FIRST_256) ? 256 : weights.size();
    BigInteger total =
        wrapped(Fault.TOTAL_IN_32_BITS, 32, sum(weights.stream().limit(counted).toList()));
    return weights.stream()
        .mapToInt(weight -> Math.max(1, length(weight, total, request.radix())))
        .toArray();
  }

  private int length(BigInteger weight, BigInteger total, int radix) {
    if (has(Fault.LOGARITHM_IN_DOUBLES) || has(Fault.LOGARITHM_LESS_AN_EPSILON)) {
      double log =
          StrictMath.log(total.doubleValue() / weight.doubleValue()) / StrictMath.log(radix);
      return (int) Math.ceil(log - (has(Fault.LOGARITHM_LESS_AN_EPSILON) ? 1e-9 : 0));
    }
    if (has(Fault.RADIX_8_BY_ROUNDING_BITS_DOWN) && radix == 8) {
      return length(weight, total, 2) / 3;
    }
    BigInteger goal = has(Fault.QUOTIENT_ROUNDED_DOWN) ? total.subtract(total.mod(weight)) : total;
    goal = has(Fault.FLOOR_PLUS_ONE) ? goal.add(BigInteger.ONE) : goal;
    int most = has(Fault.SEARCH_STOPS_AT_64) ? 64 : has(Fault.SEARCH_STOPS_AT_128) ? 128 : -1;
    int length = 0;
    for (BigInteger reach = weight; reach.compareTo(goal) < 0 && length != most; length++) {
      reach = reach.multiply(BigInteger.valueOf(radix));
      reach = has(Fault.PRODUCT_SATURATES_AT_63_BITS) && reach.bitLength() > 63 ? goal : reach;
    }
    return length;
  }
}
