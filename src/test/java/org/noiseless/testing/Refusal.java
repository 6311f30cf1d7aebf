package org.noiseless.testing;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts the one line with which the library refuses bad input. */
public final class Refusal {
  private Refusal() {}

  public static void assertRefuses(ThrowingCallable call, String line) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessage("%s", line);
  }
}
