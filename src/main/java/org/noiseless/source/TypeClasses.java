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
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.noiseless.core.Cells;
import org.noiseless.core.TypeLookup;
import org.noiseless.core.TypeRanks;
import org.noiseless.core.TypeTable;
import org.noiseless.exact.Basis;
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
 * <p>Ranking and unranking are the proved {@link TypeRanks}. The table of types is built here.
 * Proved code confirms that it has every type with its true size, and finds each block's row.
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

  /** The symbols of positive weight, group by group. A symbol's place here is its letter. */
  private final List<S> symbols = new ArrayList<>();

  private final Map<S, Integer> letters = new HashMap<>();
  private final int[] groupOfLetter;
  private final int[] groupStarts;
  private final BigInteger total;
  private final List<Type> types = new ArrayList<>();

  // The table as TypeLookup takes it.
  private final int[] rows;
  private final int[] moves;
  private final int firstRow;

  private final BigInteger[] blocksBefore;
  private final BigInteger[] weightBefore;

  record Group<S>(BigInteger weight, List<S> symbols) {}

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
    int[] members = IntStream.range(0, groups.size()).map(this::sizeOf).toArray();
    this.groupStarts = runningTotals(members);
    this.groupOfLetter = new int[symbols.size()];
    BigInteger[] weightOfLetter = new BigInteger[symbols.size()];
    for (int group = 0; group < groups.size(); group++) {
      int from = groupStarts[group];
      int to = groupStarts[group + 1];
      Arrays.fill(groupOfLetter, from, to, group);
      Arrays.fill(weightOfLetter, from, to, groups.get(group).weight());
    }
    int[] counts = new int[groups.size()];
    counts[0] = n;
    enumerate(new Type(counts, groups.get(0).weight().pow(n), big(sizeOf(0)).pow(n)), 1);
    types.sort(FALLING);
    BigInteger[] sizes = types.stream().map(Type::size).toArray(BigInteger[]::new);
    BigInteger[] each = types.stream().map(Type::weight).toArray(BigInteger[]::new);
    this.blocksBefore = TypeTable.ranksBefore(sizes);
    this.weightBefore = TypeTable.weightsBefore(sizes, each);
    this.rows =
        types.stream().flatMapToInt(type -> Arrays.stream(runningTotals(type.counts()))).toArray();
    Map<int[], Integer> rowByCounts = new TreeMap<>(Arrays::compare);
    types.forEach(type -> rowByCounts.put(type.counts(), rowByCounts.size()));
    this.firstRow = rowByCounts.getOrDefault(counts, -1);
    this.moves = types.stream().flatMapToInt(type -> movesFrom(type, rowByCounts)).toArray();
    Basis.confirm(
        TypeTable.isHeaviestFirst(sizes, each)
            && weightBefore[sizes.length].equals(total.pow(n))
            && TypeLookup.hasEveryType(
                rows, moves, sizes, each, groupStarts, weightOfLetter, firstRow, n),
        "the table of types");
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
    for (S symbol : block) {
      if (source.alphabet().indexOf(symbol) == -1) {
        throw new IllegalArgumentException("the source has no symbol '" + symbol + "'");
      }
    }
    int[] spelt = block.stream().mapToInt(symbol -> letters.getOrDefault(symbol, -1)).toArray();
    if (Arrays.stream(spelt).anyMatch(letter -> letter == -1)) {
      return Optional.empty();
    }
    int type = TypeLookup.rowOf(spelt, groupOfLetter, moves, types.size(), groups.size(), firstRow);
    BigInteger from = blocksBefore(type);
    BigInteger to = blocksBefore(type + 1);
    return Optional.of(TypeRanks.rank(spelt, from, to, row(type), groupOfLetter, groupStarts));
  }

  /**
   * Returns the block of a rank.
   *
   * @throws IllegalArgumentException unless the rank is from 0 to below {@link #blockCount}
   */
  public List<S> block(BigInteger rank) {
    int type = typeAt(rank);
    BigInteger from = blocksBefore(type);
    BigInteger to = blocksBefore(type + 1);
    int[] spelt = TypeRanks.unrank(rank, from, to, row(type), groupOfLetter, groupStarts, n);
    return List.copyOf(Arrays.stream(spelt).mapToObj(symbols::get).toList());
  }

  List<Group<S>> groups() {
    return groups;
  }

  BigInteger blocksBefore(int type) {
    return blocksBefore[type];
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
      return weightBefore[types.size()];
    }
    int type = typeAt(rank);
    BigInteger part = rank.subtract(blocksBefore(type)).multiply(types.get(type).weight());
    return weightBefore[type].add(part);
  }

  private int typeAt(BigInteger rank) {
    if (rank.signum() == -1 || rank.compareTo(blockCount()) >= 0) {
      throw new IllegalArgumentException("no block has rank " + rank);
    }
    return TypeTable.rowAt(blocksBefore, rank);
  }

  /** Returns a type as {@link TypeRanks} takes it. */
  private int[] row(int type) {
    return Cells.row(rows, types.size(), groups.size() + 1, type);
  }

  /** Returns for each group the row that has one more symbol from it, and one less from group 0. */
  private static IntStream movesFrom(Type type, Map<int[], Integer> rowByCounts) {
    return IntStream.range(0, type.counts().length)
        .map(
            group -> {
              if (type.counts()[0] == 0) {
                return 0; // There is no move, and any row will do.
              }
              int[] moved = type.counts().clone();
              moved[0]--;
              moved[group]++;
              return rowByCounts.getOrDefault(moved, -1);
            });
  }

  private static int[] runningTotals(int[] counts) {
    int[] totals = new int[counts.length + 1];
    for (int i = 0; i < counts.length; i++) {
      totals[i + 1] = totals[i] + counts[i];
    }
    return totals;
  }

  private void addGroup(BigInteger weight, List<S> members) {
    for (S symbol : members) {
      letters.put(symbol, symbols.size());
      symbols.add(symbol);
    }
    groups.add(new Group<>(weight, members));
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
