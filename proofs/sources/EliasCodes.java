package proofs.sources;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Elias;
model import static proofs.lemmas.DigitStrings.*;
model import static proofs.lemmas.Powers.*;
model import static proofs.sources.lemmas.BinaryNumerals.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Sums.*;
@*/

/**
 * Gamma and delta have the stated lengths, decode back and are prefix-free. The bound on n is that
 * of Java's arrays: integers of up to 500 million bits.
 */
public final class EliasCodes {
  private EliasCodes() {}

  /*@
  // With log the floor of log2(n), the gamma codeword has 2 log + 1 bits.
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000) && log >= 0 && power(2, log) <= n.value < power(2, log + 1);
    ensures \result == 2 * log + 1;
  model public static pure int theoremGammaLength(BigInteger n, \bigint log) {
    floorLogIsUnique(n.value, log);
    return Elias.gamma(n).length;
  }

  // With logOfSize the floor of log2(log + 1), the delta codeword has log + 2 logOfSize + 1 bits.
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000) && log >= 0 && power(2, log) <= n.value < power(2, log + 1);
    requires logOfSize >= 0 && power(2, logOfSize) <= log + 1 < power(2, logOfSize + 1);
    ensures \result == log + 2 * logOfSize + 1;
  model public static pure int theoremDeltaLength(BigInteger n, \bigint log, \bigint logOfSize) {
    floorLogIsUnique(n.value, log); floorLogIsUnique(log + 1, logOfSize);
    return Elias.delta(n).length;
  }

  // The bits of the word stand among the others, starting at from.
  public normal_behavior
    requires from >= 0;
    ensures \result == (from + word.length <= bits.length
        && (\forall \bigint k; from <= k < from + word.length; bits[k] == word[k - from]));
  model public static pure boolean standsAt(int[] word, int[] bits, int from) {
    ghost boolean stands = from + word.length <= bits.length
        && (\forall \bigint k; from <= k && k < from + word.length; bits[k] == word[k - from]);
    return stands;
  }

  // Wherever the gamma codeword of n stands, the decoder finds its end and returns n.
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000) && from >= 0 && isMessage(snapshot(bits), bits.length, 2);
    ensures \result;
  model public static pure boolean theoremGammaDecodes(BigInteger n, int[] bits, int from) {
    int[] word = Elias.gamma(n);
    if (!standsAt(word, bits, from)) return true;
    sameNumeral(2, snapshot(bits), from, snapshot(word), 0, word.length);
    gammaIsFound(snapshot(bits), from, bits.length, floorLogOf(n.value));
    int end = Elias.gammaEnd(bits, from);
    return end == from + word.length && Elias.value(bits, from, end).value == n.value;
  }

  // The same for delta.
  public normal_behavior
    requires 1 <= n.value < power(2, 500000000) && from >= 0 && isMessage(snapshot(bits), bits.length, 2);
    requires bits.length <= 1000000000;
    ensures \result;
  model public static pure boolean theoremDeltaDecodes(BigInteger n, int[] bits, int from) {
    int[] word = Elias.delta(n);
    if (!standsAt(word, bits, from)) return true;
    \bigint log = floorLogOf(n.value);
    sameNumeral(2, snapshot(bits), from, snapshot(word), 0, word.length);
    deltaIsFound(snapshot(bits), from, from + word.length - log, bits.length, log, n.value);
    int end = Elias.deltaEnd(bits, from);
    return end == from + word.length && Elias.deltaValue(bits, from, end).value == n.value;
  }

  // The gamma codeword of n starts with that of m only if m is n.
  public normal_behavior
    requires 1 <= m.value < power(2, 500000000) && 1 <= n.value < power(2, 500000000);
    ensures \result ==> m.value == n.value;
  model public static pure boolean theoremGammaIsPrefixFree(BigInteger m, BigInteger n) {
    int[] word = Elias.gamma(m);
    \bigint first = snapshot(word);
    int[] bits = Elias.gamma(n);
    if (!standsAt(word, bits, 0)) return false;
    sameNumeral(2, snapshot(bits), 0, first, 0, word.length);
    gammaIsFound(snapshot(bits), 0, bits.length, floorLogOf(m.value));
    gammaIsFound(snapshot(bits), 0, bits.length, floorLogOf(n.value));
    return true;
  }

  // The same for delta.
  public normal_behavior
    requires 1 <= m.value < power(2, 500000000) && 1 <= n.value < power(2, 500000000);
    ensures \result ==> m.value == n.value;
  model public static pure boolean theoremDeltaIsPrefixFree(BigInteger m, BigInteger n) {
    int[] word = Elias.delta(m);
    \bigint first = snapshot(word);
    int[] bits = Elias.delta(n);
    if (!standsAt(word, bits, 0)) return false;
    sameNumeral(2, snapshot(bits), 0, first, 0, word.length);
    deltaIsFound(snapshot(bits), 0, word.length - floorLogOf(m.value), bits.length, floorLogOf(m.value), m.value);
    deltaIsFound(snapshot(bits), 0, bits.length - floorLogOf(n.value), bits.length, floorLogOf(n.value), n.value);
    return true;
  }

  public normal_behavior
    ensures true;
  model public static pure void instanceOfFive() {
    BigInteger five = BigInteger.valueOf(5);
    unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2); unfoldPower(2, 3); powerGrows(2, 3, 500000000);
    theoremGammaLength(five, 2);
    theoremDeltaLength(five, 2, 1);
    theoremGammaDecodes(five, Elias.gamma(five), 0);
    theoremDeltaDecodes(five, Elias.delta(five), 0);
    theoremGammaIsPrefixFree(five, five);
    theoremDeltaIsPrefixFree(five, five);
  }
  @*/
}
