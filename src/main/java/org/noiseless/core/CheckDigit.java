package org.noiseless.core;

/*@
model import static proofs.channels.lemmas.IsbnSums.*;
model import static spec.Codes.*;
model import static spec.Everyday.*;
model import static spec.Sequences.*;
@*/

/** The ISBN-10 check: the digits, weighted 1 to 10 from the left, add up to a multiple of 11. */
public final class CheckDigit {
  private CheckDigit() {}

  /*@
  // The tenth digit that the first nine call for; 10 is written X.
  public normal_behavior
    requires d.length >= 9 && isMessage(snapshot(d), 9, 11);
    ensures isIsbn(put(snapshot(d), 9, \result));
  @*/
  public static /*@ pure @*/ int tenth(int[] d) {
    int nine = weighNine(d);
    /*@ ghost boolean done = lastDigitIsRemainder(put(snapshot(d), 9, nine % 11), nine); @*/
    return nine % 11;
  }

  /*@
  public normal_behavior
    requires d.length == 10 && isMessage(snapshot(d), 10, 11);
    ensures \result == isIsbn(snapshot(d));
  @*/
  public static /*@ pure @*/ boolean passes(int[] d) {
    int nine = weighNine(d);
    /*@ ghost boolean done = lastDigitIsRemainder(snapshot(d), nine); @*/
    return nine % 11 == d[9];
  }

  /*@
  normal_behavior
    requires d.length >= 9 && isMessage(snapshot(d), 9, 11);
    ensures \result >= 0 && \result == weightedSum(snapshot(d)) - 10 * at(snapshot(d), 9);
  @*/
  static /*@ pure @*/ int weighNine(int[] d) {
    return d[0] + 2 * d[1] + 3 * d[2] + 4 * d[3] + 5 * d[4] + 6 * d[5] + 7 * d[6] + 8 * d[7]
        + 9 * d[8];
  }
}
