package proofs.channels;

/*@
model import proofs.symbol.CodingTree;
model import static proofs.channels.lemmas.MorseWords.*;
model import static proofs.lemmas.SumUpdates.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Everyday.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/** ASCII and the Polybius square are block codes. Morse is a comma code only with its gaps. */
public final class EverydayCodes {
  private EverydayCodes() {}

  /*@
  public normal_behavior
    requires countsUp(l, v, 128, 7);
    ensures isBlockCode(2, l, v, 128, 7) && prefixFree(2, l, v, 128);
  model public static pure boolean theoremAscii(\bigint l, \bigint v) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3);
    unfoldPower(2, 4); unfoldPower(2, 5); unfoldPower(2, 6); unfoldPower(2, 7);
    countingCode(2, l, v, 128, 7);
    return true;
  }

  public normal_behavior
    requires countsUp(l, v, 25, 2);
    ensures isBlockCode(5, l, v, 25, 2) && prefixFree(5, l, v, 25);
  model public static pure boolean theoremPolybius(\bigint l, \bigint v) {
    unfoldPower(5, 0); unfoldPower(5, 1); unfoldPower(5, 2);
    countingCode(5, l, v, 25, 2);
    return true;
  }

  // E is symbol 4, and I is symbol 8.
  public normal_behavior
    requires isMorseWithoutGaps(l, v);
    ensures !decipherable(2, l, v, 36);
  model public static pure boolean theoremMorseWithoutGaps(\bigint l, \bigint v) {
    unfoldMorseSigns(4); unfoldMorseSigns(8);
    signsFixTheWord(at(l, 4), at(v, 4), 2);
    signsFixTheWord(at(l, 8), at(v, 8), 4);
    twoDotsAreAmbiguous(l, v, 4, 8, 36);
    return true;
  }

  public normal_behavior
    requires isMorse(words, l, v);
    ensures isCommaCode(3, words, l, v, 37, 2) && prefixFree(3, l, v, 37);
  model public static pure boolean theoremMorse(\bigint words, \bigint l, \bigint v) {
    maintaining 0 <= k <= 37 && (\forall \bigint i; 0 <= i < k; endsInComma(3, at(words, i), at(l, i), at(v, i), 2));
    maintaining (\forall \bigint i, j; 0 <= i < k && 0 <= j < 37 && i != j; at(l, i) != at(l, j)
        || at(v, i) != at(v, j));
    decreases 37 - k;
    for (\bigint k = 0; k < 37; k = k + 1) {
      gapIsAComma(at(words, k), at(l, k), k);
      differsFromTheOthers(words, l, v, k);
    }
    CodingTree.theoremCommaCode(3, words, l, v, 37, 2);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfBlockCodes() {
    \bigint v = 0;
    maintaining 0 <= i <= 128 && (\forall \bigint k; 0 <= k < i; at(v, k) == k);
    decreases 128 - i;
    for (\bigint i = 0; i < 128; i = i + 1) v = put(v, i, i);
    theoremAscii(repeated(7, 128), v);
    theoremPolybius(repeated(2, 25), v);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceWithoutGaps() {
    \bigint l = 0;
    \bigint v = 0;
    maintaining 0 <= i <= 36 && (\forall \bigint k; 0 <= k < i; at(l, k) >= 1 && 0 <= at(v, k) < power(2, at(l, k))
        && power(2, at(l, k)) + at(v, k) == morseSigns(k));
    decreases 36 - i;
    for (\bigint i = 0; i < 36; i = i + 1) {
      signsAreDistinct(i, i);
      l = put(l, i, countSigns(morseSigns(i)));
      v = put(v, i, morseSigns(i) - power(2, at(l, i)));
    }
    theoremMorseWithoutGaps(l, v);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceWithGaps() {
    \bigint words = 0;
    \bigint l = 0;
    \bigint v = 0;
    maintaining 0 <= i <= 37 && (\forall \bigint k; 0 <= k < i; spellsMorse(at(words, k), at(l, k), k)
        && at(v, k) == numeral(3, at(words, k), 0, at(l, k)));
    decreases 37 - i;
    for (\bigint i = 0; i < 37; i = i + 1) {
      words = put(words, i, wordWithGap(i));
      l = put(l, i, countSigns(morseSigns(i)) + 1);
      v = put(v, i, numeral(3, at(words, i), 0, at(l, i)));
    }
    theoremMorse(words, l, v);
    return true;
  }
  @*/
}
