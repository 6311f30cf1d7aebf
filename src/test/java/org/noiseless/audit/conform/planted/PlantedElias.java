package org.noiseless.audit.conform.planted;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.noiseless.audit.conform.Request.Elias;
import org.noiseless.audit.conform.Task;
import org.noiseless.code.EliasCode;

/** Writes Elias's codewords from the binary numeral. */
final class PlantedElias extends Planted<Elias, String, PlantedElias.Fault> {
  enum Fault {
    ZERO_GETS_A_CODEWORD,
    LOGARITHM_IN_DOUBLES,
    INTEGER_IN_64_BITS,
    INTEGER_IN_128_BITS,
    LOOKUP_TABLE_ONE_SHORT_AT_256,
    BYTE_STEP_MISSES_65536,
    LENGTH_IN_A_BYTE,
    ZEROS_IN_ONE_32_BIT_WRITE,
    DELTA_KEEPS_THE_LEADING_ONE,
    INTEGER_READ_AS_A_DOUBLE
  }

  PlantedElias(Optional<Fault> fault) {
    super(Task.ELIAS, fault);
  }

  @Override
  public String answer(Elias request) {
    BigInteger n = wrapped(Fault.INTEGER_IN_64_BITS, 64, request.integer());
    n = wrapped(Fault.INTEGER_IN_128_BITS, 128, n);
    n = has(Fault.INTEGER_READ_AS_A_DOUBLE) ? new BigDecimal(n.doubleValue()).toBigInteger() : n;
    if (n.signum() == 0 && !has(Fault.ZERO_GETS_A_CODEWORD)) {
      throw new IllegalArgumentException("zero");
    }
    return request.code() == EliasCode.GAMMA
        ? gamma(n)
        : gamma(BigInteger.valueOf(bits(n)))
            + n.toString(2).substring(has(Fault.DELTA_KEEPS_THE_LEADING_ONE) ? 0 : 1);
  }

  private String gamma(BigInteger n) {
    int zeros = wrapped(Fault.ZEROS_IN_ONE_32_BIT_WRITE, 5, bits(n) - 1);
    return "0".repeat(Math.max(zeros, 0)) + n.toString(2);
  }

  private int bits(BigInteger n) {
    if (has(Fault.LOGARITHM_IN_DOUBLES)) {
      return Math.getExponent(n.doubleValue()) + 1;
    }
    if (has(Fault.LOOKUP_TABLE_ONE_SHORT_AT_256) && n.equals(BigInteger.valueOf(256))) {
      throw new ArrayIndexOutOfBoundsException(256);
    }
    boolean missed = has(Fault.BYTE_STEP_MISSES_65536) && n.equals(BigInteger.valueOf(65_536));
    return wrapped(Fault.LENGTH_IN_A_BYTE, 8, n.bitLength() - (missed ? 1 : 0));
  }
}
