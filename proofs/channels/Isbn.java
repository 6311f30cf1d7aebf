package proofs.channels;

/*@
model import org.noiseless.core.CheckDigit;
model import static proofs.channels.lemmas.IsbnSums.*;
model import static spec.Codes.*;
model import static spec.Everyday.*;
model import static spec.Sequences.*;
@*/

/** The ISBN-10 check finds every single wrong digit and every swap of two unequal digits. */
public final class Isbn {
  private Isbn() {}

  /*@
  public normal_behavior
    requires isIsbn(right) && agreeElsewhere(right, wrong, i, i) && at(wrong, i) != at(right, i);
    ensures !isIsbn(wrong);
  model public static pure boolean theoremWrongDigit(\bigint right, \bigint wrong, \bigint i) {
    if (0 <= at(wrong, i) && at(wrong, i) <= 10) changeOneDigit(right, wrong, i);
    return true;
  }

  // The two digits need not be next to each other.
  public normal_behavior
    requires isIsbn(right) && agreeElsewhere(right, wrong, i, j) && i < j;
    requires at(wrong, i) == at(right, j) && at(wrong, j) == at(right, i) && at(right, i) != at(right, j);
    ensures !isIsbn(wrong);
  model public static pure boolean theoremSwap(\bigint right, \bigint wrong, \bigint i, \bigint j) {
    swapTwoDigits(right, wrong, i, j);
    return true;
  }

  // Of the eleven ways to end nine digits, the check passes just the one that tenth returns.
  public normal_behavior
    requires d.length == 10 && isMessage(snapshot(d), 10, 11);
    old \bigint digits = snapshot(d);
    ensures isIsbn(digits) <==> \result == d[9];
  model public static pure int shippedCheckDigit(int[] d) {
    \bigint given = snapshot(d);
    int last = CheckDigit.tenth(d);
    boolean passes = CheckDigit.passes(d);
    if (last != d[9]) {
      theoremWrongDigit(put(given, 9, last), given, 9);
      assert !passes;
    }
    return last;
  }

  // The book 0-306-40615-2, then with its eighth digit wrong, and with its fourth and fifth swapped.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfABook() {
    int[] book = new int[] {0, 3, 0, 6, 4, 0, 6, 1, 5, 2};
    shippedCheckDigit(book);
    \bigint right = snapshot(book);
    assert weightedSum(right) == 165;
    theoremWrongDigit(right, put(right, 7, 7), 7);
    theoremSwap(right, put(put(right, 3, 4), 4, 6), 3, 4);
    return true;
  }
  @*/
}
