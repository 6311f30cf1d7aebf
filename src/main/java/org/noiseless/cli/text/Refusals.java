package org.noiseless.cli.text;

import java.util.function.Supplier;

/** Adds the file, row or flag to a refusal from the library, which knows none of them. */
public final class Refusals {
  private Refusals() {}

  public static <T> T at(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException refusal) {
      throw at(place, refusal);
    }
  }

  public static IllegalArgumentException at(String place, IllegalArgumentException refusal) {
    return new IllegalArgumentException(place + ": " + refusal.getMessage(), refusal);
  }
}
