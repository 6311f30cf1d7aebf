package org.noiseless.book;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A row of the {@link Catalogue}. It holds no status: only the {@link Ledger} knows that.
 *
 * @param id such as {@code huffman-optimal}
 * @param tier A or B for a row that must be proved, C for one that must at least be checked
 * @param statement one sentence of plain text
 */
public record Theorem(String id, String tier, String chapter, String title, String statement) {
  /** Returns the name of its files in proofs/, such as {@code HuffmanOptimal}. */
  public String className() {
    return Arrays.stream(id.split("-", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }
}
