package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;
import org.noiseless.source.Distribution;

/**
 * The words of a parsing code: exactly one of them starts any infinite sequence of symbols. A
 * message is cut into words, and each word's number is written with a fixed number of digits.
 * Immutable.
 *
 * <pre>{@code
 * Dictionary<String> words = Dictionary.tunstall(Distribution.ofCounts(List.of("a", "b"), 7, 3), 2);
 * words.words();                           // aaa, aab, ab, b
 * words.encode(List.of("a", "b", "b"), 2); // "1011"
 * words.encode(List.of("b", "a"), 2);      // "1100-2": b, aaa, less the last two symbols
 * }</pre>
 *
 * <p>Every method throws {@link IllegalArgumentException} for a symbol outside the alphabet, or for
 * input outside {@link Limits}.
 *
 * @param <S> the symbol type, which needs {@code equals} and {@code hashCode}
 */
public final class Dictionary<S> {
  /** The most bits in the denominator of a word's probability, before it is reduced. */
  private static final int MAX_PROBABILITY_BITS = 1 << 19;

  private static final Pattern SURPLUS = Pattern.compile("-([1-9][0-9]{0,8})\\z");

  private final Alphabet<S> alphabet;
  private final int innerNodes;
  private final Basis basis;

  // Inner nodes come first, each after its parent; word i is the node innerNodes + i. The slot of
  // the edge that leaves a node by a letter is node * D + letter.
  private final int[] children;
  private final int[] slots;
  private final int[] depths;

  /**
   * A message cut into words.
   *
   * @param numbers the words' numbers, from 0
   * @param surplus how many symbols at the end of the last word are not part of the message
   */
  public record Parse(List<Integer> numbers, int surplus) {
    /** Copies the numbers. */
    public Parse {
      numbers = List.copyOf(numbers);
    }
  }

  private Dictionary(Alphabet<S> alphabet, Backed<int[]> tree) {
    this.alphabet = alphabet;
    children = tree.value();
    basis = tree.basis();
    innerNodes = children.length / alphabet.size();
    slots = new int[children.length + 1];
    depths = new int[slots.length];
    for (int slot = 0; slot < children.length; slot++) {
      slots[children[slot]] = slot;
      depths[children[slot]] = depths[slot / alphabet.size()] + 1;
    }
  }

  /** Tells whether any non-empty words over two or more symbols are valid, and if not, why. */
  public static <S> Validity<S> check(List<S> symbols, List<List<S>> words) {
    return backedCheck(symbols, words).value();
  }

  /** Returns what {@link #check} does, with what it rests on. */
  public static <S> Backed<Validity<S>> backedCheck(List<S> symbols, List<List<S>> words) {
    return new WordList<>(Alphabet.of(symbols), words).validity();
  }

  /**
   * Returns the dictionary of these words, numbered in this order.
   *
   * @throws IllegalArgumentException with a witness, if they are not valid
   */
  public static <S> Dictionary<S> of(List<S> symbols, List<List<S>> words) {
    Alphabet<S> alphabet = Alphabet.of(symbols);
    WordList<S> list = new WordList<>(alphabet, words);
    Validity<S> validity = list.validity().value();
    if (!validity.isValid()) {
      String cause =
          validity
              .overlap()
              .map(pair -> words.get(pair.prefix()) + " starts " + words.get(pair.extension()))
              .orElseGet(() -> "no word starts " + validity.gap().orElseThrow());
      throw new IllegalArgumentException("the dictionary is not valid: " + cause);
    }
    return new Dictionary<>(alphabet, list.tree());
  }

  /**
   * Returns Tunstall's dictionary for the symbols of positive weight, in lexicographic order.
   *
   * @throws IllegalArgumentException as {@link ParseTree#tunstall} does
   */
  public static <S> Dictionary<S> tunstall(Distribution<S> source, int bits) {
    Distribution<S> support = source.support();
    ParseTree tree = ParseTree.tunstall(support.integerWeights(), bits);
    return new Dictionary<>(support.alphabet(), tree.children());
  }

  /** Returns what the tree of the words rests on, and so their number and that of inner nodes. */
  public Basis basis() {
    return basis;
  }

  /** Returns the source alphabet. */
  public List<S> symbols() {
    return alphabet.symbols();
  }

  /** Returns M, the number of words. */
  public int size() {
    return slots.length - innerNodes;
  }

  /** Returns the number of nodes with children in the tree of the words, the root included. */
  public int innerNodes() {
    return innerNodes;
  }

  /** Returns the number of symbols in each word. */
  public int[] lengths() {
    return Arrays.copyOfRange(depths, innerNodes, depths.length);
  }

  /** Returns the word with this number, from 0. */
  public List<S> word(int number) {
    List<S> word = new ArrayList<>();
    for (int node = leaf(number); node != 0; node = slots[node] / alphabet.size()) {
      word.add(symbols().get(slots[node] % alphabet.size()));
    }
    Collections.reverse(word);
    return Collections.unmodifiableList(word);
  }

  /** Returns all the words, in order of number. */
  public List<List<S>> words() {
    return IntStream.range(0, size()).mapToObj(this::word).toList();
  }

  /** Cuts a message into words. An unfinished last word is filled up with the first symbol. */
  public Parse parse(List<S> message) {
    List<Integer> numbers = new ArrayList<>();
    int[] letters = WordList.letters(alphabet, message);
    int node = 0;
    int read = 0;
    for (; read < letters.length || node != 0; read++) {
      node = children[node * alphabet.size() + (read < letters.length ? letters[read] : 0)];
      if (node >= innerNodes) {
        numbers.add(node - innerNodes);
        node = 0;
      }
    }
    return new Parse(numbers, read - letters.length);
  }

