package org.noiseless.audit.conform.planted;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.noiseless.audit.conform.Request.Tunstall;
import org.noiseless.audit.conform.Task;

/** Splits the most probable word while there is room. */
final class PlantedTunstall extends Planted<Tunstall, int[][], PlantedTunstall.Fault> {
  enum Fault {
    ONE_CODEWORD_LEFT_UNUSED,
    ONE_SPLIT_TOO_MANY,
    PROBABILITIES_IN_DOUBLES,
    WEIGHTS_NOT_NORMALISED,
    ALL_TIED_WORDS_SPLIT,
    WORD_BUFFER_OF_64,
    SYMBOL_IN_A_SIGNED_BYTE,
    SIZE_IN_A_BYTE,
    SIZE_IN_16_BITS,
    AT_MOST_1000_SPLITS,
    FULL_ALPHABET_REFUSED_FROM_8_BITS
  }

  private record Word(int[] letters, BigInteger weight, BigInteger outOf) {}

  PlantedTunstall(Optional<Fault> fault) {
    super(Task.TUNSTALL, fault);
  }

  @Override
  public int[][] answer(Tunstall request) {
    List<BigInteger> weights = request.weights();
    int room = wrapped(Fault.SIZE_IN_16_BITS, 16, 1 << request.bits());
    room = wrapped(Fault.SIZE_IN_A_BYTE, 8, room);
    if (weights.size() > room
        || (has(Fault.FULL_ALPHABET_REFUSED_FROM_8_BITS)
            && room >= 256
            && weights.size() == room)) {
      throw new IllegalArgumentException("too few bits");
    }
    room -= has(Fault.ONE_CODEWORD_LEFT_UNUSED) ? 1 : 0;
    room += has(Fault.ONE_SPLIT_TOO_MANY) ? weights.size() - 2 : 0;
    BigInteger total = has(Fault.WEIGHTS_NOT_NORMALISED) ? BigInteger.ONE : sum(weights);
    Comparator<Word> order =
        has(Fault.PROBABILITIES_IN_DOUBLES)
            ? Comparator.comparing(
                word -> -word.weight().doubleValue() / word.outOf().doubleValue())
            : (a, b) -> b.weight().multiply(a.outOf()).compareTo(a.weight().multiply(b.outOf()));
    PriorityQueue<Word> words = new PriorityQueue<>(order);
    words.add(new Word(new int[0], BigInteger.ONE, BigInteger.ONE));
    boolean tied = false;
    int splits = has(Fault.AT_MOST_1000_SPLITS) ? 1000 : Integer.MAX_VALUE;
    for (; splits > 0 && (tied || words.size() + weights.size() - 1 <= room); splits--) {
      Word best = words.remove();
      index(Fault.WORD_BUFFER_OF_64, 64, best.letters().length);
      BigInteger outOf = best.outOf().multiply(total);
      for (int i = 0; i < weights.size(); i++) {
        int[] letters = Arrays.copyOf(best.letters(), best.letters().length + 1);
        letters[letters.length - 1] = has(Fault.SYMBOL_IN_A_SIGNED_BYTE) ? (byte) i : i;
        words.add(new Word(letters, best.weight().multiply(weights.get(i)), outOf));
      }
      tied = has(Fault.ALL_TIED_WORDS_SPLIT) && order.compare(best, words.element()) == 0;
    }
    return words.stream().map(Word::letters).toArray(int[][]::new);
  }
}
