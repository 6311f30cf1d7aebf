package org.noiseless.cli.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.io.Spool;
import org.noiseless.cli.report.JsonOutput;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Plural;
import org.noiseless.exact.Basis;
import org.noiseless.exact.Rational;
import org.noiseless.format.compressed.CompressedFormat;
import org.noiseless.format.compressed.EmbeddedCode;
import org.noiseless.format.compressed.EmbeddedCode.Entry;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.format.compressed.FileAudit;
import org.noiseless.format.compressed.FileNote;

/** The answer of {@code audit} for a compressed file, in memory that does not grow with it. */
public final class FileAuditReport {
  private static final int CHANGES_SHOWN = 16;

  private final FileFindings findings = new FileFindings();
  private final List<FileNote> notes = new ArrayList<>();
  private final List<String> required;
  private Optional<CompressedFormat> format = Optional.empty();
  private boolean workbook;

  public FileAuditReport(List<String> required) {
    this.required = required;
  }

  /** Says what the file is, which {@link #print} must know. */
  public FileAuditReport as(CompressedFormat known) {
    format = Optional.of(known);
    return this;
  }

  /** Has the verdict say that the file is a workbook in which no table was found. */
  public FileAuditReport ofWorkbookWithoutTable() {
    workbook = true;
    return this;
  }

  /** Audits the file, prints once all of it is read, and returns whether the requirements hold. */
  public boolean print(Console console, OutputOptions output, InputStream in, String name)
      throws IOException {
    int places = output.places();
    if (output.json()) {
      printJson(console, in, name);
    } else {
      console.print(forPerson(read(in, name, findings::add), name).text(places));
    }
    return failures().isEmpty();
  }

  private FileAudit read(InputStream in, String name, Consumer<EmbeddedCode> listener)
      throws IOException {
    return FileAudit.read(in, name, format.orElseThrow(), listener, notes::add);
  }

  private List<String> failures() {
    return required.stream()
        .filter(property -> !findings.holds(property))
        .map(property -> "a table is not " + property)
        .toList();
  }

  private String headline(FileAudit audit) {
    List<String> met = new ArrayList<>();
    if (audit.codes() == 0) {
      met.add("there is no Huffman table to judge");
    } else {
      met.add("every table is valid");
      required.forEach(property -> met.add("every table is " + property));
    }
    met.add(
        switch (audit.format()) {
          case GZIP, ZLIB, ZIP, PNG -> "no fault found in the structure or checksums";
          case JPEG, DEFLATE -> "no fault found in the structure, which has no checksum";
        });
    if (audit.trailingBytes() != 0) {
      met.add(Plural.of(audit.trailingBytes(), "byte") + " after the end not audited");
    }
    if (!notes.isEmpty()) {
      met.add("see " + Plural.of(notes.size(), "note"));
    }
    return new Verdict(met, failures(), List.of()).headline()
        + (workbook ? " (the workbook holds no code table, so it was audited as a zip)" : "");
  }

  private Reading reading(FileAudit audit, String name) {
    List<String> lines = notes.stream().map(FileAuditReport::line).toList();
    return new Reading(name, audit.format().toString(), List.of(), List.of(), lines);
  }

  private static String line(FileNote note) {
    return "offset " + note.offset() + ": " + note.text();
  }

  private void printJson(Console console, InputStream in, String name) throws IOException {
    try (Spool spool = new Spool();
        JsonGenerator json = JsonOutput.to(spool)) {
      json.writeStartObject();
      json.writeArrayFieldStart("codes");
      FileAudit audit = read(in, name, code -> addAndWrite(code, json));
      json.writeEndArray();
      summary(audit, name).writeAfter("codes", findings.basis(), json, 0);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
      spool.copyTo(console.out());
    }
  }

  private Report summary(FileAudit audit, String name) {
    Report witnesses = new Report();
    if (findings.wastefulCodes() != 0) {
      witnesses.json("better", witness(findings.worst().get(0)).asValue());
    }
    Report report = new Report().json("format", Value.of(audit.format().toString()));
    return costs(report, audit.cost(), audit.optimalCost(), findings.basis())
        .json("optimal", verdict("optimal"))
        .json("complete", verdict("complete"))
        .json("prefixFree", verdict("prefix-free"))
        // To pass, a file must also have no fault in its structure, and reading is only tested.
        .json("passed", Value.of(failures().isEmpty()))
        .json("trailingBytes", unbounded(audit.trailingBytes()))
        .json("blocks", blocks(audit.blocks()).asValue())
        .json("witnesses", witnesses.asValue())
        .json("notes", Value.list(notes, FileAuditReport::note))
        .json("read", reading(audit, name).json());
  }

  private Value verdict(String property) {
    return Value.of(findings.holds(property)).restingOn(findings.basis());
  }

