package org.noiseless.book;

import java.util.List;

/** The theorems, in the order of the book. */
public final class Catalogue {
  private Catalogue() {}

  /** Returns every theorem. */
  public static List<Theorem> theorems() {
    return Packaged.text("book/theorems.tsv")
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(cells -> new Theorem(cells[0], cells[1], cells[2], cells[3], cells[4]))
        .toList();
  }

  /**
   * Returns the theorem with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Theorem theorem(String id) {
    return theorems().stream()
        .filter(theorem -> theorem.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no theorem '" + id + "'; 'noiseless theorems' lists them"));
  }
}
