package proofs.symbol;

/*@
model import java.math.BigInteger;
model import org.noiseless.core.Canonical;
model import static proofs.symbol.lemmas.CanonicalValues.*;
model import static spec.CanonicalCodes.*;
model import static spec.Codes.*;
model import static spec.Sequences.*;
model import static spec.Shares.*;
model import static spec.Sums.*;
@*/

/** For lengths that satisfy Kraft's inequality, the canonical code is prefix-free. */
public final class KraftConverse {
  private KraftConverse() {}

  /*@
  // The canonical values fit their lengths, and no word starts another.
  public normal_behavior
    requires radix >= 2 && allPositive(l, n) && kraft(radix, l, n) <= 1 && isCanonical(radix, l, v, n);
    ensures isCode(radix, l, v, n) && prefixFree(radix, l, v, n);
  model public static pure boolean theoremCanonical(\bigint radix, \bigint l, \bigint v, \bigint n) {
    canonicalIsPrefixFree(radix, l, v, n);
    return true;
  }

  // So any lengths with a Kraft sum of at most 1 have a prefix-free code. The result gives its values.
  public normal_behavior
    requires radix >= 2 && allPositive(l, n) && kraft(radix, l, n) <= 1;
    ensures isCode(radix, l, \result, n) && prefixFree(radix, l, \result, n);
  model public static pure \bigint theorem(\bigint radix, \bigint l, \bigint n) {
    \bigint v = canonicalValues(radix, l, n);
    theoremCanonical(radix, l, v, n);
    return v;
  }

  // The result gives the values that Canonical.assign and Canonical.value find.
  public normal_behavior
    old \bigint l = snapshot(lengths);
    old int n = lengths.length;
    requires radix >= 2 && 0 <= longest < Integer.MAX_VALUE && (\forall int k; 0 <= k < n; 1 <= lengths[k] <= longest);
    requires kraft(radix, l, n) <= 1;
    ensures isCanonical(radix, l, \result, n) && isCode(radix, l, \result, n) && prefixFree(radix, l, \result, n);
  model public static pure \bigint shippedValues(int[] lengths, int longest, int radix) {
    \bigint l = snapshot(lengths);
    int n = lengths.length;
    int[] ranks = new int[n];
    BigInteger[] firsts = Canonical.assign(lengths, longest, radix, ranks);
    \bigint v = 0;
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < i;
        at(v, k) == firstValue(radix, l, at(l, k), n) + countOfLength(l, at(l, k), k));
    decreases n - i;
    for (int i = 0; i < n; i++) v = put(v, i, Canonical.value(firsts[lengths[i]], ranks[i]).value);
    theoremCanonical(radix, l, v, n);
    return v;
  }

  // The same for Canonical.shortValue, which the library runs when every word of the longest length fits a long.
  public normal_behavior
    old \bigint l = snapshot(lengths);
    old int n = lengths.length;
    requires radix >= 2 && 0 <= longest < Integer.MAX_VALUE && (\forall int k; 0 <= k < n; 1 <= lengths[k] <= longest);
    requires kraft(radix, l, n) <= 1 && power(radix, longest) - 1 <= Long.MAX_VALUE;
    ensures isCanonical(radix, l, \result, n) && isCode(radix, l, \result, n) && prefixFree(radix, l, \result, n);
  model public static pure \bigint shippedShortValues(int[] lengths, int longest, int radix) {
    \bigint l = snapshot(lengths);
    int n = lengths.length;
    int[] ranks = new int[n];
    BigInteger[] firsts = Canonical.assign(lengths, longest, radix, ranks);
    \bigint v = 0;
    maintaining 0 <= i <= n;
    maintaining (\forall \bigint k; 0 <= k < i;
        at(v, k) == firstValue(radix, l, at(l, k), n) + countOfLength(l, at(l, k), k));
    decreases n - i;
    for (int i = 0; i < n; i++) {
      partsOfValueFit(radix, l, n, i, longest);
      v = put(v, i, Canonical.shortValue(firsts[lengths[i]].longValue(), ranks[i]));
    }
    theoremCanonical(radix, l, v, n);
    return v;
  }

  // The binary lengths 1, 2, 2 meet the hypotheses.
  public normal_behavior
    ensures true;
  model public static pure boolean instanceThreeWords() {
    int[] lengths = new int[3];
    lengths[0] = 1; lengths[1] = 2; lengths[2] = 2;
    \bigint l = snapshot(lengths);
    unfoldWidth(2, 0); unfoldWidth(2, 1); unfoldWidth(2, 2); unfoldPower(2, 0); unfoldPower(2, 1); unfoldPower(2, 2);
    unfoldKraft(2, l, 0); unfoldKraft(2, l, 1); unfoldKraft(2, l, 2); unfoldKraft(2, l, 3);
    theorem(2, l, 3);
    shippedValues(lengths, 2, 2);
    shippedShortValues(lengths, 2, 2);
    return true;
  }
  @*/
}
