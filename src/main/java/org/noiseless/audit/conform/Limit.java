package org.noiseless.audit.conform;

/** A limit that an implementation may declare. It gets no request outside its limits. */
public enum Limit {
  /** The fewest weights, lengths or codewords in a request. */
  MIN_SYMBOLS("minSymbols"),
  /** The most weights, lengths or codewords in a request. */
  MAX_SYMBOLS("maxSymbols"),
  /** The least weight or Elias integer. Above 0, it also rules out unused symbols. */
  MIN_WEIGHT("minWeight"),
  /** The greatest weight or Elias integer. */
  MAX_WEIGHT("maxWeight"),
  /** The greatest sum of the weights. */
  MAX_TOTAL_WEIGHT("maxTotalWeight"),
  /** The greatest radix. */
  MAX_RADIX("maxRadix"),
  /** The longest codeword, or Tunstall word number, that a request holds or calls for. */
  MAX_CODEWORD_LENGTH("maxCodewordLength"),
  /** The least {@code maxLength}. None counts as 0, so 1 means that there always is one. */
  MIN_LENGTH_LIMIT("minLengthLimit"),
  /** The greatest {@code maxLength}. None counts as 0, so 0 means that there never is one. */
  MAX_LENGTH_LIMIT("maxLengthLimit"),
  /** An entropy is right to within 10 to the minus this: 9 unless declared, and at most 1000. */
  ENTROPY_PLACES("entropyPlaces");

  private final String key;

  Limit(String key) {
    this.key = key;
  }

  /** Returns the name used in the protocol, such as {@code maxSymbols}. */
  @Override
  public String toString() {
    return key;
  }
}
