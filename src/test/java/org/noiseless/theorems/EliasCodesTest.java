package org.noiseless.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noiseless.code.EliasCode.DELTA;
import static org.noiseless.code.EliasCode.GAMMA;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.noiseless.code.EliasCode;

class EliasCodesTest {
  @Property(seed = "1", tries = 300)
  @Label("elias-codes")
  void eliasCodes(@ForAll("integers") BigInteger n, @ForAll("integers") BigInteger other) {
    int log = n.bitLength() - 1;
    int logOfSize = 31 - Integer.numberOfLeadingZeros(log + 1);
    assertEquals("0".repeat(log) + n.toString(2), GAMMA.encode(n));
    assertEquals(
        "0".repeat(logOfSize) + Integer.toBinaryString(log + 1) + n.toString(2).substring(1),
        DELTA.encode(n));
    assertEquals(2 * log + 1, GAMMA.encode(n).length());
    assertEquals(log + 2 * logOfSize + 1, DELTA.encode(n).length());
    for (EliasCode code : EliasCode.values()) {
      assertEquals(List.of(n, other), code.decode(code.encode(n) + code.encode(other)));
      assertEquals(n.equals(other), code.encode(other).startsWith(code.encode(n)));
    }
  }

  /** Powers of two, the integers just below them, and others, small ones often. */
  @Provide
  Arbitrary<BigInteger> integers() {
    return Combinators.combine(
            Arbitraries.oneOf(
                Arbitraries.integers().between(0, 3), Arbitraries.integers().between(0, 200)),
            Arbitraries.integers().between(0, 5))
        .as(
            (log, kind) ->
                switch (kind) {
                  case 0 -> BigInteger.ONE.shiftLeft(log);
                  case 1 -> BigInteger.TWO.shiftLeft(log).subtract(BigInteger.ONE);
                  default -> new BigInteger(log, new Random(kind)).setBit(log);
                });
  }
}
