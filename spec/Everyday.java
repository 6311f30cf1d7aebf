package spec;

/*@
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Block codes, comma codes, and the tables of Morse and of the ISBN-10 check. */
public final class Everyday {
  private Everyday() {}

  /*@
  // Distinct codewords of one length.
  public normal_behavior
    ensures \result == (isCode(radix, l, v, n) && (\forall \bigint k; 0 <= k < n; at(l, k) == length)
        && (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j; at(v, i) != at(v, j)));
  model public static pure helper heap_free boolean isBlockCode(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint length);

  // Symbol k has the number k as its codeword, written with this many digits.
  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < n; at(l, k) == length && at(v, k) == k);
  model public static pure helper heap_free boolean countsUp(\bigint l, \bigint v, \bigint n, \bigint length);

  // The digits word spell the codeword (length, value). The last is the comma, and no other is.
  public normal_behavior
    ensures \result == (length >= 1 && isMessage(word, length, radix) && value == numeral(radix, word, 0, length)
        && (\forall \bigint i; 0 <= i < length; (at(word, i) == comma) == (i == length - 1)));
  model public static pure helper heap_free boolean endsInComma(
      \bigint radix, \bigint word, \bigint length, \bigint value, \bigint comma);

  // Distinct codewords that each end in the comma. Codeword k has the digits words[k].
  public normal_behavior
    ensures \result == ((\forall \bigint k; 0 <= k < n; endsInComma(radix, at(words, k), at(l, k), at(v, k), comma))
        && (\forall \bigint i, j; 0 <= i < n && 0 <= j < n && i != j; at(l, i) != at(l, j) || at(v, i) != at(v, j)));
  model public static pure helper heap_free boolean isCommaCode(
      \bigint radix, \bigint words, \bigint l, \bigint v, \bigint n, \bigint comma);

  // Morse's signs for A to Z, 0 to 9 and the space. In binary the number is a 1, and then 0 for each dot and 1 for
  // each dash: A is dot dash, 101, which is 5.
  public normal_behavior
    ensures true;
  model public static pure helper heap_free \bigint morseSigns(\bigint k);

  public normal_behavior
    requires 0 <= k <= 36;
    ensures morseSigns(k) == (k == 0 ? 5 : k == 1 ? 24 : k == 2 ? 26 : k == 3 ? 12 : k == 4 ? 2 : k == 5 ? 18 : k
        == 6 ? 14 : k == 7 ? 16 : k == 8 ? 4 : k == 9 ? 23 : k == 10 ? 13 : k == 11 ? 20 : k == 12 ? 7 : k == 13 ? 6
        : k == 14 ? 15 : k == 15 ? 22 : k == 16 ? 29 : k == 17 ? 10 : k == 18 ? 8 : k == 19 ? 3 : k == 20 ? 9 : k
        == 21 ? 17 : k == 22 ? 11 : k == 23 ? 25 : k == 24 ? 27 : k == 25 ? 28 : k == 26 ? 63 : k == 27 ? 47 : k
        == 28 ? 39 : k == 29 ? 35 : k == 30 ? 33 : k == 31 ? 32 : k == 32 ? 48 : k == 33 ? 56 : k == 34 ? 60 : k
        == 35 ? 62 : 1);
  model public static pure helper boolean unfoldMorseSigns(\bigint k);

  // A to Z and 0 to 9 in binary, with nothing between the letters.
  public normal_behavior
    ensures \result == (isCode(2, l, v, 36) && (\forall \bigint k; 0 <= k < 36;
        power(2, at(l, k)) + at(v, k) == morseSigns(k)));
  model public static pure helper heap_free boolean isMorseWithoutGaps(\bigint l, \bigint v);

  // The digits word are the signs of symbol k, and then the digit 2 for a gap.
  public normal_behavior
    ensures \result == (isMessage(word, length - 1, 2) && at(word, length - 1) == 2
        && power(2, length - 1) + numeral(2, word, 0, length - 1) == morseSigns(k));
  model public static pure helper heap_free boolean spellsMorse(\bigint word, \bigint length, \bigint k);

  public normal_behavior
    ensures \result == (\forall \bigint k; 0 <= k < 37; spellsMorse(at(words, k), at(l, k), k)
        && at(v, k) == numeral(3, at(words, k), 0, at(l, k)));
  model public static pure helper heap_free boolean isMorse(\bigint words, \bigint l, \bigint v);

  // The ten digits d, weighted 1 to 10 from the left.
  public normal_behavior
    ensures \result == at(d, 0) + 2 * at(d, 1) + 3 * at(d, 2) + 4 * at(d, 3) + 5 * at(d, 4) + 6 * at(d, 5)
        + 7 * at(d, 6) + 8 * at(d, 7) + 9 * at(d, 8) + 10 * at(d, 9);
  model public static pure helper heap_free \bigint weightedSum(\bigint d);

  // Ten digits from 0 to 10, whose weighted sum is a multiple of 11.
  public normal_behavior
    ensures \result == (isMessage(d, 10, 11) && weightedSum(d) % 11 == 0);
  model public static pure helper heap_free boolean isIsbn(\bigint d);

  // The ten digits d and e agree, except perhaps at the places i and j.
  public normal_behavior
    ensures \result == (0 <= i < 10 && 0 <= j < 10 && (\forall \bigint k; 0 <= k < 10 && k != i
        && k != j; at(e, k) == at(d, k)));
  model public static pure helper heap_free boolean agreeElsewhere(\bigint d, \bigint e, \bigint i, \bigint j);
  @*/
}
