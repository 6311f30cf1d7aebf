package org.noiseless.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What the releases promise, as a text file: each subject, with its promises indented below. */
record Listing(Path file) {
  static final Path FOLDER = Path.of("src/test/resources/org/noiseless/released");

  /** Names the runnable jar of a release, whose promises are then added to the listings. */
  static final String RELEASE = "NOISELESS_RECORD_RELEASE";

  private static final String INDENT = "  ";

  /** One thing that users may rely on about a class, a command or a run. */
  record Promise(String subject, String text) implements Comparable<Promise> {
    @Override
    public int compareTo(Promise other) {
      int order = subject.compareTo(other.subject);
      return order != 0 ? order : text.compareTo(other.text);
    }

    @Override
    public String toString() {
      return subject + ": " + text;
    }
  }

  static Listing named(String name) {
    return new Listing(FOLDER.resolve(name));
  }

  static Path release() {
    return Path.of(System.getenv(RELEASE));
  }

  SortedSet<Promise> promises() throws IOException {
    SortedSet<Promise> promises = new TreeSet<>();
    String subject = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(INDENT)) {
        promises.add(new Promise(subject, line.strip()));
      } else {
        subject = line;
      }
    }
    return promises;
  }

  /** Returns the listed promises that are not among those kept. */
  List<Promise> broken(Set<Promise> kept) throws IOException {
    return promises().stream().filter(promise -> !kept.contains(promise)).toList();
  }

  /** Adds promises and drops none, so that recording a release cannot hide a break. */
  void add(Collection<Promise> more) throws IOException {
    SortedSet<Promise> all = Files.exists(file) ? promises() : new TreeSet<>();
    all.addAll(more);
    List<String> lines = new ArrayList<>();
    String subject = "";
    for (Promise promise : all) {
      if (!promise.subject().equals(subject)) {
        subject = promise.subject();
        lines.add(subject);
      }
      lines.add(INDENT + promise.text());
    }
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}
