package proofs.channels.lemmas;

/*@
model import static spec.Everyday.*;
model import static spec.Sequences.*;
@*/

/** How a mistake changes the weighted sum of an ISBN-10, and why 11 does not divide the change. */
public final class IsbnSums {
  private IsbnSums() {}

  /*@
  // Ten times the sum of the first nine terms, added to that sum, is a multiple of 11.
  public normal_behavior
    requires nine >= 0 && nine == weightedSum(d) - 10 * at(d, 9) && 0 <= at(d, 9) <= 10;
    ensures (weightedSum(d) % 11 == 0) == (at(d, 9) == nine % 11);
  model public static pure boolean lastDigitIsRemainder(\bigint d, \bigint nine) {
    return elevenDivides(weightedSum(d), nine, at(d, 9));
  }

  // Said on its own, because a solver that meets a long sum searches through its values.
  public normal_behavior
    requires nine >= 0 && 0 <= last <= 10 && total == nine + 10 * last;
    ensures (total % 11 == 0) == (last == nine % 11);
  model public static pure boolean elevenDivides(\bigint total, \bigint nine, \bigint last) {
    return true;
  }

  // Changing digit i changes the sum by i + 1 times as much.
  public normal_behavior
    requires 0 <= i < 10 && at(e, i) == at(d, i) + change;
    requires (\forall \bigint k; 0 <= k < 10 && k != i; at(e, k) == at(d, k));
    ensures weightedSum(e) == weightedSum(d) + (i + 1) * change;
  model public static pure boolean sumChanges(\bigint d, \bigint e, \bigint i, \bigint change) {
    return true;
  }

  // Two multiples of 11 do not differ by a product of two factors below 11.
  public normal_behavior
    requires 1 <= a <= 10 && -10 <= b <= 10 && b != 0 && after == before + a * b && before >= 0 && after >= 0;
    ensures before % 11 != 0 || after % 11 != 0;
  model public static pure boolean elevenIsPrime(\bigint before, \bigint after, \bigint a, \bigint b) {
    \bigint product = b;
    maintaining 1 <= i <= a && product == i * b;
    maintaining product == (i == 1 ? b : i == 2 ? 2 * b : i == 3 ? 3 * b : i == 4 ? 4 * b : i == 5 ? 5 * b
        : i == 6 ? 6 * b : i == 7 ? 7 * b : i == 8 ? 8 * b : i == 9 ? 9 * b : 10 * b);
    decreases a - i;
    for (\bigint i = 1; i < a; i = i + 1) product = product + b;
    smallMultiples(before, after, b, product);
    return true;
  }

  // The same, factor by factor.
  public normal_behavior
    requires -10 <= b <= 10 && b != 0 && after == before + product && before >= 0 && after >= 0;
    requires product == b || product == 2 * b || product == 3 * b || product == 4 * b || product == 5 * b
        || product == 6 * b || product == 7 * b || product == 8 * b || product == 9 * b || product == 10 * b;
    ensures before % 11 != 0 || after % 11 != 0;
  model public static pure boolean smallMultiples(\bigint before, \bigint after, \bigint b, \bigint product) {
    return true;
  }

  // One wrong digit changes the sum by its place times the error.
  public normal_behavior
    requires (\forall \bigint k; 0 <= k < 10; 0 <= at(d, k) <= 10) && 0 <= i < 10;
    requires 0 <= at(e, i) <= 10 && at(e, i) != at(d, i);
    requires (\forall \bigint k; 0 <= k < 10 && k != i; at(e, k) == at(d, k));
    ensures weightedSum(d) % 11 != 0 || weightedSum(e) % 11 != 0;
  model public static pure boolean changeOneDigit(\bigint d, \bigint e, \bigint i) {
    sumChanges(d, e, i, at(e, i) - at(d, i));
    elevenIsPrime(weightedSum(d), weightedSum(e), i + 1, at(e, i) - at(d, i));
    return true;
  }

  // A swap changes the sum by the distance times the difference of the digits.
  public normal_behavior
    requires (\forall \bigint k; 0 <= k < 10; 0 <= at(d, k) <= 10) && 0 <= i < j < 10;
    requires at(e, i) == at(d, j) && at(e, j) == at(d, i) && at(d, i) != at(d, j);
    requires (\forall \bigint k; 0 <= k < 10 && k != i && k != j; at(e, k) == at(d, k));
    ensures weightedSum(d) % 11 != 0 || weightedSum(e) % 11 != 0;
  model public static pure boolean swapTwoDigits(\bigint d, \bigint e, \bigint i, \bigint j) {
    \bigint half = put(d, i, at(d, j));
    \bigint difference = at(d, i) - at(d, j);
    sumChanges(d, half, i, -difference); sumChanges(half, e, j, difference);
    elevenIsPrime(weightedSum(d), weightedSum(e), j - i, difference);
    return true;
  }
  @*/
}
