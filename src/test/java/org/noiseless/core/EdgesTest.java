package org.noiseless.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What the wrappers in code do not let a caller see. */
class EdgesTest {
  @Test
  void aDeltaCodewordThatIsCutAnywhereEndsAtMinusOne() {
    int[] five = {0, 1, 1, 0, 1};
    assertThat(Elias.deltaEnd(five, 0)).isEqualTo(5);
    for (int kept = 0; kept < five.length; kept++) {
      assertThat(Elias.deltaEnd(Arrays.copyOf(five, kept), 0)).isEqualTo(-1);
    }
  }

  /** A number for each of a million unused lengths would not fit in memory. */
  @Test
  void unusedLengthsGetNoNumberOfTheirOwn() {
    BigInteger[] firsts = Canonical.assign(new int[] {1, 40}, 40, 2, new int[2]);
    assertThat(firsts[40]).isEqualTo(1L << 39);
    assertThat(firsts[39]).isSameAs(firsts[1]);
  }
}
