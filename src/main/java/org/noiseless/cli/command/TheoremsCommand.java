package org.noiseless.cli.command;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Ledger;
import org.noiseless.book.Ledger.Status;
import org.noiseless.book.Theorem;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists the catalogue, with each status taken from the ledger. */
@Command(description = "List the theorems, and which of them are proved.")
final class TheoremsCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "ID", description = "Show this theorem alone.")
  private @Nullable String id;

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Console console) throws IOException {
    Ledger ledger = Ledger.packaged();
    output.print(console, id == null ? all(ledger) : one(ledger, theorem(id)));
    return OK;
  }

  private static Theorem theorem(String typed) {
    List<String> ids = Catalogue.theorems().stream().map(Theorem::id).toList();
    return Catalogue.theorem(
        Names.find(typed, ids)
            .orElseThrow(
                () -> Names.unknown("theorem", typed, ids, "'noiseless theorems' lists them")));
  }

  static Report all(Ledger ledger) {
    List<Theorem> theorems = Catalogue.theorems();
    long proved = theorems.stream().filter(t -> ledger.row(t).status() == Status.PROVED).count();
    List<Column<Theorem>> columns =
        List.of(
            new Column<>("id", "id", theorem -> Value.of(theorem.id())),
            new Column<>("status", "status", theorem -> status(ledger.row(theorem))),
            new Column<>("title", "title", theorem -> Value.of(theorem.title())));
    return json(ledger, theorems)
        .say(proved + " of " + theorems.size() + " proved, by " + tools(ledger) + ".")
        .table(theorems, columns);
  }

  static Report one(Ledger ledger, Theorem theorem) {
    Ledger.Row row = ledger.row(theorem);
    Report report =
        json(ledger, List.of(theorem))
            .say(theorem.title() + ". " + theorem.statement())
            .line("status", status(row))
            .line("chapter", Value.of(theorem.chapter()))
            .line("in words", Value.of(theorem.wordsPath()));
    if (!row.statements().isEmpty()) {
      report
          .line("in JML", Value.list(row.statements(), Value::of))
          .line(
              "axioms",
              row.axioms().isEmpty() ? Value.of("none") : Value.list(row.axioms(), Value::of))
          .line("prover", Value.of(tools(ledger)));
    }
    return report;
  }

  private static String tools(Ledger ledger) {
    return String.join(", ", ledger.tools());
  }

  private static Value status(Ledger.Row row) {
    return Value.of(row.status().word()).followedBy(row.caveat());
  }

  private static List<String> provedInPart(Ledger.Row row) {
    return row.status() == Status.PROVED ? List.of() : row.statements();
  }

  private static Report json(Ledger ledger, List<Theorem> theorems) {
    return new Report()
        .json("theorems", Value.list(theorems, theorem -> json(theorem, ledger.row(theorem))))
        .json("tools", Value.list(ledger.tools(), Value::of));
  }

  private static Value json(Theorem theorem, Ledger.Row row) {
    List<String> provedBy = row.status() == Status.PROVED ? row.statements() : List.of();
    return new Report()
        .json("id", Value.of(theorem.id()))
        .json("status", status(row))
        .json("tier", Value.of(theorem.tier()))
        .json("chapter", Value.of(theorem.chapter()))
        .json("title", Value.of(theorem.title()))
        .json("statement", Value.of(theorem.statement()))
        .json("provedBy", Value.list(provedBy, Value::of))
        .json("provedInPart", Value.list(provedInPart(row), Value::of))
        .json("verifiers", Value.list(row.verifiers(), Value::of))
        .json("axioms", Value.list(row.axioms(), Value::of))
        .json("restatedAxioms", Value.list(row.restated(), Value::of))
        .asValue();
  }
}
