package org.noiseless.book;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * What the proof gate recorded in proofs/ledger.txt.
 *
 * @param tools the name and version of each tool that ran
 * @param axioms the signatures of the methods in spec/ that are believed
 */
public record Ledger(List<String> tools, List<Row> rows, List<String> axioms, List<Entry> methods) {

  /** How far a theorem can be trusted. */
  public enum Status {
    /** OpenJML and Why3 both discharged the whole statement and all that it rests on. */
    PROVED,
    /** Anything less. */
    CHECKED;

    /** Returns the word that the ledger and the command line use. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A theorem's status.
   *
   * @param statements the verified methods that state it or, if it is only checked, a part of it
   * @param verifiers those that discharged the whole theorem and all that it rests on
   * @param axioms the qualified names of the axioms under the statements
   * @param restated those axioms that are themselves a part of the statement
   */
  public record Row(
      String id,
      Status status,
      List<String> statements,
      List<String> verifiers,
      List<String> axioms,
      List<String> restated) {
    /** Copies the lists. */
    public Row {
      statements = List.copyOf(statements);
      verifiers = List.copyOf(verifiers);
      axioms = List.copyOf(axioms);
      restated = List.copyOf(restated);
    }

    /** Makes a row that names no verifier and no axiom. */
    public Row(String id, Status status, List<String> statements) {
      this(id, status, statements, List.of(), List.of(), List.of());
    }

    /** Returns what must follow the status wherever a person reads it, from its comma on. */
    public String caveat() {
      if (status == Status.CHECKED) {
        return statements.isEmpty() ? "" : ", part proved";
      }
      return restated.isEmpty() ? "" : ", but part is an axiom";
    }
  }

  /**
   * A method's verdict: verified, if both verifiers discharged it, or else failed or refused.
   *
   * @param hash of the sources that the method rests on
   */
  public record Entry(String verdict, String hash, String name) {}

  /** Copies the lists. */
  public Ledger {
    tools = List.copyOf(tools);
    rows = List.copyOf(rows);
    axioms = List.copyOf(axioms);
    methods = List.copyOf(methods);
  }

  /** Returns the ledger that was packaged with this build. */
  public static Ledger packaged() {
    return parse(Packaged.text("proofs/ledger.txt"));
  }

  /** Reads the text of a ledger. */
  public static Ledger parse(String text) {
    List<List<String>> verifiers = lines(text, "verifiers", words -> words);
    List<List<String>> uses = lines(text, "uses", words -> words);
    List<List<String>> restates = lines(text, "restates", words -> words);
    return new Ledger(
        lines(text, "tool", words -> String.join(" ", words)),
        lines(text, "theorem", words -> parseRow(words, verifiers, uses, restates)),
        lines(text, "axiom", words -> words.get(0)),
        lines(text, "method", words -> new Entry(words.get(0), words.get(1), words.get(2))));
  }

  /**
   * Returns the row of a theorem.
   *
   * @throws IllegalArgumentException if the ledger has none
   */
  public Row row(Theorem theorem) {
    return rows.stream()
        .filter(row -> row.id().equals(theorem.id()))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the ledger lacks " + theorem.id()));
  }

  private static Row parseRow(
      List<String> words,
      List<List<String>> verifiers,
      List<List<String>> uses,
      List<List<String>> restates) {
    Status status = Status.valueOf(words.get(0).toUpperCase(Locale.ROOT));
    String id = words.get(1);
    return new Row(
        id,
        status,
        words.subList(2, words.size()),
        after(id, verifiers),
        after(id, uses),
        after(id, restates));
  }

  private static List<String> after(String id, List<List<String>> lines) {
    return lines.stream()
        .filter(words -> words.get(0).equals(id))
        .flatMap(words -> words.stream().skip(1))
        .toList();
  }

  private static <T> List<T> lines(String text, String tag, Function<List<String>, T> reader) {
    return text.lines()
        .map(line -> List.of(line.split(" +", -1)))
        .filter(words -> words.get(0).equals(tag))
        .map(words -> reader.apply(words.subList(1, words.size())))
        .toList();
  }
}
