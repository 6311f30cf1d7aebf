package org.noiseless.source;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;

/**
 * The possible blocks of n independent symbols, ranked from 0 by falling probability, without ever
 * being listed.
 *
 * <p>Symbols of equal weight form a group. A block's type says how many of its symbols come from
 * each group, and so fixes its probability. Equally probable types go in the order that favours the
 * earlier groups; within a type, blocks are in dictionary order, by group and then by symbol.
 *
 * @param <S> the symbol type
 */
public final class TypeClasses<S> {
  /** The most symbols in a block. */
  public static final int MAX_BLOCK = 10_000;

  /** The most bits in the denominator of one block's probability. */
  private static final int MAX_BLOCK_BITS = 1 << 18;

  /** The most bits in the table of all types. */
  private static final long MAX_TABLE_BITS = 1L << 30;

  private static final int TYPE_OVERHEAD_BITS = 1024;

  private final Distribution<S> source;
  private final int n;
  private final List<Group<S>> groups = new ArrayList<>();
  private final Map<S, Place> places = new HashMap<>();
  private final BigInteger total;
  private final List<Type> types = new ArrayList<>();
  private final List<BigInteger> blocksBefore = new ArrayList<>(List.of(BigInteger.ZERO));
  private final List<BigInteger> weightBefore = new ArrayList<>(List.of(BigInteger.ZERO));

  record Group<S>(BigInteger weight, List<S> symbols) {}

  private record Place(int group, int index) {}

  /** Has {@code size} blocks of this weight each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, never changed, and many.
  private record Type(int[] counts, BigInteger weight, BigInteger size) {}

  private static final Comparator<Type> FALLING =
      Comparator.comparing(Type::weight).thenComparing(Type::counts, Arrays::compare).reversed();

  private TypeClasses(Distribution<S> source, int n) {
    this.source = source;
    this.n = n;
    Distribution<S> support = source.support();
    BigInteger[] weights = support.integerWeights();
    BigInteger common = Arrays.stream(weights).reduce(BigInteger.ZERO, BigInteger::gcd);
    this.total = support.integerTotal().divide(common);
    Map<BigInteger, List<S>> byWeight = new LinkedHashMap<>();
    for (int i = 0; i < weights.length; i++) {
      byWeight
          .computeIfAbsent(weights[i].divide(common), weight -> new ArrayList<>())
          .add(support.symbols().get(i));
    }
    checkSize(n, byWeight.size(), total.bitLength());
    byWeight.forEach(this::addGroup);
    int[] counts = new int[groups.size()];
    counts[0] = n;
    enumerate(new Type(counts, groups.get(0).weight().pow(n), big(sizeOf(0)).pow(n)), 1);
    types.sort(FALLING);
    for (int i = 0; i < types.size(); i++) {
      Type type = types.get(i);
      blocksBefore.add(blocksBefore.get(i).add(type.size()));
      weightBefore.add(weightBefore.get(i).add(type.size().multiply(type.weight())));
    }
  }

  /**
   * Returns the classes of blocks of n symbols.
   *
   * @throws IllegalArgumentException if n is outside 1 to {@link #MAX_BLOCK}, or the types are too
   *     many or their probabilities too long
   */
  public static <S> TypeClasses<S> of(Distribution<S> source, int n) {
    return new TypeClasses<>(source, Limits.checkRange("the block length", n, 1, MAX_BLOCK));
  }

  /** Returns the law of one symbol. */
  public Distribution<S> source() {
    return source;
  }

  /** Returns n. */
  public int blockLength() {
    return n;
  }

  /** Returns the number of types. */
  public int typeCount() {
    return types.size();
  }

  /** Returns the number of blocks of positive probability. */
  public BigInteger blockCount() {
    return blocksBefore(types.size());
  }

  /**
   * Returns the probability of the blocks with ranks from {@code from} to below {@code to}. A rank
   * past the last block stands for no block.
   *
   * @throws IllegalArgumentException if a rank is negative, or the two are out of order
   */
  public Rational probability(BigInteger from, BigInteger to) {
    if (from.compareTo(to) > 0) {
      throw new IllegalArgumentException("the ranks " + from + " and " + to + " are out of order");
    }
    return Rational.of(weightBelow(to).subtract(weightBelow(from)), total.pow(n));
  }

