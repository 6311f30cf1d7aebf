package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Information;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The entropy of a source, and its cross entropy and divergence against a model. */
@Command(description = "The entropy of a source; cross entropy and divergence against another.")
final class EntropyCommand extends Subcommand {
  @Mixin private SourceOptions sourceOptions;

  @Option(names = "--base", paramLabel = "2|e|D", description = "The unit (default: 2, bits).")
  private String base = "2";

  @Option(
      names = "--against",
      paramLabel = "TABLE",
      description = "A second distribution, matched by symbol.")
  private @Nullable String against;

  @Option(
      names = "--against-weights",
      paramLabel = "W,W,...",
      description = "A second distribution, matched by position.")
  private @Nullable String againstWeights;

  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    Unit unit = Unit.parse(base);
    Distribution<String> source = sourceOptions.read(console);
    Report report = new Report().fact("entropy", "entropy", unit.show(source.entropy()));
    Optional<Distribution<String>> model = readModel(console, source.symbols());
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
        .fact("totalWeight", "total weight", Value.of(source.totalWeight()))
        .json("base", Value.of(unit.base()));
    output.print(console, report);
    return OK;
  }

  private Optional<Distribution<String>> readModel(Console console, List<String> symbols)
      throws IOException {
    if (against != null && againstWeights != null) {
      throw new IllegalArgumentException("give --against or --against-weights, not both");
    }
    if (against != null) {
      return Optional.of(SourceOptions.readTable(console, against));
    }
    String flag = "--against-weights";
    return Optional.ofNullable(againstWeights)
        .map(list -> SourceOptions.parseWeights(console, flag, list))
        .map(model -> Refusals.at(flag, () -> Distribution.of(symbols, model.weights())));
  }

  private static Value orInfinite(Optional<Information> amount, Unit unit) {
    return amount.map(unit::show).orElse(Value.of("infinite"));
  }
}
