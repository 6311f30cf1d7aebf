package proofs.channels.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.InformationSums.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Everyday.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** Morse's table lists each string of dots and dashes once. */
public final class MorseWords {
  private MorseWords() {}

  /*@
  public normal_behavior
    requires 0 <= i <= 36 && 0 <= j <= 36;
    ensures morseSigns(i) >= (i < 36 ? 2 : 1) && (morseSigns(i) == morseSigns(j) ==> i == j);
  model public static pure boolean signsAreDistinct(\bigint i, \bigint j) {
    unfoldMorseSigns(i); unfoldMorseSigns(j);
    return true;
  }

  // Codewords with one length and one value have the same digits, and so the same signs.
  public normal_behavior
    requires 0 <= i <= 36 && 0 <= j <= 36 && spellsMorse(word, length, i) && spellsMorse(other, length, j);
    ensures numeral(3, word, 0, length) == numeral(3, other, 0, length) ==> i == j;
  model public static pure boolean wordsAreDistinct(\bigint word, \bigint other, \bigint length, \bigint i, \bigint j) {
    signsAreDistinct(i, j);
    spellingIsUnique(3, word, other, length);
    spellingIsUnique(2, word, other, length - 1);
    return true;
  }

  public normal_behavior
    requires isMorse(words, l, v) && 0 <= i < 37;
    ensures (\forall \bigint j; 0 <= j < 37 && i != j; at(l, i) != at(l, j) || at(v, i) != at(v, j));
  model public static pure boolean differsFromTheOthers(\bigint words, \bigint l, \bigint v, \bigint i) {
    maintaining 0 <= k <= 37 && (\forall \bigint j; 0 <= j < k && i != j; at(l, i) != at(l, j) || at(v, i) != at(v, j));
    decreases 37 - k;
    for (\bigint k = 0; k < 37; k = k + 1) {
      if (at(l, i) == at(l, k)) wordsAreDistinct(at(words, i), at(words, k), at(l, i), i, k);
    }
    return true;
  }

  public normal_behavior
    requires spellsMorse(word, length, k);
    ensures endsInComma(3, word, length, numeral(3, word, 0, length), 2);
  model public static pure boolean gapIsAComma(\bigint word, \bigint length, \bigint k) {
    return true;
  }

  // The signs that a small number stands for: the length of its binary numeral, less the leading 1.
  public normal_behavior
    requires signs >= 1;
    ensures \result >= 0 && power(2, \result) <= signs < 2 * power(2, \result) && (\result == 0) == (signs == 1);
  model public static pure \bigint countSigns(\bigint signs) {
    \bigint count = 0;
    unfoldPower(2, 0);
    maintaining count >= 0 && 1 <= power(2, count) <= signs && (count > 0 ==> signs > 1);
    decreases signs - power(2, count);
    while (2 * power(2, count) <= signs) {
      count = count + 1;
      unfoldPower(2, count);
    }
    return count;
  }

  public normal_behavior
    requires length >= 1 && 0 <= value < power(2, length) && power(2, length) + value == signs;
    ensures signs == 2 ==> length == 1 && value == 0;
    ensures signs == 4 ==> length == 2 && value == 0;
  model public static pure boolean signsFixTheWord(\bigint length, \bigint value, \bigint signs) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3);
    if (length >= 3) powerGrows(2, 3, length);
    return true;
  }

  // EE and I are both two dots.
  public normal_behavior
    requires 0 <= e < n && 0 <= i < n && at(l, e) == 1 && at(v, e) == 0 && at(l, i) == 2 && at(v, i) == 0;
    ensures !decipherable(2, l, v, n);
  model public static pure boolean twoDotsAreAmbiguous(\bigint l, \bigint v, \bigint e, \bigint i, \bigint n) {
    \bigint twice = pairOf(e, e);
    \bigint once = pairOf(i, i);
    unfoldEncodedLength(l, twice, 0); unfoldEncodedLength(l, twice, 1); unfoldEncodedLength(l, twice, 2);
    unfoldEncodedLength(l, once, 0); unfoldEncodedLength(l, once, 1);
    unfoldEncodedValue(2, l, v, twice, 0); unfoldEncodedValue(2, l, v, twice, 1);
    unfoldEncodedValue(2, l, v, twice, 2);
    unfoldEncodedValue(2, l, v, once, 0); unfoldEncodedValue(2, l, v, once, 1);
    refute(2, l, v, n, twice, 2, once, 1);
    return true;
  }

  public normal_behavior
    requires 0 <= k <= 36;
    ensures morseSigns(k) >= 1 && spellsMorse(\result, countSigns(morseSigns(k)) + 1, k);
  model public static pure \bigint wordWithGap(\bigint k) {
    signsAreDistinct(k, k);
    \bigint count = countSigns(morseSigns(k));
    \bigint signs = spell(2, count, morseSigns(k) - power(2, count));
    \bigint word = put(signs, count, 2);
    spellingIsUnique(2, signs, word, count);
    return word;
  }
  @*/
}
