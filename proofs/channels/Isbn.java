package proofs.channels;

/*@
model import org.noiseless.core.CheckDigit;
model import static proofs.channels.lemmas.IsbnSums.*;
model import static spec.Sequences.*;
@*/

/** The ISBN-10 check finds every single wrong digit and every swap of two unequal digits. */
public final class Isbn {
  private Isbn() {}

  /*@
  // A number passes exactly when its last digit is the one that the first nine call for.
  public normal_behavior
    requires d.length == 10 && (\forall int k; 0 <= k < 10; 0 <= d[k] <= 10);
    ensures \result;
  model public static pure boolean theoremOneCheckDigit(int[] d) {
    return CheckDigit.passes(d) == (d[9] == CheckDigit.tenth(d));
  }

  // The shipped check, in the terms of the lemmas.
  public normal_behavior
    requires d.length == 10 && (\forall int k; 0 <= k < 10; 0 <= d[k] <= 10);
    ensures CheckDigit.passes(d) == (weightedSum(snapshot(d)) % 11 == 0);
  model public static pure boolean passesWhenElevenDivides(int[] d) {
    return sameRemainder(weightedSum(snapshot(d)), (\bigint) d[0] + 2 * d[1] + 3 * d[2] + 4 * d[3] + 5 * d[4]
        + 6 * d[5] + 7 * d[6] + 8 * d[7] + 9 * d[8] + 10 * d[9]);
  }

  // Two strings of ten digits that differ in just one place do not both pass.
  public normal_behavior
    requires right.length == 10 && (\forall int k; 0 <= k < 10; 0 <= right[k] <= 10) && 0 <= i < 10;
    requires wrong.length == 10 && 0 <= wrong[i] <= 10 && wrong[i] != right[i];
    requires (\forall int k; 0 <= k < 10 && k != i; wrong[k] == right[k]);
    ensures !\result;
  model public static pure boolean theoremWrongDigit(int[] right, int[] wrong, int i) {
    changeOneDigit(snapshot(right), snapshot(wrong), i);
    passesWhenElevenDivides(right); passesWhenElevenDivides(wrong);
    return CheckDigit.passes(right) && CheckDigit.passes(wrong);
  }

  // Nor do two that differ by a swap of two unequal digits, next to each other or not.
  public normal_behavior
    requires right.length == 10 && (\forall int k; 0 <= k < 10; 0 <= right[k] <= 10) && 0 <= i < j < 10;
    requires wrong.length == 10 && wrong[i] == right[j] && wrong[j] == right[i] && right[i] != right[j];
    requires (\forall int k; 0 <= k < 10 && k != i && k != j; wrong[k] == right[k]);
    ensures !\result;
  model public static pure boolean theoremSwap(int[] right, int[] wrong, int i, int j) {
    swapTwoDigits(snapshot(right), snapshot(wrong), i, j);
    passesWhenElevenDivides(right); passesWhenElevenDivides(wrong);
    return CheckDigit.passes(right) && CheckDigit.passes(wrong);
  }

  public normal_behavior
    ensures true;
  model public static pure void instanceOfABook() {
    int[] right = new int[] {0, 3, 0, 6, 4, 0, 6, 1, 5, 2};
    int[] mistyped = new int[] {0, 3, 0, 6, 4, 0, 6, 7, 5, 2};
    int[] swapped = new int[] {0, 3, 0, 4, 6, 0, 6, 1, 5, 2};
    assert CheckDigit.passes(right);
    theoremOneCheckDigit(right);
    theoremWrongDigit(right, mistyped, 7);
    theoremSwap(right, swapped, 3, 4);
  }
  @*/
}
