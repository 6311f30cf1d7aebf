package org.noiseless.code;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.noiseless.exact.Information;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Rational;
import org.noiseless.exact.Real;
import org.noiseless.source.Alphabet;

/**
 * The Elias–Willems code: cut a message into blocks, and write the delta codeword of each block's
 * {@linkplain RecencyRanks recency rank}. It needs no knowledge of the source. The list of blocks
 * starts in dictionary order, so over a and b, in blocks of two, ba ba aa has the ranks 3, 1, 2 and
 * the bits 0101 1 0100.
 *
 * @param <S> the symbol type
 */
public final class EliasWillems<S> {
  /** The most symbols in a message, with its last block filled up. */
  public static final int MAX_MESSAGE_LENGTH = 1 << 21;

  /** The most symbols in a block. */
  public static final int MAX_BLOCK_LENGTH = 24;

  private final Alphabet<S> alphabet;
  private final int blockLength;
  private final int possibleBlocks;

  /**
   * A coded message, and what the theorem says of it.
   *
   * @param ranks the recency rank of each block
   * @param bits the ranks' delta codewords, as the characters 0 and 1
   * @param blockEntropy the entropy of the blocks' frequencies in this message
   * @param bound a number of bits that is proved to be enough for this message
   */
  public record Encoding(List<Integer> ranks, String bits, Information blockEntropy, Real bound) {
    /** Copies the ranks. */
    public Encoding {
      ranks = List.copyOf(ranks);
    }
  }

  private EliasWillems(Alphabet<S> alphabet, int blockLength, int possibleBlocks) {
    this.alphabet = alphabet;
    this.blockLength = blockLength;
    this.possibleBlocks = possibleBlocks;
  }

  /**
   * Returns the code for blocks of this length over these symbols.
   *
   * @throws IllegalArgumentException if a symbol is repeated, the length is not from 1 to {@link
   *     #MAX_BLOCK_LENGTH}, or there are more than {@link RecencyRanks#MAX_BLOCKS} possible blocks
   */
  public static <S> EliasWillems<S> of(List<S> symbols, int blockLength) {
    Alphabet<S> alphabet = Alphabet.of(symbols);
    Limits.checkRange("the block length", blockLength, 1, MAX_BLOCK_LENGTH);
    BigInteger possible = BigInteger.valueOf(alphabet.size()).pow(blockLength);
    if (possible.compareTo(BigInteger.valueOf(RecencyRanks.MAX_BLOCKS)) > 0) {
      throw new IllegalArgumentException(
          alphabet.size()
              + " symbols in blocks of "
              + blockLength
              + " make more than "
              + RecencyRanks.MAX_BLOCKS
              + " possible blocks");
    }
    return new EliasWillems<>(alphabet, blockLength, possible.intValue());
  }

  /**
   * Returns N f(Ĥ + log(1 + K/N)) with f(x) = x + 2 log(x + 1) + 1: no sequence of N blocks with
   * these counts, whose empirical entropy is Ĥ, takes more bits.
   *
   * @param blockCounts how often each block occurs, in any order; zeros may be left out
   * @param possibleBlocks K
   * @throws IllegalArgumentException if a count is negative, or there are more than K counts
   */
  public static Real bound(long[] blockCounts, int possibleBlocks) {
    Limits.checkRange("the number of counts", blockCounts.length, 0, possibleBlocks);
    BigInteger total = BigInteger.ZERO;
    for (long count : blockCounts) {
      if (count < 0) {
        throw new IllegalArgumentException("a count cannot be negative: " + count);
      }
      total = total.add(BigInteger.valueOf(count));
    }
    return bound(entropy(blockCounts, total), total, possibleBlocks);
  }

  private static Real bound(Information entropy, BigInteger total, int possibleBlocks) {
    if (total.signum() == 0) {
      return Real.of(0);
    }
    Rational growth = Rational.of(total.add(BigInteger.valueOf(possibleBlocks)), total);
    return bitsPerBlock(entropy.plus(Information.log(growth))).times(Rational.of(total));
  }

  /**
   * Returns f(x) = x + 2 log(x + 1) + 1, in bits. With x the entropy of a block of a stationary
   * source, this bounds what the code spends on a block in the long run.
   */
  public static Real bitsPerBlock(Information entropy) {
    Real xPlusOne = entropy.bits().plus(Rational.ONE);
    return xPlusOne.plus(xPlusOne.log2().times(Rational.of(2)));
  }

