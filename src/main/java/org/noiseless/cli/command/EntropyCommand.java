package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.GivenWeights;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.SourceOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Unit;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Refusals;
import org.noiseless.exact.Information;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The entropy of a source, and its cross entropy and divergence against a model. */
@Command(
    description = "The entropy of a source; cross entropy and divergence against another.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  noiseless entropy 0.5 0.25 0.25",
      "  noiseless entropy --text=\"hello world\"",
      "  noiseless entropy --weights=a=3,b=1 --against-weights=a=1,b=1"
    })
final class EntropyCommand extends Subcommand {
  @Parameters(paramLabel = "SOURCE", description = SourceOptions.ARGUMENTS)
  private List<String> words = new ArrayList<>();

  @Mixin private SourceOptions sourceOptions;

  @Option(names = "--base", paramLabel = "2|e|D", description = "The unit (default: 2, bits).")
  private String base = "2";

  @Option(
      names = "--against",
      paramLabel = "TABLE",
      description = "A second distribution, matched by symbol.")
  private @Nullable String against;

  @Option(
      names = "--against-columns",
      paramLabel = "ROLE=HEADING,...",
      description = "As --columns, for that table.")
  private @Nullable String againstColumns;

  @Option(
      names = "--against-weights",
      paramLabel = "W,W,...",
      description = "A second distribution, matched by position or by name.")
  private @Nullable String againstWeights;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    Unit unit = Unit.parse(base);
    Inputs inputs = Inputs.suggestingBytes(console, input);
    Distribution<String> source = sourceOptions.read(inputs, words);
    Report report = new Report().fact("entropy", "entropy", unit.show(source.entropy()));
    Optional<Distribution<String>> model = readModel(inputs, source.symbols());
    if (model.isPresent()) {
      Optional<Information> cross = source.crossEntropy(model.get());
      report
          .fact("crossEntropy", "cross entropy", orInfinite(cross, unit))
          .fact("divergence", "divergence", orInfinite(source.divergence(model.get()), unit));
      source.support().symbols().stream()
          .filter(symbol -> model.get().weight(symbol).signum() == 0)
          .findFirst()
          .ifPresent(symbol -> report.fact("ruledOut", "model rules out", Value.symbol(symbol)));
    }
    report
        .fact("symbolCount", "symbols", Value.of(source.size()))
        .fact(
            "totalWeight", "total weight", Value.of(source.totalWeight()).restingOn(source.basis()))
        .json("base", Value.of(unit.base()));
    inputs.print(output, report);
    return OK;
  }

  private Optional<Distribution<String>> readModel(Inputs inputs, List<String> symbols)
      throws IOException {
    if (against != null && againstWeights != null) {
      throw new IllegalArgumentException("give --against or --against-weights, not both");
    }
    if (against != null) {
      return Optional.of(SourceOptions.readTable(inputs, against, againstColumns));
    }
    if (againstColumns != null) {
      throw new IllegalArgumentException("--against-columns goes with --against");
    }
    String flag = "--against-weights";
    return Optional.ofNullable(againstWeights)
        .map(list -> GivenWeights.parse(inputs, flag, list))
        .map(model -> Refusals.at(flag, () -> model.matchedTo(symbols)));
  }

  private static Value orInfinite(Optional<Information> amount, Unit unit) {
    return amount.map(unit::show).orElse(Value.of("infinite").tested());
  }
}
