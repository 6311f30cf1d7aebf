package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.noiseless.code.EliasCode.DELTA;
import static org.noiseless.code.EliasCode.GAMMA;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.noiseless.exact.Information;
import org.noiseless.exact.Rational;

class UniversalCodesTest {
  private static final List<String> AB = List.of("a", "b");

  @Test
  void theFirstCodewords() {
    assertThat(LongStream.rangeClosed(1, 5).mapToObj(GAMMA::encode))
        .containsExactly("1", "010", "011", "00100", "00101");
    assertThat(LongStream.of(1, 2, 3, 4, 17).mapToObj(DELTA::encode))
        .containsExactly("1", "0100", "0101", "01100", "001010001");
    assertThat(DELTA.decode("")).isEmpty();
  }

  @Test
  void everyCutCodewordIsRefused() {
    for (EliasCode code : EliasCode.values()) {
      for (long n : new long[] {2, 5, 16, 1000, Long.MAX_VALUE}) {
        String word = code.encode(n);
        assertThat(code.decode(word)).containsExactly(BigInteger.valueOf(n));
        for (int cut = 1; cut < word.length(); cut++) {
          String bits = "1" + word.substring(0, cut);
          refuses(() -> code.decode(bits), "the bits end inside the codeword that starts at bit 2");
        }
      }
    }
  }

  @Test
  void aHeadThatWouldOverflowIsACutCodeword() {
    for (int zeros : new int[] {3, 31, 32, 64}) {
      String bits = "0".repeat(zeros) + "1" + "0".repeat(zeros - 1) + "11";
      refuses(() -> DELTA.decode(bits), "the bits end inside the codeword that starts at bit 1");
    }
  }

  @Test
  void integersOutOfRangeAreRefused() {
    refuses(() -> GAMMA.encode(0), "Elias codes start at 1: 0 has no codeword");
    refuses(() -> DELTA.encode(-1), "Elias codes start at 1: a negative integer has no codeword");
    int most = EliasCode.MAX_INTEGER_BITS;
    String tooLong = "the number of bits in an integer must be from 1 to 524288, not 524289";
    refuses(() -> GAMMA.encode(BigInteger.ONE.shiftLeft(most)), tooLong);
    refuses(() -> GAMMA.decode("1" + "0".repeat(most) + "1".repeat(most + 1)), tooLong);
    refuses(() -> DELTA.decode("1" + GAMMA.encode(most + 1) + "0".repeat(most)), tooLong);
  }

  @Test
  @Tag("slow")
  void aHundredThousandDigits() {
    BigInteger n = BigInteger.TEN.pow(100_000).subtract(BigInteger.ONE);
    String word = DELTA.encode(n);
    assertThat(word).isEqualTo(GAMMA.encode(n.bitLength()) + n.toString(2).substring(1));
    assertThat(DELTA.decode(word)).containsExactly(n);
  }

  /** A wrong guess would give right answers slowly, so no other test would notice. */
  @Test
  void theDecoderGuessesEveryBlock() {
    for (int possible : new int[] {1, 2, 9, 600}) {
      Random random = new Random(possible);
      RecencyRanks encoder = new RecencyRanks(possible);
      RecencyRanks decoder = new RecencyRanks(possible);
      for (int time = 0; time < 1200; time++) {
        int block = random.nextInt(possible);
        int rank = encoder.encode(block);
        assertThat(decoder.guess(rank)).isEqualTo(block);
        assertThat(time % 2 == 0 ? decoder.decode(rank) : decoder.encode(block))
            .isEqualTo(time % 2 == 0 ? block : rank);
      }
    }
  }

  @Test
  void blocksAndRanksOutOfRangeAreRefused() {
    RecencyRanks ranks = new RecencyRanks(4);
    refuses(() -> ranks.encode(4), "a block must be from 0 to 3, not 4");
    refuses(() -> ranks.decode(0), "a rank must be from 1 to 4, not 0");
    refuses(
        () -> new RecencyRanks(0),
        "the number of possible blocks must be from 1 to 16777216, not 0");
  }

  @Test
  void theBoundFromCounts() {
    // Ĥ = 2 and log(1 + K/N) = 1, so f(3) = 8 bits for each of 8 blocks.
    assertThat(EliasWillems.bound(new long[] {2, 0, 2, 2, 2}, 8).exact()).contains(Rational.of(64));
    assertThat(EliasWillems.bound(new long[] {0}, 1).exact()).contains(Rational.ZERO);
    assertThat(EliasWillems.bitsPerBlock(Information.log(128)).exact()).contains(Rational.of(14));
    refuses(() -> EliasWillems.bound(new long[] {-1}, 4), "a count cannot be negative: -1");
    refuses(
        () -> EliasWillems.bound(new long[] {1, 1}, 1),
        "the number of counts must be from 0 to 1, not 2");
  }

  @Test
  void aShortLastBlockIsFilledUp() {
    EliasWillems<String> code = EliasWillems.of(AB, 3);
    EliasWillems.Encoding encoding = code.encode(List.of("a", "b", "b", "b"));
    assertThat(encoding.ranks()).containsExactly(4, 5);
    assertThat(encoding.blockEntropy().bits().exact()).contains(Rational.ONE);
    assertThat(code.decode(encoding.bits())).containsExactly("a", "b", "b", "b", "a", "a");
    assertThat(code.decode(encoding.bits(), 4)).containsExactly("a", "b", "b", "b");
    refuses(() -> code.decode(encoding.bits(), 3), "the length must be from 4 to 6, not 3");
  }

  @Test
  void theEmptyMessageHasNoBits() {
    EliasWillems<String> code = EliasWillems.of(AB, 3);
    EliasWillems.Encoding encoding = code.encode(List.of());
    assertThat(encoding.bits()).isEmpty();
    assertThat(encoding.blockEntropy().signum()).isZero();
    assertThat(encoding.bound().signum()).isZero();
    assertThat(code.decode("", 0)).isEmpty();
  }

  @Test
  void badMessagesAreRefused() {
    EliasWillems<String> code = EliasWillems.of(AB, 2);
    assertThat(code.decode("01100")).containsExactly("b", "b");
    refuses(() -> code.decode("1101101"), "the rank of block 3 is past the 4 possible blocks");
    refuses(
        () -> code.encode(List.of("a", "c")),
        "the symbol 'c' at position 2 is not in the alphabet");
    refuses(
        () -> code.encode(Collections.nCopies((1 << 21) + 1, "a")),
        "the number of blocks must be from 0 to 1048576, not 1048577");
    refuses(
        () -> EliasWillems.of(List.of("a"), 24).decode("1".repeat(87_382)),
        "the number of blocks must be from 0 to 87381, not 87382");
  }

  @Test
  void theLimitsOnBlocks() {
    assertThat(EliasWillems.of(AB, 24).possibleBlocks()).isEqualTo(1 << 24);
    refuses(() -> EliasWillems.of(AB, 0), "the block length must be from 1 to 24, not 0");
    refuses(
        () -> EliasWillems.of(List.of(1, 2, 3), 16),
        "3 symbols in blocks of 16 make more than 16777216 possible blocks");
  }

  @Test
  void nineDigitsCannotBeChecked() {
    refuses(() -> Isbn.isValid("030640615"), "the tenth digit, the check digit, is missing");
  }

  private static void refuses(Runnable work, String message) {
    assertThatIllegalArgumentException().isThrownBy(work::run).withMessage(message);
  }
}