  /** Returns the number of possible blocks, K. */
  public int possibleBlocks() {
    return possibleBlocks;
  }

  /**
   * Codes a message. A short last block is filled up with the first symbol.
   *
   * @throws IllegalArgumentException if a symbol is not in the alphabet or the message is too long
   */
  public Encoding encode(List<S> message) {
    int[] blocks = blocksOf(message);
    RecencyRanks list = new RecencyRanks(possibleBlocks);
    List<Integer> ranks = new ArrayList<>();
    Map<Integer, String> codewords = new HashMap<>();
    Map<Integer, Long> counts = new HashMap<>();
    StringBuilder bits = new StringBuilder();
    for (int block : blocks) {
      int rank = list.encode(block);
      ranks.add(rank);
      bits.append(codewords.computeIfAbsent(rank, unused -> EliasCode.DELTA.encode(rank)));
      counts.merge(block, 1L, Long::sum);
    }
    BigInteger total = BigInteger.valueOf(blocks.length);
    Information entropy =
        entropy(counts.values().stream().mapToLong(Long::longValue).toArray(), total);
    return new Encoding(ranks, bits.toString(), entropy, bound(entropy, total, possibleBlocks));
  }

  /**
   * Returns the symbols of all the blocks in these bits, a filled-up last block included.
   *
   * @throws IllegalArgumentException if the bits are not the codewords of ranks from 1 to K
   */
  public List<S> decode(CharSequence bits) {
    List<BigInteger> ranks = EliasCode.DELTA.decode(bits);
    checkLength(ranks.size());
    RecencyRanks list = new RecencyRanks(possibleBlocks);
    List<S> message = new ArrayList<>();
    for (BigInteger rank : ranks) {
      if (rank.compareTo(BigInteger.valueOf(possibleBlocks)) > 0) {
        throw new IllegalArgumentException(
            "the rank of block "
                + (message.size() / blockLength + 1)
                + " is past the "
                + possibleBlocks
                + " possible blocks");
      }
      int block = list.decode(rank.intValue());
      int placeValue = possibleBlocks;
      for (int i = 0; i < blockLength; i++) {
        placeValue /= alphabet.size();
        message.add(alphabet.symbols().get(block / placeValue % alphabet.size()));
      }
    }
    return List.copyOf(message);
  }

  /**
   * Returns the message of this length, without what filled up its last block.
   *
   * @throws IllegalArgumentException also if the length does not end in the last block
   */
  public List<S> decode(CharSequence bits, int length) {
    List<S> filled = decode(bits);
    int shortest = Math.max(0, filled.size() - blockLength + 1);
    return filled.subList(0, Limits.checkRange("the length", length, shortest, filled.size()));
  }

  private int[] blocksOf(List<S> message) {
    int[] blocks = new int[checkLength((message.size() + blockLength - 1L) / blockLength)];
    int position = 0;
    for (S symbol : message) {
      int index = alphabet.indexOf(symbol);
      if (index < 0) {
        throw new IllegalArgumentException(
            "the symbol '"
                + symbol
                + "' at position "
                + (position + 1)
                + " is not in the alphabet");
      }
      blocks[position / blockLength] = blocks[position / blockLength] * alphabet.size() + index;
      position++;
    }
    for (; position % blockLength != 0; position++) {
      blocks[blocks.length - 1] *= alphabet.size();
    }
    return blocks;
  }

  private int checkLength(long blocks) {
    return Limits.checkRange("the number of blocks", blocks, 0, MAX_MESSAGE_LENGTH / blockLength);
  }

  /** Equal counts share one logarithm, so millions of blocks need only thousands. */
  private static Information entropy(long[] counts, BigInteger total) {
    if (total.signum() == 0) {
      return Information.ZERO;
    }
    Map<BigInteger, BigInteger> weightOfCount = new TreeMap<>();
    Arrays.stream(counts)
        .filter(count -> count > 0)
        .mapToObj(BigInteger::valueOf)
        .forEach(count -> weightOfCount.merge(count, count, BigInteger::add));
    Information sum =
        Information.sumOfLogs(
            List.copyOf(weightOfCount.values()), List.copyOf(weightOfCount.keySet()));
    return Information.log(total).minus(sum.dividedBy(Rational.of(total)));
  }
}
