package org.noiseless.cli.command;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.audit.Audit;
import org.noiseless.cli.audit.Claim;
import org.noiseless.cli.audit.FileAuditReport;
import org.noiseless.cli.audit.Findings;
import org.noiseless.cli.audit.TableAuditReport;
import org.noiseless.cli.audit.Verdict;
import org.noiseless.cli.input.Arguments;
import org.noiseless.cli.input.CodeOptions;
import org.noiseless.cli.input.CodeTable;
import org.noiseless.cli.input.FileFormats;
import org.noiseless.cli.input.GivenWeights;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.SourceOptions;
import org.noiseless.cli.input.TypedList;
import org.noiseless.cli.input.UnreadFormats;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.exact.Limits;
import org.noiseless.format.compressed.CompressedFormat;
import org.noiseless.format.table.ReadOptions;
import org.noiseless.format.table.ReadOptions.Wanted;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.format.table.Workbook;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives a verdict, with evidence, on a code table, a figure or a compressed file. */
@Command(
    description = "Give a verdict, with evidence, on a code table, a figure or a compressed file.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  noiseless audit 0 01 11",
      "  noiseless audit --lengths=1,2,2 --weights=4,2,1 --require=optimal",
      "  noiseless audit --weights=4,2,2,1,1 --claim=entropy=2.122"
    })
final class AuditCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A table, a compressed file, - for standard input, or codewords such as 0 10 11.")
  private List<String> words = new ArrayList<>();

  @Mixin private CodeOptions codeOptions;
  @Mixin private SourceOptions sourceOptions;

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

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  /** Returns the names that --format takes. */
  static List<String> formats() {
    return Stream.concat(
            Stream.of(InputOptions.TABLE),
            Arrays.stream(CompressedFormat.values()).map(String::valueOf))
        .toList();
  }

  @Override
  public int run(Console console) throws IOException {
    Limits.checkRadix(radix);
    required = required.stream().map(Verdict::property).toList();
    codeOptions.checkOneCode(words);
    Inputs inputs = Inputs.suggestingEntropy(console, input);
    Arguments arguments =
        Arguments.of(words, "to type a code, use --codewords=0,10,11 or --lengths=1,2,2");
    if (arguments.file().isPresent()) {
      return auditFile(inputs, arguments.file().get());
    }
    return auditCode(
        inputs,
        arguments.numbers().map(list -> codewords(inputs, list)).or(() -> codeOptions.read(radix)));
  }

  /** Takes numbers as codewords only if they cannot well be lengths or weights. */
  private CodeTable codewords(Inputs inputs, TypedList list) {
    List<String> values = list.values();
    String joined = String.join(",", values);
    if (!values.stream().allMatch(value -> value.matches("[0-9]+"))) {
      throw new IllegalArgumentException(
          "these are not codewords; for weights, use --weights="
              + joined
              + " with a code or a --claim");
    }
    boolean digits = joined.chars().allMatch(digit -> digit - '0' < radix);
    if (!digits || values.stream().noneMatch(value -> value.startsWith("0"))) {
      throw new IllegalArgumentException(
          "these may be lengths or codewords; use --lengths=%s or --codewords=%s%s"
              .formatted(joined, joined, digits ? "" : " with a --radix"));
    }
    inputs.add(Reading.of(Arguments.PLACE, "codewords"));
    return CodeTable.ofCodewords(list, radix);
  }

  private int auditFile(Inputs inputs, String file) throws IOException {
    Optional<CompressedFormat> forced = input.otherFormat().map(FileFormats::named);
    try (InputStream in = inputs.console().open(file)) {
      byte[] start = in.readNBytes(CompressedFormat.SAMPLE_BYTES);
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
      if (forced.isPresent()) {
        return auditCompressed(inputs, new FileAuditReport(required).as(forced.get()), whole, file);
      }
      if (!input.forcesTable()) {
        if (Workbook.mayBe(start)) {
          return auditWorkbook(inputs, Console.read(whole, file), file);
        }
        Optional<CompressedFormat> found = FileFormats.detect(file, start);
        if (found.isPresent()) {
          return auditCompressed(
              inputs, new FileAuditReport(required).as(found.get()), whole, file);
        }
        // Named from its start, so that a large file is not read to no purpose.
        UnreadFormats.refuse(start, Console.nameOf(file));
      }
      return auditTable(inputs, Console.read(whole, file), file);
    }
  }

  private int auditWorkbook(Inputs inputs, byte[] bytes, String file) throws IOException {
    if (input.describesTable()
        || Workbook.holdsTable(bytes, Console.nameOf(file), needs(inputs.options()))) {
      return auditTable(inputs, bytes, file);
    }
    FileAuditReport report =
        new FileAuditReport(required).as(CompressedFormat.ZIP).ofWorkbookWithoutTable();
    return auditCompressed(inputs, report, new ByteArrayInputStream(bytes), file);
  }

  private int auditCompressed(Inputs inputs, FileAuditReport report, InputStream in, String file)
      throws IOException {
    String name = Console.nameOf(file);
    if (radix != 2 || maxLength != null || sourceOptions.hasFlag() || !claims.isEmpty()) {
      throw new IllegalArgumentException(
          name
              + ": a compressed file sets its own radix, limits and weights, and takes no --claim");
    }
    if (input.describesTable()) {
      throw new IllegalArgumentException(
          name + ": a compressed file takes no --columns, --layout or --sheet");
    }
    return report.print(inputs.console(), output, in, name) ? OK : FALSE;
  }

  private int auditTable(Inputs inputs, byte[] bytes, String file) throws IOException {
    SymbolTable table = inputs.table(bytes, file, this::needs, SymbolTable::of);
    return auditCode(
        inputs, Optional.of(CodeTable.of(inputs, table, file, radix, !sourceOptions.hasFlag())));
  }

  /** Weights alone are enough to check a claim. */
  private ReadOptions needs(ReadOptions options) {
    return options.withRadix(radix).wanting(claims.isEmpty() ? Wanted.CODE : Wanted.ANY);
  }

  private int auditCode(Inputs inputs, Optional<CodeTable> given) throws IOException {
    OptionalInt limit =
        maxLength == null
            ? OptionalInt.empty()
            : OptionalInt.of(Limits.checkRange("--max-length", maxLength, 1, Integer.MAX_VALUE));
    Optional<GivenWeights> weights = sourceOptions.readFlag(inputs);
    Optional<CodeTable> table = given.map(code -> weights.map(code::withWeights).orElse(code));
    Optional<Distribution<String>> source =
        table.flatMap(CodeTable::source).or(() -> weights.map(GivenWeights::source));
    Optional<Audit<String>> audit = table.flatMap(CodeTable::audit);
    if (audit.isEmpty() && (source.isEmpty() || claims.isEmpty())) {
      throw new IllegalArgumentException(
          "nothing to audit: give codewords, as in 0 10 11, a table of them or of lengths, or weights and a --claim");
    }
    List<String> rows = table.map(CodeTable::symbols).orElse(List.of());
    Findings findings = Findings.of(rows, audit, source, radix, limit);
    Verdict verdict = Verdict.of(findings, required, claims);
    inputs.print(output, new TableAuditReport(findings, verdict).report());
    return verdict.failures().isEmpty() ? OK : FALSE;
  }
}
