package org.noiseless.format.table;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where a grid came from, and what its reader has to say about it.
 *
 * @param rowWord what the user would call a row of the grid, such as "entry" in JSON
 * @param delimiter what divides the cells, or {@link Splitter#NONE} if no one character does
 * @param isTyped whether a program wrote the cells, so that text is as it stands and 1.234 is a
 *     decimal
 * @param isProse whether the text reads like sentences
 */
record Origin(
    String name,
    ReadOptions options,
    String format,
    String rowWord,
    char delimiter,
    boolean isTyped,
    boolean isProse,
    List<String> notes) {

  static Origin of(String name, ReadOptions options) {
    return new Origin(name, options, "text", "row", Splitter.NONE, false, false, List.of());
  }

  Origin as(String format) {
    return delimited(format, Splitter.NONE).prose(false);
  }

  Origin delimited(String format, char delimiter) {
    return new Origin(name, options, format, rowWord, delimiter, false, isProse, notes);
  }

  Origin typed(String format) {
    return new Origin(name, options, format, rowWord, Splitter.NONE, true, false, notes);
  }

  Origin counting(String rowWord) {
    return new Origin(name, options, format, rowWord, delimiter, isTyped, isProse, notes);
  }

  Origin prose(boolean isProse) {
    return new Origin(name, options, format, rowWord, delimiter, isTyped, isProse, notes);
  }

  Origin with(ReadOptions options) {
    return new Origin(name, options, format, rowWord, delimiter, isTyped, isProse, notes);
  }

  Origin noting(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Origin(name, options, format, rowWord, delimiter, isTyped, isProse, all);
  }

  String where(int number) {
    return name + ", " + rowWord + " " + number;
  }

  IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(name + ": " + cause);
  }

  IllegalArgumentException error(int number, String cause) {
    return new IllegalArgumentException(where(number) + ": " + cause);
  }

  /** Runs a reader. If it refuses prose, what it tripped over would only mislead. */
  <T> T unlessProse(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException refusal) {
      throw isProse ? new NotATableException(name + ": this is text, not a table") : refusal;
    }
  }
}
