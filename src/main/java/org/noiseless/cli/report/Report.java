package org.noiseless.cli.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.noiseless.exact.Basis;

/** A command's answer, described once and printed either for a person or as one JSON object. */
public final class Report {
  private final List<Member> members = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  /** Where each result that a person is shown notes what it rests on. */
  private final List<Consumer<Grounds>> shown = new ArrayList<>();

  private record Member(String key, Value value) {}

  /** A run of labelled lines, or a table: rows of cells that are aligned with each other. */
  private record Section(boolean labelled, List<IntFunction<List<List<String>>>> parts) {}

  /** A column of a table: its JSON key, its heading for a person, and its value in a row. */
  public record Column<T>(String key, String heading, Function<T, Value> cell) {}

  /** Adds a paragraph for a person, such as the verdict. The caller escapes users' text. */
  public Report say(String paragraph) {
    sections.add(new Section(false, List.of(places -> List.of(List.of(paragraph)))));
    return this;
  }

  /** Names a result that a paragraph states, for {@link #sayWhatItRestsOn}. */
  public Report stated(String name, Value value) {
    shown.add(grounds -> grounds.add(name, value));
    return this;
  }

  /** Adds the line that tells a person what the results shown so far rest on, if there are any. */
  public Report sayWhatItRestsOn() {
    Grounds grounds = new Grounds();
    shown.forEach(result -> result.accept(grounds));
    return grounds.line().map(this::say).orElse(this);
  }

  /** Says what was read: a line for each input, and in JSON the first under {@code read}. */
  public Report read(List<Reading> readings) {
    if (readings.isEmpty()) {
      return this;
    }
    json("read", readings.get(0).json());
    if (readings.size() > 1) {
      json("alsoRead", Value.list(readings.subList(1, readings.size()), Reading::json));
    }
    return say(String.join("\n", readings.stream().map(Reading::line).toList()));
  }

  /** Adds a result to both forms. */
  public Report fact(String key, String label, Value value) {
    return json(key, value).line(label, value);
  }

  /** Adds a result to both forms, or else only a JSON null. */
  public Report factIfKnown(String key, String label, Optional<Value> value) {
    return value.isPresent() ? fact(key, label, value.get()) : json(key, Value.UNKNOWN);
  }

  /** Adds a labelled line for a person only. */
  public Report line(String label, Value value) {
    if (sections.isEmpty() || !sections.get(sections.size() - 1).labelled()) {
      sections.add(new Section(true, new ArrayList<>()));
    }
    sections
        .get(sections.size() - 1)
        .parts()
        .add(places -> List.of(List.of(label, value.text(places))));
    return stated(label, value);
  }

  /** Adds a member to the JSON only. */
  public Report json(String key, Value value) {
    members.add(new Member(key, value));
    return this;
  }

  /** Adds a table for a person, and an array of objects to the JSON. */
  public <T> Report table(String key, List<T> rows, List<Column<T>> columns) {
    Value list = Value.list(rows, row -> object(row, columns));
    // The rows are all made in one way, so the first speaks for them.
    Optional<Basis> basis = rows.stream().findFirst().flatMap(row -> object(row, columns).basis());
    json(key, basis.map(list::restingOn).orElse(list));
    return table(rows, columns);
  }

  /** Adds a table for a person only. */
  public <T> Report table(List<T> rows, List<Column<T>> columns) {
    sections.add(new Section(false, List.of(places -> cells(rows, columns, places))));
    for (Column<T> column : rows.isEmpty() ? List.<Column<T>>of() : columns) {
      shown.add(grounds -> grounds.add(column.heading(), column.cell().apply(rows.get(0))));
    }
    return this;
  }

  /** Returns this report as a nested object, which rests on the weakest basis of its members. */
  public Value asValue() {
    Value object =
        new Value(
            this::text,
            (json, places) -> {
              json.writeStartObject();
              writeValues(json, places);
              json.writeEndObject();
            });
    return grounds().weakest().map(object::restingOn).orElse(object);
  }

  /** Returns this report as a nested object that has a {@code restsOn} of its own. */
  public Value asResult() {
    return new Value(this::text, this::write);
  }

  public String text(int places) {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      List<List<String>> rows = new ArrayList<>();
      section.parts().forEach(part -> rows.addAll(part.apply(places)));
      TextTable.append(text.append(text.isEmpty() ? "" : "\n"), rows);
    }
    return text.toString();
  }

  public void write(JsonGenerator json, int places) throws IOException {
    json.writeStartObject();
    writeValues(json, places);
    grounds().write(json);
    json.writeEndObject();
  }

  /** Goes on with an open object whose first member, too long to keep, is already written. */
  public void writeAfter(String firstKey, Basis basis, JsonGenerator json, int places)
      throws IOException {
    writeValues(json, places);
    Grounds grounds = grounds();
    grounds.add(firstKey, basis);
    grounds.write(json);
  }

  private void writeValues(JsonGenerator json, int places) throws IOException {
    for (Member member : members) {
      json.writeFieldName(member.key());
      member.value().write(json, places);
    }
  }

  private Grounds grounds() {
    Grounds grounds = new Grounds();
    members.forEach(member -> grounds.add(member.key(), member.value()));
    return grounds;
  }

  private static <T> Value object(T row, List<Column<T>> columns) {
    Report object = new Report();
    columns.forEach(column -> object.json(column.key(), column.cell().apply(row)));
    return object.asValue();
  }

  private static <T> List<List<String>> cells(List<T> rows, List<Column<T>> columns, int places) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(columns.stream().map(Column::heading).toList());
    for (T row : rows) {
      cells.add(columns.stream().map(column -> column.cell().apply(row).text(places)).toList());
    }
    return cells;
  }
}
