package org.noiseless.book;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A row of the {@link Catalogue}. It holds no status: only the {@link Ledger} knows that.
 *
 * @param id such as {@code huffman-optimal}
 * @param tier A, B or C, kept for programs that read it; it says nothing about the proof
 * @param statement one sentence of plain text
 */
public record Theorem(String id, String tier, String chapter, String title, String statement) {
  /** Returns the name of its files in proofs/, such as {@code HuffmanOptimal}. */
  public String className() {
    return Arrays.stream(id.split("-", -1))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }

  /** Returns its class in proofs/, such as {@code proofs.symbol.HuffmanOptimal}. */
  public String qualifiedClassName() {
    return "proofs." + folder(chapter) + "." + className();
  }

  /** Returns where its proof in words is, such as {@code proofs/symbol/HuffmanOptimal.md}. */
  public String wordsPath() {
    return qualifiedClassName().replace('.', '/') + ".md";
  }

  /** A chapter's folder is named by the first word of its title. */
  static String folder(String chapter) {
    return chapter.substring(0, (chapter + " ").indexOf(' ')).toLowerCase(Locale.ROOT);
  }
}
