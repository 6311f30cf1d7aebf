package org.noiseless.code;

import java.util.Arrays;
import org.noiseless.core.Certificates;

/** What the searches say of a code, as {@link Certificates} takes it. Nothing here is trusted. */
final class Certificate {
  private final int[] digits;
  private final int[][] parts = new int[Certificates.PARTS][0];

  Certificate(Codebook code) {
    int[] starts = new int[code.size() + 1];
    for (int symbol = 0; symbol < code.size(); symbol++) {
      starts[symbol + 1] = starts[symbol] + code.length(symbol);
    }
    digits = new int[starts[code.size()]];
    for (int symbol = 0; symbol < code.size(); symbol++) {
      code.codeword(symbol).guessDigits(digits, starts[symbol]);
    }
    parts[Certificates.ORDER] = code.dictionaryOrder();
    parts[Certificates.CLASH] = firstClash(code.dictionaryOrder(), starts);
    if (parts[Certificates.CLASH].length != 0) {
      SardinasPatterson.search(code).addTo(parts);
    }
  }

  /** Returns the codewords, one after another. */
  int[] digits() {
    return digits;
  }

  int[][] parts() {
    return parts;
  }

  /** A word that starts any other starts the next in dictionary order. */
  private int[] firstClash(int[] order, int[] starts) {
    for (int place = 1; place < order.length; place++) {
      int from = starts[order[place - 1]];
      int length = starts[order[place - 1] + 1] - from;
      int next = starts[order[place]];
      if (next + length <= starts[order[place] + 1]
          && Arrays.equals(digits, from, from + length, digits, next, next + length)) {
        return new int[] {order[place - 1], order[place]};
      }
    }
    return new int[0];
  }
}
