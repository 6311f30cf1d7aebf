package org.noiseless.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Report.Column;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Refusals;
import org.noiseless.code.Code;
import org.noiseless.code.ContextCode;
import org.noiseless.exact.Limits;
import org.noiseless.exact.Real;
import org.noiseless.format.table.Matrix;
import org.noiseless.format.table.TransitionTable;
import org.noiseless.source.Distribution;
import org.noiseless.source.MarkovSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The stationary law and entropy rate of a source with memory.")
final class MarkovCommand extends Subcommand {
  private static final int MAX_TERMS = 1000;
  private static final int DEFAULT_EXTRA_TERMS = 4;
  private static final int SHOWN_CONTEXTS = 16;
  private static final int PIECE_BYTES = 8192;

  @Parameters(
      arity = "0..1",
      paramLabel = "MATRIX",
      description = "A row for each context and a column for each next symbol.")
  private @Nullable String file;

  @Option(names = "--bytes", paramLabel = "FILE", description = "Estimate from a file's bytes.")
  private @Nullable String sample;

  @Option(names = "--order", paramLabel = "M", description = "Memory for --bytes (default: 1).")
  private @Nullable Integer order;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "Terms of the entropy sequences (default: the order + 4).")
  private @Nullable Integer terms;

  @Option(names = "--radix", paramLabel = "D", description = "Radix of the codes (default: 2).")
  private int radix = 2;

  @Option(names = "--block", paramLabel = "N", description = "Symbols per codeword (default: 1).")
  private int block = 1;

  @Option(names = "--codes", description = "List the Huffman code of every context.")
  private boolean listCodes;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output = new OutputOptions();

  private record Entry(List<?> context, List<?> block, String codeword) {}

  @Override
  public int run(Console console) throws IOException {
    Inputs inputs = Inputs.suggestingBytes(console, input);
    if (file != null && sample == null && order == null) {
      String name = Console.nameOf(file);
      Matrix matrix = inputs.table(file, Matrix::of);
      inputs.add(Reading.of(name, matrix.reading()));
      matrix.checkRows().ifPresent(inputs::note);
      inputs.print(output, report(Refusals.at(name, () -> TransitionTable.source(matrix))));
    } else if (file == null && sample != null) {
      String name = Console.nameOf(sample);
      inputs.add(Reading.of(name, "bytes"));
      try (InputStream stream = console.open(sample)) {
        int memory = Objects.requireNonNullElse(order, 1);
        inputs.print(
            output, report(Refusals.at(name, () -> MarkovSource.estimate(bytes(stream), memory))));
      }
    } else {
      throw new IllegalArgumentException("give either MATRIX, or --bytes=FILE with any --order");
    }
    return OK;
  }

  private <S> Report report(MarkovSource<S> source) {
    int count = Objects.requireNonNullElse(terms, source.order() + DEFAULT_EXTRA_TERMS);
    Limits.checkRange("--terms", count, 1, MAX_TERMS);
    ContextCode<S> code = ContextCode.huffman(source, radix, block);
    Real bound = source.entropyRate().inBase(radix);
    String unit = radix == 2 ? "bit" : "digit";
    Report report =
        new Report()
            .fact(
                "entropyRate",
                "entropy rate",
                Value.of(source.entropyRate().bits()).counting("bit").followedBy(" per symbol"))
            .fact(
                "codeRate",
                "Huffman code per context",
                Value.of(code.rate()).counting(unit).followedBy(" per symbol"))
            .fact(
                "redundancy",
                "redundancy of these codes",
                Value.of(Real.of(code.rate()).minus(bound))
                    .counting(unit)
                    .followedBy(" per symbol"))
            .fact("order", "order", Value.of(source.order()))
            .fact("contexts", "contexts", Value.of(source.stationary().size()))
            .fact("period", "period", Value.of(source.period()).tested())
            .table(
                "sequences",
                IntStream.rangeClosed(1, count).boxed().toList(),
                List.of(
                    new Column<>("n", "n", n -> Value.of((long) n)),
                    new Column<>(
                        "nextSymbolEntropy",
                        "H(symbol | n-1 before)",
                        n -> Value.of(source.nextSymbolEntropy(n).bits())),
                    new Column<>(
                        "entropyPerSymbol",
                        "H(n symbols) / n",
                        n -> Value.of(source.entropyPerSymbol(n).bits()))));
    addStationary(report, source, file != null);
    if (listCodes) {
      addCodes(report, source.stationary().symbols(), code);
    }
    return report;
  }

  /** A file has thousands of contexts, of which a person is shown the most probable. */
  private <S> void addStationary(Report report, MarkovSource<S> source, boolean whole) {
    Distribution<List<S>> law = source.stationary();
    List<List<S>> contexts = law.symbols();
    if (!whole && !output.json() && contexts.size() > SHOWN_CONTEXTS) {
      report.say("The " + SHOWN_CONTEXTS + " most probable contexts; --json lists all.");
      contexts =
          contexts.stream()
              .map(context -> Map.entry(context, law.weight(context)))
              .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
              .limit(SHOWN_CONTEXTS)
              .map(Map.Entry::getKey)
              .toList();
    }
    report.table(
        "stationary",
        contexts,
        List.of(
            new Column<>("context", "context", MarkovCommand::symbols),
            new Column<>(
                "probability",
                "stationary probability",
                context -> Value.of(law.probability(context)).restingOn(source.basis()))));
  }

  private static <S> void addCodes(Report report, List<List<S>> contexts, ContextCode<S> all) {
    List<Entry> rows = new ArrayList<>();
    for (List<S> context : contexts) {
      Code<List<S>> code = all.code(context);
      for (List<S> next : code.symbols()) {
        rows.add(new Entry(context, next, code.encode(List.of(next))));
      }
    }
    report.table(
        "codes",
        rows,
        List.of(
            new Column<>("context", "context", row -> symbols(row.context())),
            new Column<>("block", "next", row -> symbols(row.block())),
            new Column<>("codeword", "codeword", row -> Value.of(row.codeword()))));
  }

  private static Value symbols(List<?> symbols) {
    Value list = Value.list(symbols, symbol -> Value.symbol(symbol.toString()));
    return symbols.isEmpty() ? list.shownAs("(none)") : list;
  }

  /** Reads the stream a piece at a time, so that a file of any size fits. */
  private static Iterable<Integer> bytes(InputStream stream) {
    return () ->
        Stream.generate(() -> piece(stream))
            .takeWhile(piece -> piece.length > 0)
            .flatMap(
                piece ->
                    IntStream.range(0, piece.length).mapToObj(i -> Byte.toUnsignedInt(piece[i])))
            .iterator();
  }

  private static byte[] piece(InputStream stream) {
    try {
      return stream.readNBytes(PIECE_BYTES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
