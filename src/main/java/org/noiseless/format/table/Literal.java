package org.noiseless.format.table;

import java.util.List;
import java.util.Optional;

/**
 * A value in source code or in a program's output: a word, a quoted text, or a group in brackets.
 *
 * @param key what stands before the colon or arrow, in a map
 * @param text the word or text, or for a group the word before its bracket, such as {@code Counter}
 * @param items the members of a group
 */
record Literal(Optional<String> key, String text, Kind kind, List<Literal> items) {
  enum Kind {
    WORD,
    TEXT,
    GROUP
  }

  static Literal of(String text, Kind kind) {
    return new Literal(Optional.empty(), text, kind, List.of());
  }

  static Literal group(String name, List<Literal> items) {
    return new Literal(Optional.empty(), name, Kind.GROUP, items);
  }

  Literal under(Optional<String> key) {
    return new Literal(key, text, kind, items);
  }

  boolean isGroup() {
    return kind == Kind.GROUP;
  }
}
