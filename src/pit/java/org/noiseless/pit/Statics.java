package org.noiseless.pit;

import java.util.stream.Stream;

/**
 * Runs static initialisers before the first mutant is put in. A constant computed under one mutant
 * would outlive it, and fail the tests of every later one.
 */
final class Statics {
  static final String PROPERTY = "noiseless.statics";

  static {
    Stream.of(System.getProperty(PROPERTY).split(",")).forEach(Statics::initialise);
  }

  private Statics() {}

  /** Initialises a class, and before that all those named in the system property. */
  static void initialise(String name) {
    try {
      Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
