package org.noiseless.book;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The book: a static site with each proof beside its code. It needs commonmark and KaTeX. */
public final class Book {
  private Book() {}

  /**
   * Writes the site, whole or not at all, and returns the path of its first page.
   *
   * @param folder a new or empty folder, or one that holds only an earlier book
   * @throws IllegalArgumentException if the folder holds anything else, or a reference is broken
   */
  public static Path write(Path folder) throws IOException {
    Map<String, String> texts =
        new TreeMap<>(
            new Pages(Sources.packaged(), Ledger.packaged(), Catalogue.theorems()).build());
    texts.put("book.css", Packaged.text("book/book.css"));
    texts.put("book.js", Packaged.text("book/book.js"));
    Map<String, byte[]> files = new TreeMap<>(Katex.files());
    texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
    SiteFolder.write(folder, files);
    return folder.resolve("index.html");
  }
}
