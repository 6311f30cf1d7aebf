package org.noiseless.cli.text;

/** Makes a noun agree with its number. */
public final class Plural {
  private Plural() {}

  /** Returns {@code 1 byte} or {@code 2 bytes}, for a noun whose plural ends in an added s. */
  public static String of(long count, String noun) {
    return of(Long.toString(count), noun);
  }

  /** The same for an amount as it is printed: only a bare 1 is singular, and 1.000 is not. */
  public static String of(String amount, String noun) {
    return amount + " " + noun + (amount.equals("1") ? "" : "s");
  }
}
