package org.noiseless.code;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.TypeClasses;
import org.noiseless.source.TypicalSet;

/**
 * The lossy coder of Shannon's first theorem. At rate R it spends ⌈nR⌉ digits on a block of n
 * symbols: the block's number among those that it covers, the most probable first. Any other block
 * is an error.
 *
 * <p>Bad input is an {@link IllegalArgumentException} that names the cause.
 *
 * @param <S> the symbol type
 */
public final class FixedLengthCoder<S> {
  private final TypeClasses<S> classes;
  private final BlockIndex index;
  private final BigInteger first;
  private final BigInteger size;

  private FixedLengthCoder(
      TypeClasses<S> classes, BlockIndex index, BigInteger first, BigInteger wanted) {
    this.classes = classes;
    this.index = index;
    this.first = first;
    this.size = wanted.min(index.count());
  }

  /** Returns the coder at rate H + epsilon, which has room for every typical block. */
  public static <S> FixedLengthCoder<S> typical(TypicalSet<S> set) {
    return typical(set, index(set.sizeExponent(), set.base()));
  }

  /** Returns the coder for as many typical blocks as a rate allows, in digits of the set's base. */
  public static <S> FixedLengthCoder<S> typical(TypicalSet<S> set, Rational rate) {
    return typical(set, index(set.classes(), rate, set.base()));
  }

  private static <S> FixedLengthCoder<S> typical(TypicalSet<S> set, BlockIndex index) {
    return new FixedLengthCoder<>(set.classes(), index, set.firstRank(), set.size());
  }

  /** Returns the coder for the most probable blocks. None at this rate errs less often. */
  public static <S> FixedLengthCoder<S> best(TypeClasses<S> classes, Rational rate, int radix) {
    return new FixedLengthCoder<>(
        classes, index(classes, rate, radix), BigInteger.ZERO, classes.blockCount());
  }

  /** Returns the number of digits in every codeword. */
  public int length() {
    return index.length();
  }

  /** Returns the digits spent per symbol. */
  public Rational rate() {
    return Rational.of(length(), classes.blockLength());
  }

  /** Returns the number of blocks that have a codeword. */
  public BigInteger size() {
    return size;
  }

  /** Returns the probability that a block has no codeword. */
  public Rational errorProbability() {
    return Rational.ONE.minus(classes.probability(first, first.add(size)));
  }

  /** Returns a block's codeword written as {@link Digits}, or nothing if it is an error. */
  public Optional<String> encode(List<S> block) {
    return classes
        .rank(block)
        .map(rank -> rank.subtract(first))
        .filter(number -> number.signum() != -1 && number.compareTo(size) < 0)
        .map(number -> Digits.format(index.write(number), index.radix()));
  }

  /** Returns the block of a codeword. */
  public List<S> decode(String digits) {
    return classes.block(first.add(index.read(Digits.parse(digits, index.radix()), size)));
  }

  private static BlockIndex index(TypeClasses<?> classes, Rational rate, int radix) {
    if (rate.signum() == -1) {
      throw new IllegalArgumentException("the rate must be at least 0, not " + rate);
    }
    return index(Real.of(rate.times(Rational.of(classes.blockLength()))), radix);
  }

  private static BlockIndex index(Real digits, int radix) {
    if (digits.compareTo(Rational.of(Limits.MAX_CODEWORD_LENGTH)) > 0) {
      throw new IllegalArgumentException(
          "at this rate a block takes more than the limit of %d digits"
              .formatted(Limits.MAX_CODEWORD_LENGTH));
    }
    return new BlockIndex(radix, digits.ceiling().intValueExact());
  }
}
