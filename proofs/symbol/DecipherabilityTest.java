package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.DanglingSuffixes;
model import org.noiseless.core.Encoder;
model import org.noiseless.core.Readings;
model import static proofs.symbol.lemmas.LeadLists.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static proofs.symbol.lemmas.Overhangs.*;
model import static spec.Codes.*;
model import static spec.Dangling.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
model import static spec.Sums.*;
@*/

/**
 * Sardinas and Patterson's test decides unique decipherability, verified checkers confirm either
 * answer, and a decipherable code can be decoded whether or not it is prefix-free.
 */
public final class DecipherabilityTest {
  private DecipherabilityTest() {}

  /*@
  // A set that is closed under the rules and lacks the empty word shows that the code is decipherable.
  public normal_behavior
    requires isCode(radix, l, v, n);
    requires closedUnderRules(radix, l, v, n, lengths, values, size) && lacksEmptyWord(lengths, values, size);
    ensures decipherable(radix, l, v, n);
  model public static pure boolean theoremClosedSet(
      \bigint radix, \bigint l, \bigint v, \bigint n, \bigint lengths, \bigint values, \bigint size) {
    closedSetShowsDecipherable(radix, l, v, n, lengths, values, size);
    return true;
  }

  // The rules close within the finitely many suffixes of codewords, and without the empty word
  // exactly when the code is decipherable.
  public normal_behavior
    requires isCode(radix, l, v, n);
    ensures (\exists \bigint lengths, values, size; 0 <= size <= sum(l, n) + n;
        closedUnderRules(radix, l, v, n, lengths, values, size) && areSuffixes(radix, l, v, n, lengths, values, size)
            && lacksEmptyWord(lengths, values, size) == decipherable(radix, l, v, n));
  model public static pure boolean theoremDecides(\bigint radix, \bigint l, \bigint v, \bigint n) {
    someListDecides(radix, l, v, n);
    return true;
  }

  // Under a decipherable code, any reading of the digits is the message that was sent.
  public normal_behavior
    requires decipherable(radix, l, v, n);
    requires isMessage(sent, countSent, n) && isEncoding(radix, l, v, sent, countSent, d, length);
    requires isMessage(read, countRead, n) && isEncoding(radix, l, v, read, countRead, d, length);
    ensures sameMessage(read, countRead, sent, countSent);
  model public static pure boolean theoremDecoding(\bigint radix, \bigint l, \bigint v, \bigint n, \bigint d,
      \bigint length, \bigint sent, \bigint countSent, \bigint read, \bigint countRead) {
    unfoldDecipherable(radix, l, v, n);
    return true;
  }

  // "Yes": whatever certificate the checker accepts, the code is decipherable and passes the test.
  public normal_behavior
    requires codewords.length == codeLengths.length && \nonnullelements(codewords);
    old \bigint l = snapshot(codeLengths); old \bigint v = snapshot(codewords); old int n = codeLengths.length;
    requires isCode(radix, l, v, n);
    ensures \result ==> decipherable(radix, l, v, n) && (\exists \bigint lengths, values, size;
        closedUnderRules(radix, l, v, n, lengths, values, size); lacksEmptyWord(lengths, values, size));
  model public static pure boolean shippedYes(int[] codeLengths, BigInteger[] codewords, int radix, int[] order,
      int[] text, int[] starts, int[] ends, int[] links, int[] members) {
    theoremDecides(radix, snapshot(codeLengths), snapshot(codewords), codeLengths.length);
    return DanglingSuffixes.showDecipherable(codeLengths, codewords, radix, order, text, starts, ends, links, members);
  }

  // "No": whatever two messages the checker accepts, the code is ambiguous and fails the test.
  public normal_behavior
    requires codewords.length == codeLengths.length && \nonnullelements(codewords);
    old \bigint l = snapshot(codeLengths); old \bigint v = snapshot(codewords); old int n = codeLengths.length;
    old \bigint a = snapshot(first); old \bigint b = snapshot(second);
    requires isCode(radix, l, v, n);
    requires isMessage(a, first.length, n) && encodedLength(l, a, first.length) <= Integer.MAX_VALUE;
    requires isMessage(b, second.length, n) && encodedLength(l, b, second.length) <= Integer.MAX_VALUE;
    ensures \result ==> !decipherable(radix, l, v, n);
    ensures \result && closedUnderRules(radix, l, v, n, lengths, values, size)
        ==> !lacksEmptyWord(lengths, values, size);
  model public static pure boolean shippedNo(int[] codeLengths, BigInteger[] codewords, int radix, int[] first,
      int[] second, \bigint lengths, \bigint values, \bigint size) {
    \bigint l = snapshot(codeLengths);
    \bigint v = snapshot(codewords);
    int n = codeLengths.length;
    if (closedUnderRules(radix, l, v, n, lengths, values, size) && lacksEmptyWord(lengths, values, size)) {
      theoremClosedSet(radix, l, v, n, lengths, values, size);
    }
    return Encoder.isAmbiguity(codeLengths, codewords, radix, first, second);
  }

  // Decoding: of all that a decoder might read from the encoder's digits, the checker accepts just what was sent.
  public normal_behavior
    requires codewords.length == codeLengths.length && \nonnullelements(codewords);
    old \bigint l = snapshot(codeLengths); old \bigint v = snapshot(codewords); old int n = codeLengths.length;
    old \bigint m = snapshot(sent); old \bigint r = snapshot(read);
    requires isCode(radix, l, v, n) && decipherable(radix, l, v, n);
    requires isMessage(m, sent.length, n) && encodedLength(l, m, sent.length) <= Integer.MAX_VALUE;
    ensures \result == sameMessage(r, read.length, m, sent.length);
  model public static pure boolean shippedDecoding(
      int[] codeLengths, BigInteger[] codewords, int radix, int[] sent, int[] read) {
    \bigint l = snapshot(codeLengths);
    \bigint v = snapshot(codewords);
    \bigint m = snapshot(sent);
    \bigint r = snapshot(read);
    int[] digits = Encoder.encode(codeLengths, codewords, radix, sent);
    boolean accepted = Readings.isReading(codeLengths, codewords, radix, digits, read);
    if (accepted) {
      theoremDecoding(radix, l, v, codeLengths.length, snapshot(digits), digits.length, m, sent.length, r, read.length);
    }
    if (sameMessage(r, read.length, m, sent.length)) sameEncoding(radix, l, v, r, m, sent.length);
    return accepted;
  }

  // The binary code 0, 01 is not prefix-free. Its one dangling suffix is 1.
  public normal_behavior
    requires at(l, 0) == 1 && at(v, 0) == 0 && at(l, 1) == 2 && at(v, 1) == 1;
    requires at(lengths, 0) == 1 && at(values, 0) == 1;
    ensures isCode(2, l, v, 2) && closedUnderRules(2, l, v, 2, lengths, values, 1);
    ensures lacksEmptyWord(lengths, values, 1);
  model public static pure boolean sampleSetIsClosed(\bigint l, \bigint v, \bigint lengths, \bigint values) {
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldSuffix(2, 1, 1);
    unfoldListed(lengths, values, 1, 1, 1); unfoldListed(lengths, values, 1, 0, 0);
    unfoldHoldsRest(2, lengths, values, 1, 1, 0, 2, 1);
    unfoldIsPrefix(2, 2, 1, 1, 0); unfoldHoldsRest(2, lengths, values, 1, 2, 1, 1, 0);
    unfoldIsPrefix(2, 1, 0, 1, 1); unfoldHoldsRest(2, lengths, values, 1, 1, 0, 1, 1);
    unfoldIsPrefix(2, 2, 1, 1, 1); unfoldHoldsRest(2, lengths, values, 1, 2, 1, 1, 1);
    unfoldIsPrefix(2, 1, 1, 1, 0); unfoldHoldsRest(2, lengths, values, 1, 1, 1, 1, 0);
    unfoldIsPrefix(2, 1, 1, 2, 1); unfoldHoldsRest(2, lengths, values, 1, 1, 1, 2, 1);
    unfoldClosedUnderRules(2, l, v, 2, lengths, values, 1);
    return true;
  }

  // That code meets the hypotheses, with the digit 0 read as the symbol 0.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceNeedsLookahead() {
    \bigint l = put(put(0, 0, 1), 1, 2);
    \bigint v = put(put(0, 0, 0), 1, 1);
    \bigint one = put(0, 0, 1);
    \bigint zero = put(0, 0, 0);
    sampleSetIsClosed(l, v, one, one);
    theoremClosedSet(2, l, v, 2, one, one, 1);
    theoremDecides(2, l, v, 2);
    unfoldEncodedLength(l, zero, 0); unfoldEncodedValue(2, l, v, zero, 0); unfoldNumeral(2, zero, 0, 0);
    unfoldEncodedLength(l, zero, 1); unfoldEncodedValue(2, l, v, zero, 1); unfoldNumeral(2, zero, 0, 1);
    theoremDecoding(2, l, v, 2, zero, 1, zero, 1, zero, 1);
    return true;
  }

  // So does the same code in arrays, with the message 0, 1. The checkers take any certificate.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceInArrays() {
    int[] codeLengths = new int[2];
    codeLengths[0] = 1; codeLengths[1] = 2;
    BigInteger[] codewords = new BigInteger[2];
    codewords[0] = BigInteger.valueOf(0); codewords[1] = BigInteger.valueOf(1);
    int[] symbols = new int[2];
    symbols[1] = 1;
    \bigint l = snapshot(codeLengths);
    \bigint one = put(0, 0, 1);
    sampleSetIsClosed(l, snapshot(codewords), one, one);
    theoremClosedSet(2, l, snapshot(codewords), 2, one, one, 1);
    encodingAtMost(l, 2, 2, snapshot(symbols), 2);
    shippedYes(codeLengths, codewords, 2, symbols, symbols, symbols, symbols, symbols, symbols);
    shippedNo(codeLengths, codewords, 2, symbols, symbols, one, one, 1);
    shippedDecoding(codeLengths, codewords, 2, symbols, symbols);
    return true;
  }
  @*/
}