  private void addAndWrite(EmbeddedCode code, JsonGenerator json) {
    Basis basis = findings.add(code);
    Report report =
        new Report()
            .json("kind", Value.of(code.kind().toString()))
            .json("part", Value.of(code.part()))
            .json("offset", Value.of(code.offset()));
    try {
      costs(report, code.cost(), code.optimalCost(), basis)
          .json("kraftSum", Value.of(code.kraftSum()).restingOn(basis))
          .asValue()
          .write(json, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Report costs(Report report, long cost, long optimalCost, Basis basis) {
    Rational wasted = Rational.of(cost).minus(Rational.of(optimalCost));
    return report
        .json("cost", unbounded(cost).restingOn(basis))
        .json("optimalCost", unbounded(optimalCost).restingOn(basis))
        .json("wastedBits", Value.of(wasted).restingOn(basis));
  }

  private static Report blocks(FileAudit.Blocks blocks) {
    return new Report()
        .json("stored", Value.of(blocks.stored()))
        .json("fixed", Value.of(blocks.fixed()))
        .json("dynamic", Value.of(blocks.dynamic()))
        .json("fixedCost", unbounded(blocks.fixedCost()))
        .json("fixedOptimalCost", unbounded(blocks.fixedOptimalCost()));
  }

  private static Report witness(EmbeddedCode code) {
    List<Entry> entries = code.entries();
    return new Report()
        .json("kind", Value.of(code.kind().toString()))
        .json("offset", Value.of(code.offset()))
        .json("symbols", Value.list(entries, entry -> Value.of(entry.symbol())))
        .json("counts", Value.list(entries, entry -> unbounded(entry.count()).asGiven()))
        .json("fileLengths", Value.list(entries, entry -> Value.of(entry.length())))
        .json("lengths", Value.list(entries, entry -> Value.of(entry.optimalLength())));
  }

  private static Value note(FileNote note) {
    return new Report()
        .json("id", Value.of(note.id()))
        .json("offset", Value.of(note.offset()))
        .json("text", Value.of(note.text()))
        .asValue();
  }

  private static Value unbounded(long count) {
    return Value.of(BigInteger.valueOf(count));
  }

  private Report forPerson(FileAudit audit, String name) {
    Report report =
        new Report().say(headline(audit)).stated("the file's structure", Value.of(true));
    report.line("format", Value.of(audit.format().toString()));
    FileAudit.Blocks blocks = audit.blocks();
    if (audit.format() != CompressedFormat.JPEG) {
      String counts = blocks.dynamic() + " dynamic, " + blocks.fixed() + " fixed, ";
      report.line("blocks", Value.of(counts + blocks.stored() + " stored").tested());
    }
    if (blocks.fixed() != 0) {
      String costs = blocks.fixedCost() + " bits, against " + blocks.fixedOptimalCost();
      report.line(
          "fixed blocks", Value.of(costs + " with tables of their own; not judged").tested());
    }
    if (audit.trailingBytes() != 0) {
      report.line("bytes after the end", Value.of(audit.trailingBytes() + ", not audited"));
    }
    notes.forEach(note -> report.line("note", Value.of(line(note))));
    if (audit.codes() != 0) {
      showTables(report, audit);
    }
    if (findings.wastefulCodes() != 0) {
      showWaste(report);
    }
    return report.sayWhatItRestsOn().read(List.of(reading(audit, name)));
  }

  private void showTables(Report report, FileAudit audit) {
    String complete = findings.firstIncomplete().map(FileAuditReport::notComplete).orElse("yes");
    String optimal = findings.holds("optimal") ? "yes" : notOptimal(audit);
    report.line("complete", verdict("complete").shownAs(complete));
    report.line("optimal", verdict("optimal").shownAs(optimal));
    Function<Rational, Value> bits = amount -> Value.of(amount).restingOn(findings.basis());
    report.table(
        findings.totals(),
        List.of(
            new Column<>("", "kind", total -> Value.of(total.kind().toString())),
            new Column<>("", "tables", total -> Value.of(total.codes())),
            new Column<>("", "cost", total -> bits.apply(total.cost())),
            new Column<>("", "optimal", total -> bits.apply(total.optimalCost())),
            new Column<>(
                "", "wasted", total -> bits.apply(total.cost().minus(total.optimalCost())))));
  }

  private static String notComplete(EmbeddedCode code) {
    boolean reserves = code.kind() == Kind.DC || code.kind() == Kind.AC;
    return "no: the %s table at offset %s has Kraft sum %s%s"
        .formatted(
            code.kind(),
            code.offset(),
            code.kraftSum(),
            reserves ? ", and room beside the reserved codeword" : "");
  }

  private String notOptimal(FileAudit audit) {
    String percent =
        Rational.of(100 * audit.wastedBits(), audit.cost())
            .toDecimal(4, RoundingMode.HALF_UP)
            .toPlainString();
    return "no: %s of %s bits wasted (%s%%), in %s of %s"
        .formatted(
            audit.wastedBits(),
            audit.cost(),
            percent,
            findings.wastefulCodes(),
            Plural.of(audit.codes(), "table"));
  }

  private void showWaste(Report report) {
    report.table(
        findings.worst(),
        List.of(
            new Column<>("", "most wasteful", code -> Value.of(code.kind().toString())),
            new Column<>("", "part", code -> Value.of(code.part())),
            new Column<>("", "offset", code -> Value.of(code.offset())),
            new Column<>("", "wasted", code -> Value.of(code.wastedBits()))));
    EmbeddedCode code = findings.worst().get(0);
    List<Entry> changed =
        code.entries().stream()
            .filter(e -> e.count() != 0 && e.length() != e.optimalLength())
            .toList();
    if (changed.size() > CHANGES_SHOWN) {
      report.say("--json gives cheaper lengths for the first of these.");
      return;
    }
    report.say(
        "The first of these is cheaper with these lengths, and no codeword for an unused symbol:");
    report.table(
        changed,
        List.of(
            new Column<>("", "symbol", entry -> Value.of(entry.symbol())),
            new Column<>("", "count", entry -> Value.of(entry.count())),
            new Column<>("", "length", entry -> Value.of(entry.length())),
            new Column<>("", "better", entry -> Value.of(entry.optimalLength()))));
  }
}
