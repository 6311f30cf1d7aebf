package org.noiseless.audit.conform.planted;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.noiseless.audit.conform.Request.Codewords;
import org.noiseless.audit.conform.Task;

/** Canonical codewords from a count of each length, as DEFLATE's encoders make them. */
final class PlantedCodewords extends Planted<Codewords, String[], PlantedCodewords.Fault> {
  enum Fault {
    COUNT_PER_LENGTH_IN_A_BYTE,
    COUNT_PER_LENGTH_IN_16_BITS,
    TABLE_OF_288_SYMBOLS,
    CODE_IN_16_BITS,
    CODE_IN_32_BITS,
    CODE_IN_64_BITS,
    CODE_IN_128_BITS,
    CODE_IN_A_DOUBLE,
    LENGTH_IN_A_BYTE,
    UNUSED_SYMBOL_GETS_A_DIGIT,
    EMPTY_LENGTH_NOT_SHIFTED,
    LEADING_ZEROS_LOST,
    BITS_REVERSED,
    RADIX_8_SHIFTED_BY_TWO_BITS,
    KRAFT_SUM_IN_DOUBLES,
    KRAFT_SUM_IN_64_BIT_FIXED_POINT,
    KRAFT_SUM_UNCHECKED_ABOVE_RADIX_5,
    INCOMPLETE_CODE_REFUSED,
    STOPS_AT_A_RUN_OF_138_UNUSED,
    OPEN_NODES_IN_A_SIGNED_INT,
    LONE_CODEWORD_REFUSED,
    KRAFT_SUM_CHECKED_TO_15_BITS_IN_LARGE_TABLES
  }

  PlantedCodewords(Optional<Fault> fault) {
    super(Task.CODEWORDS, fault);
  }

  @Override
  public String[] answer(Codewords request) {
    List<Integer> lengths =
        request.lengths().stream().map(n -> wrapped(Fault.LENGTH_IN_A_BYTE, 8, n)).toList();
    index(Fault.TABLE_OF_288_SYMBOLS, 288, lengths.size() - 1);
    int[] counts = new int[Collections.max(lengths) + 1];
    lengths.forEach(length -> counts[length]++);
    if (has(Fault.LONE_CODEWORD_REFUSED) && lengths.size() > 1 && counts[0] == lengths.size() - 1) {
      throw new IllegalArgumentException("one codeword");
    }
    boolean cut = has(Fault.KRAFT_SUM_CHECKED_TO_15_BITS_IN_LARGE_TABLES) && lengths.size() > 128;
    checkKraftSum(cut ? Arrays.copyOf(counts, 16) : counts, request.radix());
    counts[0] = 0;
    BigInteger[] next = firstCodes(counts, request.radix());
    String[] words = new String[lengths.size()];
    for (int i = 0, unused = 0; i < words.length; i++) {
      int length = lengths.get(i);
      unused = length == 0 ? unused + 1 : 0;
      if (has(Fault.STOPS_AT_A_RUN_OF_138_UNUSED) && unused > 138) {
        break;
      }
      if (length != 0) {
        words[i] = digits(stored(next[length]), length, request.radix());
        next[length] = next[length].add(BigInteger.ONE);
      } else if (has(Fault.UNUSED_SYMBOL_GETS_A_DIGIT)) {
        words[i] = "0";
      }
    }
    return words;
  }

  private BigInteger[] firstCodes(int[] counts, int radix) {
    BigInteger step =
        BigInteger.valueOf(has(Fault.RADIX_8_SHIFTED_BY_TWO_BITS) && radix == 8 ? 4 : radix);
    BigInteger[] first = new BigInteger[counts.length];
    first[0] = BigInteger.ZERO;
    for (int length = 1; length < counts.length; length++) {
      int before = wrapped(Fault.COUNT_PER_LENGTH_IN_A_BYTE, 8, counts[length - 1]);
      before = wrapped(Fault.COUNT_PER_LENGTH_IN_16_BITS, 16, before);
      first[length] = first[length - 1].add(BigInteger.valueOf(before));
      if (counts[length] != 0 || !has(Fault.EMPTY_LENGTH_NOT_SHIFTED)) {
        first[length] = first[length].multiply(step);
      }
    }
    return first;
  }

  private void checkKraftSum(int[] counts, int radix) {
    BigInteger open = BigInteger.ONE;
    double sum = 0;
    int last = has(Fault.KRAFT_SUM_IN_64_BIT_FIXED_POINT) ? 63 : Integer.MAX_VALUE;
    for (int length = 1; length < counts.length && length <= last; length++) {
      open = open.multiply(BigInteger.valueOf(radix)).subtract(BigInteger.valueOf(counts[length]));
      open = has(Fault.OPEN_NODES_IN_A_SIGNED_INT) ? BigInteger.valueOf(open.intValue()) : open;
      sum += counts[length] * Math.pow(radix, -length);
    }
    boolean over = has(Fault.KRAFT_SUM_IN_DOUBLES) ? sum > 1 : open.signum() < 0;
    if ((over && !(has(Fault.KRAFT_SUM_UNCHECKED_ABOVE_RADIX_5) && radix > 5))
        || (has(Fault.INCOMPLETE_CODE_REFUSED) && open.signum() > 0)) {
      throw new IllegalArgumentException("bad lengths");
    }
  }

  private BigInteger stored(BigInteger code) {
    if (has(Fault.CODE_IN_A_DOUBLE)) {
      return new BigDecimal(code.doubleValue()).toBigInteger();
    }
    BigInteger narrow =
        wrapped(Fault.CODE_IN_16_BITS, 16, wrapped(Fault.CODE_IN_32_BITS, 32, code));
    return wrapped(Fault.CODE_IN_64_BITS, 64, wrapped(Fault.CODE_IN_128_BITS, 128, narrow));
  }

  private String digits(BigInteger code, int length, int radix) {
    if (has(Fault.LEADING_ZEROS_LOST)) {
      return code.toString(radix);
    }
    String padded = "0".repeat(length) + code.toString(radix);
    String word = padded.substring(padded.length() - length);
    return has(Fault.BITS_REVERSED) ? new StringBuilder(word).reverse().toString() : word;
  }
}
