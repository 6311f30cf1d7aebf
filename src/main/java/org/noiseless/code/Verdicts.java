package org.noiseless.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.noiseless.core.Certificates;
import org.noiseless.core.TableAudit;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Limits;

/**
 * The verdicts on a code or on its lengths. Each comes from {@link TableAudit}, whose contract says
 * "exactly when". Safe to share between threads.
 *
 * <p>Every method throws {@link IllegalStateException} if the verified code rejects what a search
 * found, which is a fault in this library.
 */
public final class Verdicts {
  private static final int NO_LIMIT = 0;

  private final int[] lengths;
  private final int radix;
  private final Optional<Codebook> code;

  // Any call gives the same answers but for optimality, so one with weights saves one without.
  private volatile @Nullable Answer known;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Answer(int[] flags, int[] clash, int[] first, int[] second, Basis basis) {
    boolean says(int verdict) {
      return flags[verdict] == TableAudit.YES;
    }
  }

  private Verdicts(int[] lengths, int radix, Optional<Codebook> code) {
    this.lengths = lengths;
    this.radix = radix;
    this.code = code;
  }

  /** Returns the verdicts on a code. */
  public static Verdicts of(Codebook code) {
    return new Verdicts(code.lengths(), code.radix(), Optional.of(code));
  }

  /**
   * Returns the verdicts on lengths alone. A length of 0 fills the whole tree, so leave out unused
   * symbols.
   *
   * @throws IllegalArgumentException if the radix, a length or their number is outside {@link
   *     Limits}
   */
  public static Verdicts ofLengths(int[] lengths, int radix) {
    int[] own = lengths.clone();
    Limits.checkSymbols(own.length);
    for (int length : own) {
      Codebook.checkLength(length, 0);
    }
    return new Verdicts(own, Limits.checkRadix(radix), Optional.empty());
  }

  /** Tells whether the Kraft sum is at most 1. */
  public boolean isFeasible() {
    return answer().says(TableAudit.FEASIBLE);
  }

  /** Tells whether it is exactly 1. */
  public boolean isComplete() {
    return answer().says(TableAudit.COMPLETE);
  }

  /** Tells whether no codeword starts another; empty for feasible lengths without codewords. */
  public Optional<Boolean> isPrefixFree() {
    return ofCodewords(TableAudit.PREFIX_FREE);
  }

  /** Tells whether no two messages share an encoding; empty as for {@link #isPrefixFree}. */
  public Optional<Boolean> isUniquelyDecipherable() {
    return ofCodewords(TableAudit.DECIPHERABLE);
  }

  /** Returns two symbols of which one's codeword starts the other's, if there are any. */
  public Optional<Codebook.PrefixClash> prefixClash() {
    return Optional.of(answer().clash())
        .filter(pair -> pair.length != 0)
        .map(pair -> new Codebook.PrefixClash(pair[0], pair[1]));
  }

  /** Returns two messages with one encoding, if there are any. */
  public Optional<Code.Ambiguity<Integer>> ambiguity() {
    Answer answer = answer();
    return isUniquelyDecipherable().orElse(true) || code.isEmpty()
        ? Optional.empty()
        : Optional.of(new Code.Ambiguity<>(boxed(answer.first()), boxed(answer.second())));
  }

  /**
   * Tells whether the code is decipherable, keeps to any limit on length, and costs no more than
   * any other such code. No code with a length of 0 is optimal.
   *
   * @param weights one for each codeword
   * @throws IllegalArgumentException if their number is another, or as {@link
   *     OptimalLengths#limited(BigInteger[], int, int)} does
   */
  public boolean isOptimal(BigInteger[] weights, OptionalInt maxLength) {
    if (weights.length != lengths.length) {
      throw new IllegalArgumentException(
          lengths.length + " codewords have " + weights.length + " weights");
    }
    BigInteger[] own = weights.clone();
    OptimalLengths.check(own, radix, maxLength);
    return ask(own, maxLength.orElse(NO_LIMIT), OptimalLengths.hint(own)).says(TableAudit.OPTIMAL);
  }

  /** Returns what these verdicts rest on. */
  public Basis basis() {
    return answer().basis();
  }

  /** By McMillan's theorem, no code with lengths that are not feasible is decipherable. */
  private Optional<Boolean> ofCodewords(int verdict) {
    if (code.isPresent()) {
      return Optional.of(answer().says(verdict));
    }
    return isFeasible() ? Optional.empty() : Optional.of(false);
  }

  private Answer answer() {
    Answer answer = known;
    return answer != null ? answer : ask(new BigInteger[0], NO_LIMIT, new int[0]);
  }

  private Answer ask(BigInteger[] weights, int limit, int[] hint) {
    int[][] parts = new int[Certificates.PARTS][0];
    int[] flags;
    if (code.isPresent()) {
      Certificate found = new Certificate(code.get());
      BigInteger[] values = code.get().freshValues();
      parts = found.parts();
      flags =
          TableAudit.ofCode(found.digits(), lengths, values, radix, parts, weights, limit, hint);
    } else {
      flags = TableAudit.ofLengths(lengths, radix, weights, limit, hint);
    }
    Answer answer =
        new Answer(
            flags,
            parts[Certificates.CLASH],
            parts[Certificates.FIRST],
            parts[Certificates.SECOND],
            Basis.confirm(flags.length != 0, "what the searches found about the codewords"));
    known = answer;
    return answer;
  }

  private static List<Integer> boxed(int[] message) {
    return Arrays.stream(message).boxed().toList();
  }
}
