package org.noiseless.audit;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.noiseless.code.Code;
import org.noiseless.code.Codebook;
import org.noiseless.code.ShannonLengths;
import org.noiseless.code.Verdicts;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;
import org.noiseless.source.Distribution;

/**
 * The verdicts on a code, or on its lengths alone, that need no weights. Each "no" has a witness.
 * {@link #against} adds the verdicts on cost.
 *
 * <pre>{@code
 * Audit<String> audit = Audit.of(Code.of(Map.of("a", "0", "b", "1", "c", "01"), 2));
 * audit.isUniquelyDecipherable(); // Optional[false]
 * audit.ambiguity();              // a b, and c
 * }</pre>
 *
 * @param <S> the symbol type
 */
public final class Audit<S> {
  private final Alphabet<S> coded;
  private final int[] lengths;
  private final int radix;
  private final Optional<Code<S>> code;
  private final Verdicts verdicts;
  private final Rational kraftSum;

  /**
   * The first length at which the codewords outnumber the places that shorter ones leave.
   *
   * @param length that length
   * @param codewords how many codewords have it
   * @param places how many words of that length extend no shorter codeword of a prefix-free code
   */
  public record Overflow(int length, int codewords, int places) {}

  private Audit(Alphabet<S> coded, int[] lengths, int radix, Optional<Code<S>> code) {
    this.coded = coded;
    this.lengths = lengths;
    this.radix = radix;
    this.code = code;
    kraftSum = Codebook.kraftSum(lengths, radix);
    verdicts =
        code.map(known -> Verdicts.of(known.codebook()))
            .orElseGet(() -> Verdicts.ofLengths(lengths, radix));
  }

  /** Audits a code. */
  public static <S> Audit<S> of(Code<S> code) {
    return new Audit<>(code.alphabet(), code.lengths(), code.radix(), Optional.of(code));
  }

  /**
   * Audits lengths alone. Length 0 means unused, except for a lone symbol: some implementations
   * spend no digits on it.
   *
   * @throws IllegalArgumentException if a symbol is repeated, a length is out of range, or none of
   *     several symbols has a codeword
   */
  public static <S> Audit<S> ofLengths(List<S> symbols, int[] lengths, int radix) {
    if (symbols.size() != lengths.length) {
      throw new IllegalArgumentException(
          symbols.size() + " symbols have " + lengths.length + " lengths");
    }
    int[] used =
        IntStream.range(0, lengths.length)
            .filter(i -> lengths[i] != 0 || lengths.length == 1)
            .toArray();
    if (used.length == 0) {
      throw new IllegalArgumentException("no symbol has a codeword");
    }
    return new Audit<>(
        Alphabet.of(
            used.length == lengths.length
                ? symbols
                : Arrays.stream(used).mapToObj(symbols::get).toList()),
        Arrays.stream(used).map(i -> lengths[i]).toArray(),
        Limits.checkRadix(radix),
        Optional.empty());
  }

  /** Compares the cost with that of the cheapest code for the same symbols. */
  public CostAudit<S> against(Distribution<S> source) {
    return new CostAudit<>(this, source, OptionalInt.empty());
  }

  /**
   * Compares the cost with that of the cheapest code that has no codeword longer than a limit.
   *
   * @throws IllegalArgumentException if no code can meet the limit
   */
  public CostAudit<S> against(Distribution<S> source, int maxLength) {
    return new CostAudit<>(this, source, OptionalInt.of(maxLength));
  }

  /** Returns the audited code; empty if only lengths were given. */
  public Optional<Code<S>> code() {
    return code;
  }

  /** Returns the symbols that have a codeword. */
  public List<S> symbols() {
    return coded.symbols();
  }

  /** Returns the number of different digits. */
  public int radix() {
    return radix;
  }

  /** Returns the length of a symbol's codeword, or 0 if it has none. */
  public int length(S symbol) {
    int index = coded.indexOf(symbol);
    return index == -1 ? 0 : lengths[index];
  }

