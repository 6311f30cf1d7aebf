package org.noiseless.cli.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noiseless.format.PlainText;

/**
 * What one input was taken to be.
 *
 * @param input the name of the file, or words such as {@code standard input}
 * @param ignored the headings of the columns that played no part
 * @param notes what was guessed, converted or left out
 */
public record Reading(
    String input, String format, List<Use> columns, List<String> ignored, List<String> notes) {
  /** A person is shown this many columns of a wide table; the JSON has them all. */
  private static final int SHOWN = 8;

  /** A column's role, and its heading. */
  public record Use(String role, String heading) {}

  /** For an input that has no columns. */
  public static Reading of(String input, String format) {
    return new Reading(input, format, List.of(), List.of(), List.of());
  }

  public static Reading of(String input, org.noiseless.format.table.Reading table) {
    List<Use> columns =
        table.columns().entrySet().stream()
            .map(use -> new Use(use.getKey(), use.getValue()))
            .toList();
    return new Reading(input, table.format(), columns, table.ignored(), table.notes());
  }

  /** Counts as ignored each column that was found for a role that the command has no use for. */
  public Reading using(Predicate<String> role) {
    List<Use> used = columns.stream().filter(use -> role.test(use.role())).toList();
    Stream<String> unused =
        columns.stream().filter(use -> !role.test(use.role())).map(Use::heading);
    return new Reading(
        input, format, used, Stream.concat(unused, ignored.stream()).toList(), notes);
  }

  /** Returns the one line for a person, escaped for the terminal. */
  public String line() {
    StringBuilder line = new StringBuilder("Read " + input + " as " + format);
    if (!columns.isEmpty()) {
      line.append(": ").append(shown(columns.stream().map(Reading::describe).toList()));
    }
    if (!ignored.isEmpty()) {
      line.append("; ignored ").append(shown(ignored.stream().map(Reading::quoted).toList()));
    }
    return PlainText.escape(line + ".");
  }

  /** Returns the value of the JSON key {@code read}. */
  public Value json() {
    Report roles = new Report();
    columns.forEach(use -> roles.json(use.role(), Value.of(use.heading())));
    return new Report()
        .json("input", Value.of(input))
        .json("format", Value.of(format))
        .json("columns", roles.asValue())
        .json("ignored", Value.list(ignored, Value::of))
        .json("notes", Value.list(notes, Value::of))
        .asValue();
  }

  private static String describe(Use use) {
    return use.role().equalsIgnoreCase(use.heading())
        ? use.role()
        : use.role() + " from " + quoted(use.heading());
  }

  private static String quoted(String heading) {
    return '"' + heading + '"';
  }

  private static String shown(List<String> items) {
    String first = items.stream().limit(SHOWN).collect(Collectors.joining(", "));
    return items.size() > SHOWN ? first + " and " + (items.size() - SHOWN) + " more" : first;
  }
}
