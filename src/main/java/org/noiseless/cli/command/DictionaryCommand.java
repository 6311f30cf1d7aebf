package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.GivenWeights;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.SourceOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.DictionaryListing;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Refusals;
import org.noiseless.code.Codebook;
import org.noiseless.code.Dictionary;
import org.noiseless.code.Validity;
import org.noiseless.exact.Backed;
import org.noiseless.exact.Limits;
import org.noiseless.format.PlainText;
import org.noiseless.format.table.DictionaryTable;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives a verdict, with evidence, on the words of a parsing code. */
@Command(description = "Give a verdict, with evidence, on the words of a parsing code.")
final class DictionaryCommand extends Subcommand {
  @Parameters(paramLabel = "TABLE", description = "The words, or - for standard input.")
  private String file;

  @Option(
      names = "--alphabet",
      split = ",",
      paramLabel = "S",
      description = "The source's symbols (default: those in the words, sorted as text).")
  private List<String> alphabet = new ArrayList<>();

  @Option(
      names = "--weights",
      paramLabel = "W,W,...",
      description = "The weights of those symbols, to get the rate.")
  private @Nullable String weights;

  @Option(
      names = "--source",
      paramLabel = "TABLE",
      description = "A table of symbols and weights, in place of both.")
  private @Nullable String sourceTable;

  @Option(
      names = "--source-columns",
      paramLabel = "ROLE=HEADING,...",
      description = "As --columns, for that table.")
  private @Nullable String sourceColumns;

  @Option(names = "--radix", paramLabel = "D", description = "Number of digits (default: 2).")
  private int radix = 2;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    Limits.checkRadix(radix);
    String name = Console.nameOf(file);
    Inputs inputs = new Inputs(console, input);
    DictionaryTable table =
        inputs.table(file, options -> options.withRadix(radix), DictionaryTable::read);
    inputs.add(Reading.of(name, table.reading()));
    List<String> listed = alphabet.isEmpty() ? table.symbols() : alphabet;
    Optional<Distribution<String>> source = source(inputs, listed);
    // A symbol of weight zero never occurs, so the words need not provide for it.
    List<String> symbols =
        source
            .filter(known -> sourceTable != null)
            .map(known -> union(known.support().symbols(), table.symbols()))
            .orElse(listed);
    Backed<Validity<String>> checked =
        Refusals.at(name, () -> Dictionary.backedCheck(symbols, table.words()));
    Validity<String> validity = checked.value();
    Optional<Codebook> given = table.codewords(radix);
    Optional<Codebook.PrefixClash> shared = given.flatMap(Codebook::prefixClash);
    Report report = verdict(table, checked, shared);
    report.fact("alphabet", "alphabet", Value.list(symbols, Value::symbol));
    if (validity.isValid()) {
      Dictionary<String> dictionary = Dictionary.of(symbols, table.words());
      DictionaryListing listing =
          new DictionaryListing(dictionary, given.orElseGet(() -> dictionary.codebook(radix)));
      source.ifPresent(known -> listing.rates(report, known));
      listing.shape(report);
    }
    inputs.print(output, report);
    return validity.isValid() && shared.isEmpty() ? OK : FALSE;
  }

  private Optional<Distribution<String>> source(Inputs inputs, List<String> symbols)
      throws IOException {
    if (sourceTable == null) {
      if (sourceColumns != null) {
        throw new IllegalArgumentException("--source-columns goes with --source");
      }
      return Optional.ofNullable(weights)
          .map(list -> GivenWeights.parse(inputs, "--weights", list))
          .map(read -> Refusals.at("--weights", () -> read.over(symbols)));
    }
    if (weights != null || !alphabet.isEmpty()) {
      throw new IllegalArgumentException("--source takes the place of --alphabet and --weights");
    }
    return Optional.of(SourceOptions.readTable(inputs, sourceTable, sourceColumns));
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private static Report verdict(
      DictionaryTable table,
      Backed<Validity<String>> checked,
      Optional<Codebook.PrefixClash> shared) {
    Validity<String> validity = checked.value();
    Optional<List<String>> prefix =
        validity.overlap().map(pair -> texts(table, pair.prefix(), pair.extension()));
    Optional<String> gap = validity.gap().map(table::text);
    Optional<List<String>> twins =
        shared.map(pair -> texts(table, pair.prefix(), pair.extension()));
    List<String> failures = new ArrayList<>();
    prefix.ifPresent(pair -> failures.add(sentence("the word %s starts the word %s", pair)));
    gap.ifPresent(
        text -> failures.add(sentence("no word starts a sequence that begins %s", List.of(text))));
    twins.ifPresent(pair -> failures.add(sentence("the words %s and %s share a codeword", pair)));
    Report witnesses = new Report();
    prefix.ifPresent(pair -> witnesses.json("prefix", Value.list(pair, Value::symbol)));
    gap.ifPresent(text -> witnesses.json("gap", Value.symbol(text)));
    twins.ifPresent(pair -> witnesses.json("sharedCodeword", Value.list(pair, Value::symbol)));
    return new Report()
        .say(
            failures.isEmpty()
                ? "PASS: exactly one word starts every sequence"
                : "FAIL: " + String.join("; ", failures))
        .json("passed", Value.of(failures.isEmpty()).restingOn(checked.basis()))
        .json("valid", Value.of(validity.isValid()).restingOn(checked.basis()))
        .fact("prefixFree", "prefix-free", Value.of(prefix.isEmpty()).restingOn(checked.basis()))
        .fact("exhaustive", "exhaustive", Value.of(gap.isEmpty()).restingOn(checked.basis()))
        .json("witnesses", witnesses.asValue());
  }

  private static List<String> texts(DictionaryTable table, int first, int second) {
    return Stream.of(first, second).map(table.words()::get).map(table::text).toList();
  }

  private static String sentence(String pattern, List<String> words) {
    return pattern.formatted(words.stream().map(PlainText::symbol).toArray());
  }
}