  /** Returns the first of the symbols with the longest codeword. */
  public S longest() {
    int longest = 0;
    for (int i = 0; i < lengths.length; i++) {
      longest = lengths[i] > lengths[longest] ? i : longest;
    }
    return symbols().get(longest);
  }

  /** Returns the sum of radix^-length. */
  public Rational kraftSum() {
    return kraftSum;
  }

  /** Tells whether some decipherable code has these lengths: the Kraft sum is at most 1. */
  public boolean isFeasible() {
    return verdicts.isFeasible();
  }

  /** Tells whether the Kraft sum is exactly 1. */
  public boolean isComplete() {
    return verdicts.isComplete();
  }

  /** Tells whether no codeword starts another; empty for feasible lengths without codewords. */
  public Optional<Boolean> isPrefixFree() {
    return verdicts.isPrefixFree();
  }

  /** Tells whether no two messages share an encoding; empty as for {@link #isPrefixFree}. */
  public Optional<Boolean> isUniquelyDecipherable() {
    return verdicts.isUniquelyDecipherable();
  }

  /** Tells whether the code is decipherable or, of lengths alone, whether they are feasible. */
  public boolean isDecodable() {
    return isUniquelyDecipherable().orElse(true);
  }

  /** Returns two symbols of which one's codeword starts the other's, if there are any. */
  public Optional<Code.PrefixClash<S>> prefixClash() {
    return verdicts
        .prefixClash()
        .map(
            pair ->
                new Code.PrefixClash<>(
                    symbols().get(pair.prefix()), symbols().get(pair.extension())));
  }

  /** Returns two messages with one encoding, if there are any. */
  public Optional<Code.Ambiguity<S>> ambiguity() {
    return verdicts
        .ambiguity()
        .map(pair -> new Code.Ambiguity<>(named(pair.first()), named(pair.second())));
  }

  /** Returns what the Kraft sum and the verdicts rest on. */
  public Basis basis() {
    return verdicts.basis();
  }

  /** Returns where the lengths run out of room, if the Kraft sum is above 1. */
  public Optional<Overflow> overflow() {
    int[] counts = new int[length(longest()) + 1];
    Arrays.stream(lengths).forEach(length -> counts[length]++);
    long places = 1;
    for (int length = 0; length < counts.length; length++) {
      if (counts[length] > places) {
        return Optional.of(new Overflow(length, counts[length], (int) places));
      }
      // Once there is a place for every symbol, more places change nothing.
      places = Math.min(places - counts[length], lengths.length) * radix;
    }
    return Optional.empty();
  }

  /** Returns the least length at which one more codeword fits, if the Kraft sum is below 1. */
  public OptionalInt spareLength() {
    Rational slack = Rational.ONE.minus(kraftSum);
    if (slack.signum() != 1) {
      return OptionalInt.empty();
    }
    BigInteger[] shares = {slack.numerator(), slack.denominator().subtract(slack.numerator())};
    return OptionalInt.of(ShannonLengths.of(shares, radix)[0]);
  }

  /** Returns the length for each of these symbols, which are often the code's own. */
  int[] lengthsOf(Alphabet<S> alphabet) {
    return alphabet.equals(coded)
        ? lengths.clone()
        : alphabet.symbols().stream().mapToInt(this::length).toArray();
  }

  boolean hasCodeword(S symbol) {
    return coded.indexOf(symbol) != -1;
  }

  /** Tells whether the code is optimal. Each symbol with weight must have a codeword. */
  boolean isOptimal(Distribution<S> source, OptionalInt maxLength) {
    BigInteger[] given = source.integerWeights();
    BigInteger[] weights =
        source.alphabet().equals(coded)
            ? given
            : symbols().stream()
                .mapToInt(source.alphabet()::indexOf)
                .mapToObj(index -> index == -1 ? BigInteger.ZERO : given[index])
                .toArray(BigInteger[]::new);
    return verdicts.isOptimal(weights, maxLength);
  }

  private List<S> named(List<Integer> message) {
    return message.stream().map(symbols()::get).toList();
  }
}
