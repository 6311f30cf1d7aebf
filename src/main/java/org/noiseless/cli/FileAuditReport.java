package org.noiseless.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.noiseless.cli.Report.Column;
import org.noiseless.exact.Rational;
import org.noiseless.format.compressed.CompressedFormat;
import org.noiseless.format.compressed.EmbeddedCode;
import org.noiseless.format.compressed.EmbeddedCode.Entry;
import org.noiseless.format.compressed.EmbeddedCode.Kind;
import org.noiseless.format.compressed.FileAudit;

/** The answer of {@code audit} for a compressed file, in memory that does not grow with it. */
final class FileAuditReport {
  private static final int WORST_SHOWN = 5;
  private static final int CHANGES_SHOWN = 16;
  private static final String WORKBOOK =
      " (the workbook holds no code table, so it was audited as a zip)";

  private final Map<Kind, Total> totals = new EnumMap<>(Kind.class);
  private final List<EmbeddedCode> worst = new ArrayList<>();
  private final List<String> required;
  private Optional<CompressedFormat> format = Optional.empty();
  private boolean workbook;
  private long wastefulCodes;
  private Optional<EmbeddedCode> incomplete = Optional.empty();

  private record Total(Kind kind, long codes, long cost, long optimalCost) {
    Total plus(Total other) {
      return new Total(
          kind, codes + other.codes, cost + other.cost, optimalCost + other.optimalCost);
    }
  }

  /** Refuses an unknown property now, before a long file is read. */
  FileAuditReport(List<String> required) {
    this.required = required;
    verdict();
  }

  /** Reads the file as this format, whatever its first bytes are. */
  FileAuditReport as(CompressedFormat known) {
    format = Optional.of(known);
    return this;
  }

  /** Has the verdict say that the file is a workbook in which no table was found. */
  FileAuditReport ofWorkbookWithoutTable() {
    workbook = true;
    return this;
  }

  /** Audits the file, prints once all of it is read, and returns whether the requirements hold. */
  boolean print(Console console, OutputOptions output, InputStream in, String name)
      throws IOException {
    int places = output.places();
    if (output.json()) {
      printJson(console, in, name);
    } else {
      console.print(forPerson(read(in, name, this::add)).text(places));
    }
    return verdict().failures().isEmpty();
  }

  private FileAudit read(InputStream in, String name, Consumer<EmbeddedCode> listener)
      throws IOException {
    return format.isPresent()
        ? FileAudit.read(in, name, format.get(), listener)
        : FileAudit.read(in, name, listener);
  }

  private Verdict verdict() {
    List<String> met = new ArrayList<>(List.of("every table is valid"));
    List<String> failures = new ArrayList<>();
    for (String property : required) {
      if (holds(property)) {
        met.add("every table is " + property);
      } else {
        failures.add("a table is not " + property);
      }
    }
    return new Verdict(met, failures, List.of());
  }

  private boolean holds(String property) {
    return switch (property) {
      case "prefix-free" -> true; // Any valid table is, and an invalid one is refused.
      case "complete" -> incomplete.isEmpty();
      case "optimal" -> wastefulCodes == 0;
      default ->
          throw new IllegalArgumentException(
              "--require: no property '" + property + "'; choose prefix-free, complete or optimal");
    };
  }

  private void add(EmbeddedCode code) {
    totals.merge(
        code.kind(), new Total(code.kind(), 1, code.cost(), code.optimalCost()), Total::plus);
    // A block without matches has an empty distance table, which is no code at all.
    if (incomplete.isEmpty()
        && !code.entries().isEmpty()
        && !code.kraftSum().equals(Rational.ONE)) {
      incomplete = Optional.of(code);
    }
    long wasted = code.wastedBits();
    if (wasted != 0) {
      wastefulCodes++;
      worst.add((int) worst.stream().filter(other -> other.wastedBits() >= wasted).count(), code);
      if (worst.size() > WORST_SHOWN) {
        worst.remove(WORST_SHOWN);
      }
    }
  }

