package org.noiseless.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A few thousand logarithms in place of a million, and the most by which their sum can be off.
 *
 * <p>A coefficient is a sum of its bytes, each with its place value, and c ln a + c ln b = c ln ab.
 * So one product for each place and byte takes in every argument. A product m is cut to its leading
 * bits as it grows. That lowers its logarithm by under 1/m, at most once for each factor, so the
 * whole error is under the sum of the coefficients' sizes over the least m.
 *
 * @param slack the error is at most this many units of the last place
 */
record CondensedSum(List<LogTerm> terms, BigInteger slack) {
  /** A byte with a sign is from -255 to 255. */
  private static final int SIGNED_BYTES = 511;

  private static final int MAX_BYTE = 255;

  /** Each byte takes a multiplication, so past this many a series for each term is quicker. */
  private static final int MAX_PLACES = 16;

  /** Tells whether condensing saves time on so many terms, with coefficients this long. */
  static boolean pays(int terms, int coefficientBits) {
    int places = placesFor(coefficientBits);
    return places <= MAX_PLACES && terms > 2 * places * SIGNED_BYTES;
  }

  /** Condenses terms whose coefficients have at most the given length, to units of 2^-bits. */
  static CondensedSum of(List<LogTerm> terms, int coefficientBits, int bits) {
    Product[] products = new Product[placesFor(coefficientBits) * SIGNED_BYTES];
    Arrays.setAll(products, slot -> new Product());
    for (LogTerm term : terms) {
      byte[] bytes = term.coefficient().abs().toByteArray();
      for (int place = 0; place < bytes.length; place++) {
        int digit = term.coefficient().signum() * (bytes[bytes.length - 1 - place] & MAX_BYTE);
        if (digit != 0) {
          products[place * SIGNED_BYTES + MAX_BYTE + digit].multiplyBy(term.argument(), bits);
        }
      }
    }
    List<LogTerm> few = new ArrayList<>();
    for (int slot = 0; slot < products.length; slot++) {
      BigInteger coefficient =
          BigInteger.valueOf(slot % SIGNED_BYTES - MAX_BYTE)
              .shiftLeft(slot / SIGNED_BYTES * Byte.SIZE);
      few.add(new LogTerm(coefficient, products[slot].leading));
      few.add(
          new LogTerm(coefficient, BigInteger.TWO).times(BigInteger.valueOf(products[slot].cut)));
    }
    BigInteger slack = BigInteger.valueOf(terms.size()).shiftLeft(coefficientBits);
    return new CondensedSum(LogTerm.collect(few), slack);
  }

  private static int placesFor(int coefficientBits) {
    return coefficientBits / Byte.SIZE + 1;
  }

  /** About {@code leading * 2^cut}. After a cut, the leading part is at least 2^bits. */
  private static final class Product {
    private BigInteger leading = BigInteger.ONE;
    private long cut;

    void multiplyBy(BigInteger factor, int bits) {
      leading = leading.multiply(factor);
      int spare = leading.bitLength() - 1 - bits;
      if (spare > bits) {
        leading = leading.shiftRight(spare);
        cut += spare;
      }
    }
  }
}
