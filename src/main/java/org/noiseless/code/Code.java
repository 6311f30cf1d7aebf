package org.noiseless.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;
import org.noiseless.source.Distribution;

/**
 * A codeword for each of some symbols. Immutable.
 *
 * <pre>{@code
 * Distribution<String> weather = Distribution.ofCounts(List.of("sun", "rain", "snow"), 2, 1, 1);
 * Code<String> code = Code.huffman(weather);
 * code.encode(List.of("snow", "sun")); // "110"
 * code.meanLength(weather);            // 3/2
 * }</pre>
 *
 * <p>The codes built from a distribution leave out its symbols of weight zero, and give a lone
 * symbol a codeword all the same. Bad input is an {@link IllegalArgumentException} that names the
 * cause.
 *
 * @param <S> the symbol type
 */
public final class Code<S> {
  private final Alphabet<S> alphabet;
  private final Codebook codebook;

  /**
   * Two different messages with one encoding.
   *
   * @param <S> the symbol type
   * @param first one message
   * @param second the other
   */
  public record Ambiguity<S>(List<S> first, List<S> second) {
    /** Copies the lists. */
    public Ambiguity {
      first = List.copyOf(first);
      second = List.copyOf(second);
    }
  }

  /**
   * Two symbols that show a code is not prefix-free.
   *
   * @param <S> the symbol type
   * @param prefix the symbol whose codeword starts, or equals, the other's
   * @param extension the other symbol
   */
  public record PrefixClash<S>(S prefix, S extension) {}

  private Code(Alphabet<S> alphabet, Codebook codebook) {
    if (alphabet.size() != codebook.size()) {
      throw new IllegalArgumentException(
          alphabet.size() + " symbols have " + codebook.size() + " codewords");
    }
    this.alphabet = alphabet;
    this.codebook = codebook;
  }

  /** Returns a binary code that no decipherable code beats, with canonical codewords. */
  public static <S> Code<S> huffman(Distribution<S> source) {
    return huffman(source, 2);
  }

  /** Returns a code that no decipherable code beats, with ties as in {@link OptimalLengths}. */
  public static <S> Code<S> huffman(Distribution<S> source, int radix) {
    Distribution<S> used = source.support();
    return canonical(used.alphabet(), OptimalLengths.of(used.integerWeights(), radix), radix);
  }

  /** Returns the cheapest code with no codeword longer than {@code maxLength}. */
  public static <S> Code<S> lengthLimited(Distribution<S> source, int radix, int maxLength) {
    Distribution<S> used = source.support();
    int[] lengths = OptimalLengths.limited(used.integerWeights(), radix, maxLength);
    return canonical(used.alphabet(), lengths, radix);
  }

  /** Returns the code with lengths ⌈-log p⌉ and canonical codewords. */
  public static <S> Code<S> shannon(Distribution<S> source, int radix) {
    Distribution<S> used = source.support();
    return canonical(used.alphabet(), ShannonLengths.of(used.integerWeights(), radix), radix);
  }

  /**
   * Returns Fano's code: the symbols, heaviest first, are cut into runs of nearly equal weight, one
   * for each digit, and each run is cut in turn. Of two equally good cuts the earlier is taken.
   */
  public static <S> Code<S> fano(Distribution<S> source, int radix) {
    Distribution<S> used = source.support();
    return new Code<>(used.alphabet(), Codebook.of(Fano.codewords(used.integerWeights(), radix)));
  }

  /** Returns the code made of the first ⌈-log p⌉ + 1 digits of each interval's midpoint. */
  public static <S> Code<S> shannonFanoElias(Distribution<S> source, int radix) {
    Distribution<S> used = source.support();
    return new Code<>(used.alphabet(), Codebook.shannonFanoElias(used.integerWeights(), radix));
  }

  /** Returns the prefix-free code with these lengths, as in DEFLATE. Length 0 means unused. */
  public static <S> Code<S> fromLengths(List<S> symbols, int[] lengths, int radix) {
    if (symbols.size() != lengths.length) {
      throw new IllegalArgumentException(
          symbols.size() + " symbols have " + lengths.length + " lengths");
    }
    int[] used = IntStream.range(0, lengths.length).filter(i -> lengths[i] != 0).toArray();
    if (used.length == 0) {
      throw new IllegalArgumentException("no symbol has a codeword");
    }
    return canonical(
        Alphabet.of(
            used.length == lengths.length
                ? symbols
                : Arrays.stream(used).mapToObj(symbols::get).toList()),
        Arrays.stream(used).map(i -> lengths[i]).toArray(),
        radix);
  }

  /** Returns the code with any codewords at all: it need not be decipherable. */
  public static <S> Code<S> of(List<S> symbols, List<Codeword> codewords) {
    return new Code<>(Alphabet.of(symbols), Codebook.of(codewords));
  }

