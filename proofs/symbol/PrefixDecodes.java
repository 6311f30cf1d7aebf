package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Decoder;
model import org.noiseless.core.Encoder;
model import static proofs.lemmas.WordPrefixes.*;
model import static proofs.symbol.lemmas.CodingSteps.*;
model import static proofs.lemmas.MessageEncodings.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.SequentialCoding.*;
@*/

/**
 * A prefix-free code is uniquely decipherable, and the shipped decoder inverts the shipped encoder.
 */
public final class PrefixDecodes {
  private PrefixDecodes() {}

  /*@
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    ensures decipherable(radix, l, v, n);
  model public static pure boolean theoremDecipherable(\bigint radix, \bigint l, \bigint v, \bigint n) {
    prefixFreeIsDecipherable(radix, l, v, n);
    return true;
  }

  // If the digits are the encoding of the message m, whatever the sequential decoder reads from them is m.
  public normal_behavior
    requires isCode(radix, l, v, n) && prefixFree(radix, l, v, n) && isMessage(m, count, n);
    requires isEncoding(radix, l, v, m, count, d, size) && isDecoding(radix, l, v, n, r, read, d, size);
    ensures sameMessage(r, read, m, count);
  model public static pure boolean theoremRoundTrip(\bigint radix, \bigint l, \bigint v, \bigint n,
      \bigint m, \bigint count, \bigint d, \bigint size, \bigint r, \bigint read) {
    \bigint whole = numeral(radix, d, 0, size);
    \bigint end = encodedLength(l, r, read);
    \bigint common = read <= count ? read : count;
    unfoldEncodedLength(l, r, 0); encodingGrows(l, n, r, 0, read); encodingGrows(l, n, r, common, read);
    firstDigitsArePrefix(radix, d, end, size); partStartsWord(radix, l, v, n, r, common, read, size, whole);
    prefixOfSameLength(radix, size, whole, whole); partStartsWord(radix, l, v, n, m, common, count, size, whole);
    parsesAgree(radix, l, v, n, r, m, common, size, whole);
    if (read < count) codewordInPlace(radix, l, v, n, m, read, count, d, size);
    return true;
  }

  // The order is any that the checker accepts. The result is the decoding of the message's encoding.
  public normal_behavior
    requires \nonnullelements(values);
    old \bigint l = snapshot(lengths);
    old \bigint v = snapshot(values);
    old \bigint m = snapshot(message);
    old int n = lengths.length;
    requires n >= 1 && values.length == n && isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
    requires order.length == n && isMessage(snapshot(order), n, n) && Decoder.isSorted(lengths, values, order);
    requires isMessage(m, message.length, n) && encodedLength(l, m, message.length) <= Integer.MAX_VALUE;
    ensures sameMessage(snapshot(\result), \result.length, m, message.length);
  model public static pure int[] shippedRoundTrip(
      int[] lengths, BigInteger[] values, int radix, int[] order, int[] message) {
    \bigint l = snapshot(lengths);
    int[] digits = Encoder.encode(lengths, values, radix, message);
    int[] decoded = Decoder.decode(lengths, values, radix, order, digits);
    theoremRoundTrip(radix, l, snapshot(values), lengths.length, snapshot(message), message.length,
        snapshot(digits), digits.length, snapshot(decoded), decoded.length);
    return decoded;
  }

  // The binary code 0, 10, 11 meets the hypotheses, with the message 0, 1, 2.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    int[] lengths = new int[3];
    lengths[0] = 1; lengths[1] = 2; lengths[2] = 2;
    BigInteger[] values = new BigInteger[3];
    values[0] = BigInteger.valueOf(0); values[1] = BigInteger.valueOf(2); values[2] = BigInteger.valueOf(3);
    int[] symbols = new int[3];
    symbols[1] = 1; symbols[2] = 2;
    \bigint l = snapshot(lengths);
    theoremDecipherable(2, l, sampleCode(l), 3);
    encodingAtMost(l, 3, 2, snapshot(symbols), 3);
    shippedRoundTrip(lengths, values, 2, symbols, symbols);
    return true;
  }
  @*/
}
