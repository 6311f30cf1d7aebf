package proofs.sources;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Elias;
model import static proofs.lemmas.Powers.*;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
model import static spec.Universal.*;
@*/

/** Gamma and delta have the stated lengths, decode back and are prefix-free. */
public final class EliasCodes {
  private EliasCodes() {}

  /*@
  // With log the floor of log2(n), and logOfSize that of log2(log + 1).
  public normal_behavior
    requires log >= 0 && power(2, log) <= n < power(2, log + 1);
    requires logOfSize >= 0 && power(2, logOfSize) <= log + 1 < power(2, logOfSize + 1);
    ensures isGamma(bits, from, end, n) ==> end - from == 2 * log + 1;
    ensures isDelta(bits, from, end, n) ==> end - from == log + 2 * logOfSize + 1;
  model public static pure boolean theoremLengths(
      \bigint bits, \bigint from, \bigint end, \bigint n, \bigint log, \bigint logOfSize) {
    powerIsPositive(2, log);
    binaryLogIsUnique(n, log); binaryLogIsUnique(log + 1, logOfSize);
    return true;
  }

  // Wherever a gamma codeword stands among size bits, its leading zeros tell where it ends.
  public normal_behavior
    requires isMessage(bits, size, 2) && 0 <= from && end <= size;
    requires isGamma(bits, from, end, n);
    ensures end == from + 2 * leadingZeros(bits, from, size) + 1;
  model public static pure boolean theoremGammaDecodes(
      \bigint bits, \bigint size, \bigint from, \bigint end, \bigint n) {
    gammaIsFound(bits, from, size, floorLogOf(n));
    return true;
  }

  // Those of a delta codeword tell where its head ends, and the head tells the rest.
  public normal_behavior
    requires isMessage(bits, size, 2) && 0 <= from && end <= size;
    requires isDelta(bits, from, end, n) && head == from + 2 * leadingZeros(bits, from, size) + 1;
    ensures head <= end && end == head + numeral(2, bits, from, head) - 1;
    ensures n == power(2, end - head) + numeral(2, bits, head, end);
  model public static pure boolean theoremDeltaDecodes(
      \bigint bits, \bigint size, \bigint from, \bigint end, \bigint n, \bigint head) {
    \bigint log = floorLogOf(n);
    theoremGammaDecodes(bits, size, from, end - log, log + 1);
    return true;
  }

  // If two codewords of one code start at the same place, they stand for the same number.
  public normal_behavior
    requires isMessage(bits, size, 2) && end <= size && otherEnd <= size;
    ensures isGamma(bits, 0, end, n) && isGamma(bits, 0, otherEnd, other) ==> n == other;
    ensures isDelta(bits, 0, end, n) && isDelta(bits, 0, otherEnd, other) ==> n == other;
  model public static pure boolean theoremPrefixFree(
      \bigint bits, \bigint size, \bigint end, \bigint n, \bigint otherEnd, \bigint other) {
    if (isGamma(bits, 0, end, n) && isGamma(bits, 0, otherEnd, other)) {
      theoremGammaDecodes(bits, size, 0, end, n);
      theoremGammaDecodes(bits, size, 0, otherEnd, other);
    }
    if (isDelta(bits, 0, end, n) && isDelta(bits, 0, otherEnd, other)) {
      theoremDeltaDecodes(bits, size, 0, end, n, 2 * leadingZeros(bits, 0, size) + 1);
      theoremDeltaDecodes(bits, size, 0, otherEnd, other, 2 * leadingZeros(bits, 0, size) + 1);
    }
    return true;
  }

  // The result is the shipped gamma codeword of n. The shipped decoder finds its end, and returns n.
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000);
    ensures isGamma(snapshot(\result), 0, \result.length, n.value);
    ensures \result.length == 2 * leadingZeros(snapshot(\result), 0, \result.length) + 1;
  model public static pure int[] shippedGamma(BigInteger n) {
    int[] bits = Elias.gamma(n);
    theoremGammaDecodes(snapshot(bits), bits.length, 0, bits.length, n.value);
    theoremPrefixFree(snapshot(bits), bits.length, bits.length, n.value, bits.length, n.value);
    int end = Elias.gammaEnd(bits, 0);
    assert end == bits.length;
    BigInteger decoded = Elias.value(bits, 0, end);
    assert decoded.value == n.value;
    return bits;
  }

  // The same for delta.
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000);
    ensures isDelta(snapshot(\result), 0, \result.length, n.value);
  model public static pure int[] shippedDelta(BigInteger n) {
    int[] bits = Elias.delta(n);
    floorLogOf(floorLogOf(n.value) + 1);
    \bigint word = snapshot(bits);
    theoremDeltaDecodes(word, bits.length, 0, bits.length, n.value, 2 * leadingZeros(word, 0, bits.length) + 1);
    if (bits.length <= 1000000000) {
      int end = Elias.deltaEnd(bits, 0);
      assert end == bits.length;
      BigInteger decoded = Elias.deltaValue(bits, 0, end);
      assert decoded.value == n.value;
    }
    return bits;
  }

  public normal_behavior
    ensures true;
  model public static pure boolean instanceOfFive() {
    BigInteger five = BigInteger.valueOf(5);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3); powerGrows(2, 3, 500000000);
    theoremLengths(0, 0, 5, 5, 2, 1);
    shippedGamma(five);
    shippedDelta(five);
    \bigint bits = snapshot(Elias.delta(five));
    binaryLogIsUnique(5, 2); binaryLogIsUnique(3, 1);
    theoremDeltaDecodes(bits, 5, 0, 5, 5, 2 * leadingZeros(bits, 0, 5) + 1);
    return true;
  }
  @*/
}
