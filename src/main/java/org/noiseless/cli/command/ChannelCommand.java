package org.noiseless.cli.command;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.GivenWeights;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.MessageText;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Plural;
import org.noiseless.cli.text.Refusals;
import org.noiseless.exact.Rational;
import org.noiseless.format.PlainText;
import org.noiseless.format.table.Matrix;
import org.noiseless.source.Capacity;
import org.noiseless.source.Channel;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The capacity of a noisy channel, and simulations of it.")
final class ChannelCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "MATRIX",
      description = "A row for each input and a column for each output.")
  private @Nullable String file;

  @Option(names = "--symmetric", paramLabel = "P", description = "Flip a bit with chance P.")
  private @Nullable String flip;

  @Option(names = "--erasure", paramLabel = "P", description = "Erase a bit with chance P.")
  private @Nullable String erasure;

  @Option(
      names = "--input",
      paramLabel = "W,W,...",
      description = "A weight for each input (default: the best found).")
  private @Nullable String weights;

  @Option(names = "--send", paramLabel = "MESSAGE", description = "Send these inputs.")
  private @Nullable String message;

  @Option(names = "--simulate", paramLabel = "N", description = "Send N random inputs.")
  private @Nullable Integer uses;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the noise (default: 1).")
  private long seed = 1;

  @Option(
      names = "--separator",
      paramLabel = "S",
      description =
          "What stands between symbols (default: nothing if all are as long, else a space).")
  private @Nullable String separator;

  @Mixin private InputOptions inputOptions;
  @Mixin private OutputOptions output = new OutputOptions();

  private record Count(String input, String output, Rational count, Rational share) {}

  @Override
  public int run(Console console) throws IOException {
    if (Stream.of(file, flip, erasure).filter(Objects::nonNull).count() != 1) {
      throw new IllegalArgumentException("give one of MATRIX, --symmetric and --erasure");
    }
    Inputs read = new Inputs(console, inputOptions);
    if (file == null) {
      return run(
          read,
          flip != null
              ? named("--symmetric", flip, Channel::symmetric)
              : named("--erasure", Objects.requireNonNull(erasure), Channel::erasure));
    }
    if (file.matches("[01]?\\.\\d+") && !new File(file).exists()) {
      throw new IllegalArgumentException(
          "%1$s: no such file; did you mean --symmetric=%1$s or --erasure=%1$s?".formatted(file));
    }
    Matrix matrix = read.table(file, Matrix::of);
    read.add(Reading.of(Console.nameOf(file), matrix.reading()));
    matrix.checkRows().ifPresent(read::note);
    List<String> inputs = Matrix.orNumbered(matrix.rowLabels(), matrix.rows().size());
    List<String> outputs = Matrix.orNumbered(matrix.columnLabels(), matrix.width());
    return run(read, Channel.of(inputs, outputs, matrix.rows()));
  }

  private static Channel<String, String> named(
      String flag, String chance, Function<Rational, Channel<String, String>> kind) {
    return Refusals.at(flag, () -> kind.apply(Rational.parse(chance)));
  }

  private int run(Inputs read, Channel<String, String> channel) throws IOException {
    Optional<Distribution<String>> chosen =
        Optional.ofNullable(weights)
            .map(list -> GivenWeights.parse(read, "--input", list))
            .map(given -> Refusals.at("--input", () -> given.over(channel.inputs())));
    Capacity<String> capacity = channel.capacity(output.places());
    Report report = report(channel, capacity);
    chosen.ifPresent(input -> addInput(report, channel, input));
    if (message != null) {
      List<String> sent = new MessageText(channel.inputs(), separator).split(message);
      List<String> received = channel.transmit(sent, seed);
      String line = new MessageText(channel.outputs(), separator).join(received).stripTrailing();
      report.fact(
          "received", "received", Value.list(received, Value::of).shownAs(PlainText.escape(line)));
    }
    if (uses != null) {
      addSimulation(report, channel, chosen.orElse(capacity.input()), uses);
    }
    read.print(output, report);
    return OK;
  }

  private Report report(Channel<String, String> channel, Capacity<String> capacity) {
    int places = output.places();
    boolean reached = capacity.isWithin(places);
    Report report = new Report();
    if (!reached) {
      report.say(
          "The search ended short of %s: the bounds are up to %s apart."
              .formatted(
                  Plural.of(places, "digit"),
                  Plural.of(roundedUp(capacity, places).toString(), "bit")));
    }
    Value bounds =
        capacity
            .exact()
            .map(value -> Value.of(value.bits()))
            .orElseGet(() -> Value.of(capacity.enclose(places)).restingOn(capacity.basis()));
    Distribution<String> best = capacity.input();
    return report
        .fact("capacity", "capacity", bounds.counting("bit").followedBy(" per use"))
        .json("digitsReached", Value.of(reached).restingOn(capacity.basis()))
        .json("width", Value.of(capacity.width().bits()))
        .fact("outputs", "outputs", Value.list(channel.outputs(), Value::symbol))
        .table(
            "inputs",
            channel.inputs(),
            List.of(
                new Column<>("symbol", "input", Value::symbol),
                new Column<>(
                    "probability",
                    "best probability found",
                    input ->
                        probability(best.probability(input), capacity.exact().isPresent())
                            .restingOn(capacity.basis()))));
  }

  /** A fraction that a search stopped at is a certificate, and means nothing to a person. */
  private Value probability(Rational chance, boolean isBest) {
    String decimal = chance.toDecimal(output.places(), RoundingMode.HALF_UP).toPlainString();
    return isBest ? Value.of(chance) : Value.of(chance).shownAs("≈ " + decimal);
  }

  private static BigDecimal roundedUp(Capacity<String> capacity, int places) {
    return capacity
        .width()
        .bits()
        .enclose(places)
        .high()
        .round(new MathContext(2, RoundingMode.UP));
  }

  private static void addInput(
      Report report, Channel<String, String> channel, Distribution<String> input) {
    Distribution<String> received = channel.output(input);
    report
        .fact(
            "mutualInformation",
            "mutual information at --input",
            Value.of(channel.mutualInformation(input).bits())
                .counting("bit")
                .followedBy(" per use"))
        .table(
            "outputLaw",
            channel.outputs(),
            List.of(
                new Column<>("symbol", "output", Value::symbol),
                new Column<>(
                    "probability",
                    "probability",
                    y -> Value.of(received.probability(y)).restingOn(received.basis()))));
  }

  private void addSimulation(
      Report report, Channel<String, String> channel, Distribution<String> input, int count) {
    List<Count> rows = new ArrayList<>();
    channel
        .simulate(input, count, seed)
        .forEach(
            (x, seen) ->
                seen.symbols()
                    .forEach(y -> rows.add(new Count(x, y, seen.weight(y), seen.probability(y)))));
    report.table(
        "simulation",
        rows,
        List.of(
            new Column<>("input", "sent", row -> Value.symbol(row.input())),
            new Column<>("output", "received", row -> Value.symbol(row.output())),
            new Column<>("count", "count", row -> Value.of(row.count().numerator().longValue())),
            new Column<>("frequency", "frequency", row -> Value.of(row.share())),
            new Column<>(
                "probability",
                "probability",
                row -> Value.of(channel.row(row.input()).probability(row.output())).asGiven())));
  }
}
