package org.noiseless.format.table;

import java.util.List;
import java.util.stream.IntStream;

/** The text that a {@link Layout} is asked to recognise. */
record Source(String text, Origin origin) {
  private static final int SAMPLE_CHARS = 16_384;

  /** A line and its number, from 1. */
  record Line(int number, String text) {}

  /** Returns the start of the text, which is all that a layout may search before it accepts. */
  String start() {
    return text.substring(0, Math.min(text.length(), SAMPLE_CHARS));
  }

  /** Returns the lines of {@link #start} that are not blank. */
  List<String> sample() {
    return start().lines().filter(line -> !line.isBlank()).toList();
  }

  /** Returns the lines that are not blank. */
  List<Line> lines() {
    List<String> all = text.lines().toList();
    return IntStream.range(0, all.size())
        .filter(index -> !Splitter.trim(all.get(index)).isEmpty())
        .mapToObj(index -> new Line(index + 1, all.get(index)))
        .toList();
  }

  /** Returns a source of these lines alone, each still at its number. */
  static Source of(List<Line> lines, Origin origin) {
    StringBuilder text = new StringBuilder();
    int number = 1;
    for (Line line : lines) {
      text.append("\n".repeat(line.number() - number)).append(line.text());
      number = line.number();
    }
    return new Source(text.toString(), origin);
  }
}