  /** Returns the code with codewords written as {@link Digits}, in the map's own order. */
  public static <S> Code<S> of(Map<S, String> codewords, int radix) {
    return of(
        List.copyOf(codewords.keySet()),
        codewords.values().stream().map(text -> Codeword.parse(text, radix)).toList());
  }

  private static <S> Code<S> canonical(Alphabet<S> alphabet, int[] lengths, int radix) {
    return new Code<>(alphabet, Codebook.canonical(lengths, radix));
  }

  /** Returns the symbols that have a codeword, with their positions. */
  public Alphabet<S> alphabet() {
    return alphabet;
  }

  /** Returns the symbols that have a codeword. */
  public List<S> symbols() {
    return alphabet.symbols();
  }

  /** Returns the codewords, by the position of their symbols. */
  public Codebook codebook() {
    return codebook;
  }

  /** Returns the number of different digits. */
  public int radix() {
    return codebook.radix();
  }

  /** Returns a symbol's codeword, if it has one. */
  public Optional<Codeword> codeword(S symbol) {
    int index = alphabet.indexOf(symbol);
    return index == -1 ? Optional.empty() : Optional.of(codebook.codeword(index));
  }

  /** Returns the length of a symbol's codeword, or 0 if it has none. */
  public int length(S symbol) {
    int index = alphabet.indexOf(symbol);
    return index == -1 ? 0 : codebook.length(index);
  }

  /** Returns the lengths in the order of {@link #symbols}, in a fresh array. */
  public int[] lengths() {
    return codebook.lengths();
  }

  /** Returns the sum of radix^-length. */
  public Rational kraftSum() {
    return Codebook.kraftSum(lengths(), radix());
  }

  /** Returns the sum of probability times length. Each symbol with weight needs a codeword. */
  public Rational meanLength(Distribution<S> source) {
    BigInteger[] weights = source.integerWeights();
    int[] lengths = new int[weights.length];
    for (int i = 0; i < weights.length; i++) {
      if (weights[i].signum() == 1) {
        lengths[i] = codebook.length(indexOf(source.symbols().get(i)));
      }
    }
    return source.mean(lengths);
  }

  /** Returns the sum of weight times length, with the weights as they were given. */
  public Rational cost(Distribution<S> source) {
    return meanLength(source).times(source.totalWeight());
  }

  /** Returns two symbols of which one's codeword starts the other's; empty if prefix-free. */
  public Optional<PrefixClash<S>> prefixClash() {
    return codebook
        .prefixClash()
        .map(
            pair ->
                new PrefixClash<>(symbols().get(pair.prefix()), symbols().get(pair.extension())));
  }

  /**
   * Returns two messages with one encoding; empty if the code is uniquely decipherable. The test is
   * Sardinas and Patterson's, and verified code confirms either answer.
   */
  public Optional<Ambiguity<S>> ambiguity() {
    return Verdicts.of(codebook)
        .ambiguity()
        .map(pair -> new Ambiguity<>(named(pair.first()), named(pair.second())));
  }

  /** Returns the message's codewords one after another, written as {@link Digits}. */
  public String encode(List<S> message) {
    int[] indices = message.stream().mapToInt(this::indexOf).toArray();
    return Digits.format(codebook.encode(indices), radix());
  }

  /**
   * Returns the one message that the digits encode. The code need not be prefix-free.
   *
   * @throws IllegalArgumentException if no message has this encoding, or several have
   */
  public List<S> decode(String digits) {
    int[] parsed = Digits.parse(digits, radix());
    int[] message =
        codebook.prefixClash().isEmpty()
            ? codebook.decode(parsed)
            : LookaheadDecoder.decode(codebook, parsed);
    return Arrays.stream(message).mapToObj(symbols()::get).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Code<?> that
        && symbols().equals(that.symbols())
        && codewords().equals(that.codewords());
  }

  @Override
  public int hashCode() {
    return List.of(symbols(), codewords()).hashCode();
  }

  @Override
  public String toString() {
    return IntStream.range(0, codebook.size())
        .mapToObj(i -> symbols().get(i) + "=" + codebook.codeword(i))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Returns the codewords in the order of {@link #symbols}. */
  public List<Codeword> codewords() {
    return IntStream.range(0, codebook.size()).mapToObj(codebook::codeword).toList();
  }

  private List<S> named(List<Integer> indices) {
    return indices.stream().map(symbols()::get).toList();
  }

  private int indexOf(S symbol) {
    int index = alphabet.indexOf(symbol);
    if (index == -1) {
      throw new IllegalArgumentException("the symbol '" + symbol + "' has no codeword");
    }
    return index;
  }
}
