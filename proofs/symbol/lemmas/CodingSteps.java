package proofs.symbol.lemmas;

/*@
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Pigeonholes.*;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
@*/

/** The steps of the encoder and of the sequential decoder. */
public final class CodingSteps {
  private CodingSteps() {}

  /*@
  // A strictly sorted list of n symbols has them all: a word that is not in it is no codeword.
  public normal_behavior
    requires isMessage(o, n, n) && isSearchOrder(l, v, o, n);
    ensures (\forall \bigint k; 0 <= k < n; at(l, at(o, k)) != length || at(v, at(o, k)) != value)
        ==> (\forall \bigint s; 0 <= s < n; at(l, s) != length || at(v, s) != value);
  model public static pure boolean sortedListIsFull(
      \bigint l, \bigint v, \bigint o, \bigint n, \bigint length, \bigint value) {
    \bigint place = placesIn(o, n);
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < n; at(l, at(o, k)) != length || at(v, at(o, k)) != value)
        ==> (\forall \bigint s; 0 <= s < i; at(l, s) != length || at(v, s) != value);
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { assert at(o, at(place, i)) == i; }
    return true;
  }

  // In a list of all the symbols by length, none is longer than the last.
  public normal_behavior
    requires isMessage(o, n, n);
    requires (\forall \bigint j, k; 0 <= j < k < n; at(o, j) != at(o, k) && at(l, at(o, j)) <= at(l, at(o, k)));
    ensures (\forall \bigint s; 0 <= s < n; at(l, s) <= at(l, at(o, n - 1)));
  model public static pure boolean lastIsLongest(\bigint l, \bigint o, \bigint n) {
    \bigint place = placesIn(o, n);
    maintaining 0 <= i <= n && (\forall \bigint s; 0 <= s < i; at(l, s) <= at(l, at(o, n - 1)));
    decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) { assert at(o, at(place, i)) == i; }
    return true;
  }

  // Writing the next symbol's digits keeps the digits equal to the encoding so far.
  public normal_behavior
    requires i >= 0 && isMessage(d, end, radix) && numeral(radix, d, 0, end) == encodedValue(radix, l, v, m, i);
    requires isMessage(word, length, radix) && length == at(l, at(m, i));
    requires numeral(radix, word, 0, length) == at(v, at(m, i));
    ensures isMessage(\result, end + length, radix) && sameMessage(\result, end, d, end);
    ensures (\forall \bigint k; end <= k < end + length; at(\result, k) == at(word, k - end));
    ensures numeral(radix, \result, 0, end + length) == encodedValue(radix, l, v, m, i + 1);
  model public static pure \bigint appendCodeword(\bigint radix, \bigint l, \bigint v, \bigint m, \bigint i,
      \bigint d, \bigint end, \bigint word, \bigint length) {
    unfoldEncodedValue(radix, l, v, m, i + 1);
    return join(radix, d, end, word, length);
  }

  // Reading a codeword keeps the encoding of the message so far equal to the digits read.
  public normal_behavior
    requires count >= 0 && start >= 0 && end >= start && end == start + at(l, s);
    requires encodedLength(l, m, count) == start && encodedValue(radix, l, v, m, count) == numeral(radix, d, 0, start);
    requires at(v, s) == numeral(radix, d, start, end);
    ensures at(\result, count) == s && sameMessage(\result, count, m, count);
    ensures encodedLength(l, \result, count + 1) == end;
    ensures encodedValue(radix, l, v, \result, count + 1) == numeral(radix, d, 0, end);
  model public static pure \bigint readCodeword(\bigint radix, \bigint l, \bigint v, \bigint m, \bigint count,
      \bigint d, \bigint start, \bigint end, \bigint s) {
    \bigint longer = put(m, count, s);
    sameEncoding(radix, l, v, longer, m, count); splitNumeral(radix, d, 0, start, end);
    unfoldEncodedLength(l, longer, count + 1); unfoldEncodedValue(radix, l, v, longer, count + 1);
    return longer;
  }

  // If the digits spell the encoding of a message, each symbol's codeword stands in its place.
  public normal_behavior
    requires isCode(radix, l, v, n) && isMessage(m, count, n) && 0 <= i < count && isMessage(d, size, radix);
    requires encodedLength(l, m, count) == size && encodedValue(radix, l, v, m, count) == numeral(radix, d, 0, size);
    ensures encodedLength(l, m, i) + at(l, at(m, i)) <= size;
    ensures at(v, at(m, i)) == numeral(radix, d, encodedLength(l, m, i), encodedLength(l, m, i) + at(l, at(m, i)));
  model public static pure boolean codewordInPlace(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint m, \bigint i, \bigint count, \bigint d, \bigint size) {
    partIsSpelled(radix, l, v, n, m, i, count, d, size); partIsSpelled(radix, l, v, n, m, i + 1, count, d, size);
    unfoldEncodedLength(l, m, i + 1); unfoldEncodedValue(radix, l, v, m, i + 1);
    splitNumeral(radix, d, 0, encodedLength(l, m, i), encodedLength(l, m, i + 1));
    return true;
  }

  // The first digits of a word are a prefix of it.
  public normal_behavior
    requires radix >= 1 && isMessage(d, size, radix) && 0 <= cut <= size;
    ensures isPrefix(radix, cut, numeral(radix, d, 0, cut), size, numeral(radix, d, 0, size));
  model public static pure boolean firstDigitsArePrefix(\bigint radix, \bigint d, \bigint cut, \bigint size) {
    splitNumeral(radix, d, 0, cut, size); numeralFits(radix, d, cut, size);
    headIsPrefix(radix, cut, numeral(radix, d, 0, cut), size - cut, numeral(radix, d, cut, size));
    return true;
  }

  // If the digits spell the encoding of a message, their start spells that of any first part of it.
  public normal_behavior
    requires isCode(radix, l, v, n) && isMessage(m, count, n) && 0 <= part <= count && isMessage(d, size, radix);
    requires encodedLength(l, m, count) == size && encodedValue(radix, l, v, m, count) == numeral(radix, d, 0, size);
    ensures 0 <= encodedLength(l, m, part) <= size;
    ensures encodedValue(radix, l, v, m, part) == numeral(radix, d, 0, encodedLength(l, m, part));
  model public static pure boolean partIsSpelled(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint m, \bigint part, \bigint count, \bigint d, \bigint size) {
    \bigint cut = encodedLength(l, m, part);
    \bigint head = encodedValue(radix, l, v, m, part);
    \bigint whole = numeral(radix, d, 0, size);
    unfoldEncodedLength(l, m, 0); encodingGrows(l, n, m, 0, part); encodingGrows(l, n, m, part, count);
    prefixOfSameLength(radix, size, whole, whole); partStartsWord(radix, l, v, n, m, part, count, size, whole);
    firstDigitsArePrefix(radix, d, cut, size);
    prefixesAgree(radix, cut, head, cut, numeral(radix, d, 0, cut), size, whole);
    prefixOfSameLength(radix, cut, head, numeral(radix, d, 0, cut));
    return true;
  }
  @*/
}
