package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.noiseless.exact.Rational;
import org.noiseless.source.Alphabet;
import org.noiseless.source.TypicalSet;

/**
 * A lossless prefix-free code for blocks, in digits of a typical set's base. A typical block is 0
 * and then its number in the set. Any other, even one of probability zero, is 1 and then its number
 * among all blocks in dictionary order. Each number takes the fewest digits that always suffice.
 *
 * <p>Bad input is an {@link IllegalArgumentException} that names the cause.
 *
 * @param <S> the symbol type
 */
public final class EscapeCoder<S> {
  private static final int TYPICAL = 0;
  private static final int ESCAPE = 1;

  private final TypicalSet<S> set;
  private final Alphabet<S> alphabet;
  private final BigInteger letters;
  private final int n;
  private final BlockIndex typicalIndex;
  private final BlockIndex escapeIndex;

  private EscapeCoder(TypicalSet<S> set) {
    this.set = set;
    this.alphabet = set.classes().source().alphabet();
    this.letters = BigInteger.valueOf(alphabet.size());
    this.n = set.classes().blockLength();
    this.typicalIndex = BlockIndex.forCount(set.size(), set.base());
    this.escapeIndex = BlockIndex.forCount(letters.pow(n), set.base());
  }

  /** Returns the coder for a typical set. */
  public static <S> EscapeCoder<S> of(TypicalSet<S> set) {
    return new EscapeCoder<>(set);
  }

  /** Returns the length of a typical block's codeword. */
  public int typicalLength() {
    return 1 + typicalIndex.length();
  }

  /** Returns the length of any other block's codeword. */
  public int escapeLength() {
    return 1 + escapeIndex.length();
  }

  /** Returns the mean number of digits per symbol. */
  public Rational meanRate() {
    Rational saved = set.probability().times(Rational.of(escapeLength() - typicalLength()));
    return Rational.of(escapeLength()).minus(saved).dividedBy(Rational.of(n));
  }

  /** Returns a block's codeword, written as {@link Digits}. */
  public String encode(List<S> block) {
    if (set.contains(block)) {
      BigInteger rank = set.classes().rank(block).orElseThrow();
      return flagged(TYPICAL, typicalIndex.write(rank.subtract(set.firstRank())));
    }
    BigInteger number = BigInteger.ZERO;
    for (S symbol : block) {
      number = number.multiply(letters).add(BigInteger.valueOf(alphabet.indexOf(symbol)));
    }
    return flagged(ESCAPE, escapeIndex.write(number));
  }

  /** Returns the block of a codeword. */
  public List<S> decode(String codeword) {
    int[] digits = Digits.parse(codeword, set.base());
    if (digits.length == 0 || digits[0] > ESCAPE) {
      throw new IllegalArgumentException("a codeword starts with 0 or 1");
    }
    int[] rest = Arrays.copyOfRange(digits, 1, digits.length);
    if (digits[0] == TYPICAL) {
      return set.classes().block(set.firstRank().add(typicalIndex.read(rest, set.size())));
    }
    BigInteger number = escapeIndex.read(rest, letters.pow(n));
    List<S> block = new ArrayList<>();
    while (block.size() < n) {
      block.add(alphabet.symbols().get(number.mod(letters).intValue()));
      number = number.divide(letters);
    }
    Collections.reverse(block);
    if (set.contains(block)) {
      throw new IllegalArgumentException("no block has this codeword: it escapes a typical one");
    }
    return List.copyOf(block);
  }

  private String flagged(int flag, int[] index) {
    return Digits.format(
        IntStream.concat(IntStream.of(flag), Arrays.stream(index)).toArray(), set.base());
  }
}