  /**
   * Returns the rank of a block, or nothing if it has probability zero.
   *
   * @throws IllegalArgumentException if it has the wrong length or a symbol outside the alphabet
   */
  public Optional<BigInteger> rank(List<S> block) {
    if (block.size() != n) {
      throw new IllegalArgumentException(
          "a block has " + n + (n == 1 ? " symbol" : " symbols") + ", not " + block.size());
    }
    List<Place> letters = new ArrayList<>();
    int[] left = new int[groups.size()];
    BigInteger weight = BigInteger.ONE;
    for (S symbol : block) {
      Place place = places.get(symbol);
      if (place != null) {
        letters.add(place);
        left[place.group()]++;
        weight = weight.multiply(groups.get(place.group()).weight());
      } else if (source.alphabet().indexOf(symbol) == -1) {
        throw new IllegalArgumentException("the source has no symbol '" + symbol + "'");
      }
    }
    if (letters.size() != n) {
      return Optional.empty();
    }
    Type sought = new Type(left, weight, BigInteger.ZERO);
    int type = firstType(i -> FALLING.compare(types.get(i), sought) >= 0);
    BigInteger rank = blocksBefore(type);
    BigInteger ways = types.get(type).size();
    for (int position = 0; position < n; position++) {
      Place place = letters.get(position);
      int earlier = Arrays.stream(left, 0, place.group()).sum();
      rank = rank.add(share(ways, earlier, n - position));
      ways = share(ways, left[place.group()]--, (long) (n - position) * sizeOf(place.group()));
      rank = rank.add(ways.multiply(big(place.index())));
    }
    return Optional.of(rank);
  }

  /**
   * Returns the block of a rank.
   *
   * @throws IllegalArgumentException unless the rank is from 0 to below {@link #blockCount}
   */
  public List<S> block(BigInteger rank) {
    int type = typeAt(rank);
    int[] left = types.get(type).counts().clone();
    BigInteger ways = types.get(type).size();
    BigInteger rest = rank.subtract(blocksBefore(type));
    List<S> block = new ArrayList<>();
    for (int remaining = n; remaining > 0; remaining--) {
      int group = 0;
      while (rest.compareTo(share(ways, left[group], remaining)) >= 0) {
        rest = rest.subtract(share(ways, left[group++], remaining));
      }
      ways = share(ways, left[group]--, (long) remaining * sizeOf(group));
      block.add(groups.get(group).symbols().get(rest.divide(ways).intValue()));
      rest = rest.mod(ways);
    }
    return List.copyOf(block);
  }

  List<Group<S>> groups() {
    return groups;
  }

  BigInteger blocksBefore(int type) {
    return blocksBefore.get(type);
  }

  /** Returns minus the logarithm of the probability of each block of a type, over n. */
  Information surprisePerSymbol(int type) {
    List<BigInteger> counts =
        Arrays.stream(types.get(type).counts()).mapToObj(TypeClasses::big).toList();
    return Information.log(total)
        .minus(
            Information.sumOfLogs(counts, groups.stream().map(Group::weight).toList())
                .dividedBy(Rational.of(n)));
  }

  /** Returns the first type that passes a test which all later ones pass too, or their number. */
  int firstType(IntPredicate test) {
    int low = 0;
    int high = types.size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private BigInteger weightBelow(BigInteger rank) {
    if (rank.compareTo(blockCount()) >= 0) {
      return weightBefore.get(types.size());
    }
    int type = typeAt(rank);
    BigInteger part = rank.subtract(blocksBefore(type)).multiply(types.get(type).weight());
    return weightBefore.get(type).add(part);
  }

  private int typeAt(BigInteger rank) {
    if (rank.signum() == -1 || rank.compareTo(blockCount()) >= 0) {
      throw new IllegalArgumentException("no block has rank " + rank);
    }
    return firstType(type -> blocksBefore(type + 1).compareTo(rank) > 0);
  }

  private void addGroup(BigInteger weight, List<S> symbols) {
    for (int index = 0; index < symbols.size(); index++) {
      places.put(symbols.get(index), new Place(groups.size(), index));
    }
    groups.add(new Group<>(weight, symbols));
  }

  /** Reaches each type once, by moving symbols out of group 0 into ever later groups. */
  private void enumerate(Type start, int firstGroup) {
    types.add(start);
    for (int group = firstGroup; group < groups.size(); group++) {
      Type type = start;
      while (type.counts()[0] > 0) {
        int[] counts = type.counts().clone();
        long gained = (long) counts[0]-- * sizeOf(group);
        long lost = (long) ++counts[group] * sizeOf(0);
        BigInteger weight = type.weight().divide(groups.get(0).weight());
        type =
            new Type(
                counts,
                weight.multiply(groups.get(group).weight()),
                share(type.size(), gained, lost));
        enumerate(type, group + 1);
      }
    }
  }

  static void checkSize(int n, int groups, int totalBits) {
    long blockBits = (long) n * totalBits;
    if (blockBits > MAX_BLOCK_BITS) {
      throw new IllegalArgumentException(
          "the probability of a block of %d takes more than the limit of 2^18 bits".formatted(n));
    }
    long most = MAX_TABLE_BITS / (blockBits + (long) Integer.SIZE * groups + TYPE_OVERHEAD_BITS);
    long count = 1;
    for (int group = 1; group < groups; group++) {
      count = count * (n + group) / group;
      if (count > most) {
        throw new IllegalArgumentException(
            "blocks of %d over %d different weights have more than the limit of %d types"
                .formatted(n, groups, most));
      }
    }
  }

  private int sizeOf(int group) {
    return groups.get(group).symbols().size();
  }

  /** Every such quotient here counts blocks, so the division is exact. */
  private static BigInteger share(BigInteger ways, long numerator, long denominator) {
    return ways.multiply(big(numerator)).divide(big(denominator));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
