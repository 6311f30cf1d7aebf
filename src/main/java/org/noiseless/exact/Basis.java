package org.noiseless.exact;

import java.util.Locale;

/** What a verdict or a figure rests on. Each result gets its basis from the code that made it. */
public enum Basis {
  /** Verified code in {@code core} computed or confirmed each step of it. */
  PROVED,

  /** At least one step of it is only tested. */
  TESTED;

  /**
   * Takes the answer of a verified checker.
   *
   * @param certificate what the checker was given, in words
   * @return {@link #PROVED}
   * @throws IllegalStateException if the checker said no, which is a fault in this library
   */
  public static Basis confirm(boolean accepted, String certificate) {
    if (!accepted) {
      throw new IllegalStateException(
          "a verified checker rejected " + certificate + ", so there is no answer");
    }
    return PROVED;
  }

  /** Returns the basis of what rests on both: the weaker one. */
  public Basis and(Basis other) {
    return this == PROVED ? other : this;
  }

  /** Returns {@code proved} or {@code tested}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
