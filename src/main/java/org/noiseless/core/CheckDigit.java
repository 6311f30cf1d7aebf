package org.noiseless.core;

/** The ISBN-10 check: the digits, weighted 1 to 10 from the left, add up to a multiple of 11. */
public final class CheckDigit {
  private CheckDigit() {}

  /*@
  // The tenth digit that the first nine call for; 10 is written X.
  public normal_behavior
    requires d.length >= 9 && (\forall int k; 0 <= k < 9; 0 <= d[k] <= 10);
    ensures 0 <= \result <= 10;
    ensures (d[0] + 2 * d[1] + 3 * d[2] + 4 * d[3] + 5 * d[4] + 6 * d[5] + 7 * d[6] + 8 * d[7] + 9 * d[8]
        + 10 * \result) % 11 == 0;
  @*/
  public static /*@ pure @*/ int tenth(int[] d) {
    // Ten times the sum, added to the sum, is a multiple of 11.
    return (d[0] + 2 * d[1] + 3 * d[2] + 4 * d[3] + 5 * d[4] + 6 * d[5] + 7 * d[6] + 8 * d[7]
            + 9 * d[8])
        % 11;
  }

  /*@
  public normal_behavior
    requires d.length == 10 && (\forall int k; 0 <= k < 10; 0 <= d[k] <= 10);
    ensures \result == ((d[0] + 2 * d[1] + 3 * d[2] + 4 * d[3] + 5 * d[4] + 6 * d[5] + 7 * d[6] + 8 * d[7] + 9 * d[8]
        + 10 * d[9]) % 11 == 0);
  @*/
  public static /*@ pure @*/ boolean passes(int[] d) {
    return tenth(d) == d[9];
  }
}