  /**
   * Undoes {@link #parse}.
   *
   * @throws IllegalArgumentException if a number is no word's, or the surplus is a whole word
   */
  public List<S> spell(Parse parse) {
    int[] lengths = parse.numbers().stream().mapToInt(number -> depths[leaf(number)]).toArray();
    int last = lengths.length == 0 ? 1 : lengths[lengths.length - 1];
    Limits.checkRange("the number of symbols to drop", parse.surplus(), 0, last - 1);
    long total = Arrays.stream(lengths).asLongStream().sum() - parse.surplus();
    Limits.checkRange("the length of the message", total, 0, Limits.MAX_TOTAL_DIGITS);
    return parse.numbers().stream().flatMap(number -> word(number).stream()).limit(total).toList();
  }

  /** Returns the fewest digits of this radix that can number the words. */
  public int width(int radix) {
    int width = 1;
    for (long numbers = Limits.checkRadix(radix); numbers < size(); numbers *= radix) {
      width++;
    }
    return width;
  }

  /** Returns the code that writes each word's number with {@link #width} digits. */
  public Codebook codebook(int radix) {
    int[] lengths = new int[size()];
    Arrays.fill(lengths, width(radix));
    return Codebook.canonical(lengths, radix);
  }

  /** Encodes with the {@link #codebook} of this radix. */
  public String encode(List<S> message, int radix) {
    return encode(message, codebook(radix));
  }

  /**
   * Returns the codewords of the message's words as {@link Digits}. If the message ends inside a
   * word, a minus sign and the {@link Parse#surplus} follow, in decimal.
   *
   * @param codewords one for each word, by number
   */
  public String encode(List<S> message, Codebook codewords) {
    Parse parse = parse(message);
    int[] digits = fitting(codewords).encode(parse.numbers().stream().mapToInt(n -> n).toArray());
    return Digits.format(digits, codewords.radix())
        + (parse.surplus() == 0 ? "" : "-" + parse.surplus());
  }

  /** Undoes {@link #encode(List, int)}. */
  public List<S> decode(String text, int radix) {
    return decode(text, codebook(radix));
  }

  /**
   * Undoes {@link #encode(List, Codebook)}.
   *
   * @throws IllegalArgumentException as {@link Codebook#decode} and {@link #spell} do
   */
  public List<S> decode(String text, Codebook codewords) {
    Matcher tail = SURPLUS.matcher(text);
    int surplus = tail.find() ? Integer.parseInt(tail.group(1)) : 0;
    int[] digits = Digits.parse(tail.replaceFirst(""), codewords.radix());
    return spell(
        new Parse(Arrays.stream(fitting(codewords).decode(digits)).boxed().toList(), surplus));
  }

  /** Returns the probability that a memoryless source starts with the word of this number. */
  public Rational probability(int number, Distribution<S> source) {
    checkProbabilityBits(depths[leaf(number)], source);
    BigInteger numerator = BigInteger.ONE;
    BigInteger denominator = BigInteger.ONE;
    for (S symbol : word(number)) {
      Rational factor = source.probability(symbol);
      numerator = numerator.multiply(factor.numerator());
      denominator = denominator.multiply(factor.denominator());
    }
    return Rational.of(numerator, denominator);
  }

  /** Returns the distribution of the words that a memoryless source is cut into. */
  public Distribution<List<S>> distribution(Distribution<S> source) {
    WordList.letters(alphabet, source.support().symbols());
    return Distribution.of(
        words(), IntStream.range(0, size()).mapToObj(n -> probability(n, source)).toList());
  }

  /** Returns the mean number of symbols in a word: the sum of the inner nodes' probabilities. */
  public Rational meanLength(Distribution<S> source) {
    return backedMeanLength(source).value();
  }

  /**
   * Returns what {@link #meanLength} does, with what it rests on. It is only tested where the
   * probabilities of all inner nodes take more than 2^30 bits.
   */
  public Backed<Rational> backedMeanLength(Distribution<S> source) {
    int height = Arrays.stream(depths).max().orElseThrow();
    checkProbabilityBits(height, source);
    Distribution<S> support = source.support();
    int[] letters = WordList.letters(alphabet, support.symbols());
    BigInteger[] given = support.integerWeights();
    BigInteger[] weights = new BigInteger[alphabet.size()];
    Arrays.fill(weights, BigInteger.ZERO);
    for (int i = 0; i < letters.length; i++) {
      weights[letters[i]] = given[i];
    }
    return MeanWordLength.of(children, height, weights);
  }

  /** Returns the digits spent on a source symbol in the long run: width over mean length. */
  public Rational rate(Distribution<S> source, int radix) {
    return Rational.of(width(radix)).dividedBy(meanLength(source));
  }

  /** Dictionaries are equal if they have the same symbols and words, both in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dictionary<?> that
        && symbols().equals(that.symbols())
        && words().equals(that.words());
  }

  @Override
  public int hashCode() {
    return words().hashCode();
  }

  @Override
  public String toString() {
    return words().toString();
  }

  private int leaf(int number) {
    return innerNodes + Limits.checkRange("the number of a word", number, 0, size() - 1);
  }

  private Codebook fitting(Codebook codewords) {
    if (codewords.size() != size()) {
      throw new IllegalArgumentException(size() + " words have " + codewords.size() + " codewords");
    }
    return codewords;
  }

  private static void checkProbabilityBits(long length, Distribution<?> source) {
    Limits.checkRange(
        "a word's length times the bits of the total weight",
        length * source.integerTotal().bitLength(),
        1,
        MAX_PROBABILITY_BITS);
  }
}
