package org.noiseless.book;

import java.util.List;
import java.util.stream.Stream;

/** A chapter, whose words are in proofs/book/ under the first word of its title. */
record Chapter(String title, List<Theorem> theorems) {
  /** Returns the catalogue's chapters, and then the two that have no theorems. */
  static List<Chapter> of(List<Theorem> theorems) {
    return Stream.concat(
            theorems.stream().map(Theorem::chapter).distinct(),
            Stream.of("Plausible and false", "Reading and adding a proof"))
        .map(
            title ->
                new Chapter(
                    title, theorems.stream().filter(row -> row.chapter().equals(title)).toList()))
        .toList();
  }

  String path() {
    return "proofs/book/" + name() + ".md";
  }

  String page() {
    return "chapter-" + name() + ".html";
  }

  private String name() {
    return Theorem.folder(title);
  }
}
