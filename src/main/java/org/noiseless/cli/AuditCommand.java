package org.noiseless.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.noiseless.audit.Audit;
import org.noiseless.exact.Limits;
import org.noiseless.format.compressed.CompressedFormat;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives a verdict, with evidence, on a code table, a figure or a compressed file. */
@Command(
    description = "Give a verdict, with evidence, on a code table, a figure or a compressed file.")
final class AuditCommand extends Subcommand {
  @Mixin private SourceOptions sourceOptions;

  @Option(
      names = "--lengths",
      paramLabel = "L,L,...",
      description = "Codeword lengths, in place of a table.")
  private @Nullable String lengths;

  @Option(names = "--radix", paramLabel = "D", description = "Number of digits (default: 2).")
  private int radix = 2;

  @Option(
      names = "--max-length",
      paramLabel = "L",
      description = "Require no codeword longer than L, and judge optimality under that limit.")
  private @Nullable Integer maxLength;

  @Option(
      names = "--require",
      split = ",",
      paramLabel = "PROPERTY",
      description = "Exit 1 unless the code is: prefix-free, complete, optimal.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = "--claim",
      paramLabel = "NAME=FIGURE",
      description =
          "Exit 1 unless the figure is the true value, rounded. NAME is " + Claim.NAMES + ".")
  private List<String> claims = new ArrayList<>();

  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    Limits.checkRadix(radix);
    Optional<String> file = sourceOptions.table();
    if (file.isEmpty() || lengths != null) {
      return auditTable(
          console, CodeTable.read(console, sourceOptions, Optional.ofNullable(lengths), radix));
    }
    try (InputStream in = console.open(file.get())) {
      byte[] start = in.readNBytes(CompressedFormat.SAMPLE_BYTES);
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
      if (CompressedFormat.detect(start).isPresent()) {
        return auditFile(console, whole, Console.nameOf(file.get()));
      }
      byte[] bytes = Console.read(whole, file.get());
      return auditTable(console, Optional.of(new CodeTable(bytes, file.get(), radix)));
    }
  }

  private int auditFile(Console console, InputStream in, String name) throws IOException {
    if (radix != 2 || maxLength != null || sourceOptions.hasFlag() || !claims.isEmpty()) {
      throw new IllegalArgumentException(
          name
              + ": a compressed file sets its own radix, limits and weights, and takes no --claim");
    }
    return new FileAuditReport(required).print(console, output, in, name) ? OK : FALSE;
  }

  private int auditTable(Console console, Optional<CodeTable> table) throws IOException {
    OptionalInt limit =
        maxLength == null
            ? OptionalInt.empty()
            : OptionalInt.of(Limits.checkRange("--max-length", maxLength, 1, Integer.MAX_VALUE));
    Optional<Distribution<String>> source =
        table.isPresent()
            ? table.get().weights(console, sourceOptions)
            : sourceOptions.readFlag(console);
    Optional<Audit<String>> audit = table.flatMap(read -> read.audit(source));
    if (audit.isEmpty() && (source.isEmpty() || claims.isEmpty())) {
      throw new IllegalArgumentException(
          "nothing to audit: give a table with codewords or lengths, or weights and a --claim");
    }
    List<String> rows = table.map(CodeTable::symbols).orElse(List.of());
    Findings findings = Findings.of(rows, audit, source, radix, limit);
    Verdict verdict = Verdict.of(findings, required, claims);
    output.print(console, new TableAuditReport(findings, verdict).report());
    return verdict.failures().isEmpty() ? OK : FALSE;
  }
}