  private void printJson(Console console, InputStream in, String name) throws IOException {
    try (Spool spool = new Spool();
        JsonGenerator json = new JsonFactory().createGenerator(spool)) {
      json.writeStartObject();
      json.writeArrayFieldStart("codes");
      FileAudit audit = read(in, name, code -> addAndWrite(code, json));
      json.writeEndArray();
      json.writeStringField("format", audit.format().toString());
      writeCosts(json, audit.cost(), audit.optimalCost());
      json.writeBooleanField("optimal", audit.wastedBits() == 0);
      json.writeBooleanField("complete", incomplete.isEmpty());
      json.writeBooleanField("passed", verdict().failures().isEmpty());
      json.writeStringField("trailingBytes", Long.toString(audit.trailingBytes()));
      json.writeFieldName("blocks");
      blocks(audit.blocks()).write(json, 0);
      json.writeObjectFieldStart("witnesses");
      if (!worst.isEmpty()) {
        json.writeFieldName("better");
        witness(worst.get(0)).write(json, 0);
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
      spool.copyTo(console.out());
    }
  }

  private void addAndWrite(EmbeddedCode code, JsonGenerator json) {
    add(code);
    try {
      json.writeStartObject();
      json.writeStringField("kind", code.kind().toString());
      json.writeStringField("part", code.part());
      json.writeNumberField("offset", code.offset());
      writeCosts(json, code.cost(), code.optimalCost());
      json.writeStringField("kraftSum", code.kraftSum().toString());
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeCosts(JsonGenerator json, long cost, long optimalCost)
      throws IOException {
    json.writeStringField("cost", Long.toString(cost));
    json.writeStringField("optimalCost", Long.toString(optimalCost));
    json.writeStringField("wastedBits", Long.toString(cost - optimalCost));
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
        .json("counts", Value.list(entries, entry -> unbounded(entry.count())))
        .json("fileLengths", Value.list(entries, entry -> Value.of(entry.length())))
        .json("lengths", Value.list(entries, entry -> Value.of(entry.optimalLength())));
  }

  private static Value unbounded(long count) {
    return Value.of(BigInteger.valueOf(count));
  }

  private Report forPerson(FileAudit audit) {
    Report report = new Report().say(verdict().headline() + (workbook ? WORKBOOK : ""));
    report.line("format", Value.of(audit.format().toString()));
    FileAudit.Blocks blocks = audit.blocks();
    if (audit.format() != CompressedFormat.JPEG) {
      String counts = blocks.dynamic() + " dynamic, " + blocks.fixed() + " fixed, ";
      report.line("blocks", Value.of(counts + blocks.stored() + " stored"));
    }
    if (blocks.fixed() != 0) {
      String costs = blocks.fixedCost() + " bits, against " + blocks.fixedOptimalCost();
      report.line("fixed blocks", Value.of(costs + " with tables of their own; not judged"));
    }
    if (audit.trailingBytes() != 0) {
      report.line("bytes after the end", Value.of(audit.trailingBytes() + ", not audited"));
    }
    if (audit.codes() == 0) {
      report.say("The file holds no Huffman table.");
    } else {
      report.line("complete", Value.of(incomplete.map(FileAuditReport::notComplete).orElse("yes")));
      report.line("optimal", Value.of(wastefulCodes == 0 ? "yes" : notOptimal(audit)));
      report.table(
          List.copyOf(totals.values()),
          List.of(
              new Column<>("", "kind", total -> Value.of(total.kind().toString())),
              new Column<>("", "tables", total -> Value.of(total.codes())),
              new Column<>("", "cost", total -> Value.of(total.cost())),
              new Column<>("", "optimal", total -> Value.of(total.optimalCost())),
              new Column<>("", "wasted", total -> Value.of(total.cost() - total.optimalCost()))));
    }
    if (!worst.isEmpty()) {
      showWaste(report);
    }
    return report;
  }

  private static String notComplete(EmbeddedCode code) {
    return "no: the %s table at offset %s has Kraft sum %s"
        .formatted(code.kind(), code.offset(), code.kraftSum());
  }

  private String notOptimal(FileAudit audit) {
    String percent =
        Rational.of(100 * audit.wastedBits(), audit.cost())
            .toDecimal(4, RoundingMode.HALF_UP)
            .toPlainString();
    return "no: %s of %s bits wasted (%s%%), in %s of %s tables"
        .formatted(audit.wastedBits(), audit.cost(), percent, wastefulCodes, audit.codes());
  }

  private void showWaste(Report report) {
    report.table(
        worst,
        List.of(
            new Column<>("", "most wasteful", code -> Value.of(code.kind().toString())),
            new Column<>("", "part", code -> Value.of(code.part())),
            new Column<>("", "offset", code -> Value.of(code.offset())),
            new Column<>("", "wasted", code -> Value.of(code.wastedBits()))));
    EmbeddedCode code = worst.get(0);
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
