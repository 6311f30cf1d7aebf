package org.noiseless.format.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a file was taken to be. Headings are the user's text as it stands, so escape them to print
 * them. A column without a heading is called {@code column 1}, {@code column 2} and so on.
 *
 * @param format a short name in lower case, such as {@code csv}, {@code markdown} or {@code xlsx}
 * @param columns the heading of the column that was read for each role, such as {@code weight}
 * @param ignored the headings of the columns that were not read
 * @param notes one line for each thing that was guessed, converted or left out
 */
public record Reading(
    String format, Map<String, String> columns, List<String> ignored, List<String> notes) {
  /** Copies the collections, keeping their order. */
  public Reading {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    ignored = List.copyOf(ignored);
    notes = List.copyOf(notes);
  }
}
