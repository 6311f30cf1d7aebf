package org.noiseless.cli;

/** Makes a noun agree with its number. */
final class Plural {
  private Plural() {}

  /** Returns {@code 1 byte} or {@code 2 bytes}, for a noun whose plural ends in an added s. */
  static String of(long count, String noun) {
    return of(Long.toString(count), noun);
  }

  /** The same for an amount as it is printed: only a bare 1 is singular, and 1.000 is not. */
  static String of(String amount, String noun) {
    return amount + " " + noun + (amount.equals("1") ? "" : "s");
  }
}
