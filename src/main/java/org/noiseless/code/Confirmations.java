package org.noiseless.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.noiseless.core.DanglingSuffixes;
import org.noiseless.core.Readings;

/**
 * Hands to verified checkers what the searches find about a code that is not prefix-free. Each
 * method throws {@link IllegalStateException} if its checker rejects the finding.
 */
final class Confirmations {
  private Confirmations() {}

  /** Confirms that the code is uniquely decipherable. */
  static void decipherable(Codebook code, SardinasPatterson.Suffixes set) {
    if (!DanglingSuffixes.showDecipherable(
        code.lengths(),
        values(code),
        code.radix(),
        set.order(),
        set.text(),
        set.starts(),
        set.ends(),
        set.links(),
        set.members())) {
      throw new IllegalStateException(
          "the verified checker rejected the dangling suffixes, so there is no verdict on"
              + " unique decipherability");
    }
  }

  /** Confirms that two messages differ and have one encoding. */
  static void ambiguous(Codebook code, Code.Ambiguity<Integer> messages) {
    if (!code.isAmbiguity(array(messages.first()), array(messages.second()))) {
      throw new IllegalStateException("the verified checker rejected an ambiguity");
    }
  }

  /** Confirms that the digits are the encoding of the message. */
  static void reading(Codebook code, int[] digits, int[] message) {
    if (!Readings.isReading(code.lengths(), values(code), code.radix(), digits, message)) {
      throw new IllegalStateException("the verified checker rejected a decoded message");
    }
  }

  private static BigInteger[] values(Codebook code) {
    BigInteger[] values = new BigInteger[code.size()];
    Arrays.setAll(values, symbol -> code.codeword(symbol).value());
    return values;
  }

  private static int[] array(List<Integer> message) {
    return message.stream().mapToInt(Integer::intValue).toArray();
  }
}
