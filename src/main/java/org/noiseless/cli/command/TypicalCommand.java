package org.noiseless.cli.command;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.MessageText;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.SourceOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Refusals;
import org.noiseless.code.EscapeCoder;
import org.noiseless.code.FixedLengthCoder;
import org.noiseless.exact.Rational;
import org.noiseless.source.Distribution;
import org.noiseless.source.TypeClasses;
import org.noiseless.source.TypicalSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The typical set of a source, and the block coders built on it.")
final class TypicalCommand extends Subcommand {
  private static final int MAX_SHOWN_BITS = 128;

  private enum Coder {
    TYPICAL,
    BEST,
    LOSSLESS
  }

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.ARGUMENTS)
  private List<String> words = new ArrayList<>();

  @Mixin private SourceOptions source = new SourceOptions();

  @Option(names = "--block", required = true, paramLabel = "N", description = "Block length.")
  private int n;

  @Option(
      names = "--epsilon",
      required = true,
      paramLabel = "E",
      description = "How far a typical block's surprise per symbol may be from the entropy.")
  private String epsilon = "";

  @Option(
      names = {"--base", "--radix"},
      paramLabel = "D",
      description = "Base of the logarithms and radix of the coders (default: 2).")
  private int base = 2;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "Digits per symbol of the fixed-length coders (default: entropy + E).")
  private @Nullable String rate;

  @Option(
      names = "--coder",
      paramLabel = "NAME",
      description = "For --encode and --decode: typical (default), best or lossless.")
  private Coder coder = Coder.TYPICAL;

  @Option(names = "--encode", paramLabel = "BLOCK", description = "Print a block's codeword.")
  private @Nullable String block;

  @Option(names = "--decode", paramLabel = "DIGITS", description = "Print a codeword's block.")
  private @Nullable String digits;

  @Option(
      names = "--separator",
      paramLabel = "S",
      description =
          "What stands between symbols (default: nothing if all are as long, else a space).")
  private @Nullable String separator;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Console console) throws IOException {
    if (block != null && digits != null) {
      throw new IllegalArgumentException("give --encode or --decode, not both");
    }
    Rational tolerance = number("--epsilon", epsilon);
    Inputs inputs = Inputs.suggestingBytes(console, input);
    Distribution<String> law = source.read(inputs, words);
    TypicalSet<String> set = TypicalSet.of(TypeClasses.of(law, n), tolerance, base);
    FixedLengthCoder<String> typical =
        rate == null
            ? FixedLengthCoder.typical(set)
            : FixedLengthCoder.typical(set, number("--rate", rate));
    FixedLengthCoder<String> best = FixedLengthCoder.best(set.classes(), typical.rate(), base);
    FixedLengthCoder<String> fixed = coder == Coder.BEST ? best : typical;
    EscapeCoder<String> lossless = EscapeCoder.of(set);
    if (block != null) {
      List<String> symbols = new MessageText(law.symbols(), separator).split(block);
      Optional<String> codeword =
          coder == Coder.LOSSLESS ? Optional.of(lossless.encode(symbols)) : fixed.encode(symbols);
      Report report =
          new Report()
              .say(
                  codeword.orElse(
                      "This coder has no codeword for the block; --coder=lossless has."))
              .json("codeword", Value.orUnknown(codeword, Value::of))
              .json("typical", Value.of(set.contains(symbols)));
      if (output.json()) {
        inputs.print(output, report);
      } else {
        inputs.printData(report.text(output.places()));
      }
      return codeword.isPresent() ? OK : FALSE;
    }
    if (digits != null) {
      List<String> symbols =
          coder == Coder.LOSSLESS ? lossless.decode(digits) : fixed.decode(digits);
      if (output.json()) {
        inputs.print(output, new Report().json("block", Value.list(symbols, Value::of)));
      } else {
        inputs.printData(new MessageText(law.symbols(), separator).join(symbols));
      }
      return OK;
    }
    inputs.print(output, addCoders(report(set), typical, best, lossless));
    return OK;
  }

  private static Rational number(String flag, String text) {
    return Refusals.at(flag, () -> Rational.parse(text));
  }

  private Report report(TypicalSet<String> set) {
    TypeClasses<String> classes = set.classes();
    return new Report()
        .fact("size", "typical blocks", count(set.size()))
        .fact("probability", "their probability", Value.of(set.probability()))
        .fact(
            "chebyshevBound",
            "Chebyshev's lower bound",
            set.chebyshevBound().map(Value::of).orElse(Value.UNKNOWN.shownAs("none")))
        .fact("sizeExponent", "log of the size is at most", Value.of(set.sizeExponent()))
        .fact("blocks", "possible blocks", count(classes.blockCount()))
        .fact("types", "types", Value.of(classes.typeCount()).tested())
        .fact("entropy", "entropy", perSymbol(Value.of(classes.source().entropy().inBase(base))))
        .fact("variance", "variance of -log p", Value.of(set.variance()));
  }

  private Report addCoders(
      Report report,
      FixedLengthCoder<String> typical,
      FixedLengthCoder<String> best,
      EscapeCoder<String> lossless) {
    return report
        .say("Fixed-length coders")
        .fact("length", "codeword length", Value.of(typical.length()).tested())
        .fact("rate", "rate", perSymbol(Value.of(typical.rate())))
        .fact("errorProbability", "error, typical blocks", error(typical))
        .fact("bestErrorProbability", "error, best possible", error(best))
        .say("Lossless coder with an escape")
        .fact("typicalLength", "length if typical", Value.of(lossless.typicalLength()).tested())
        .fact("escapeLength", "length otherwise", Value.of(lossless.escapeLength()).tested())
        .fact("losslessRate", "mean rate", perSymbol(Value.of(lossless.meanRate())));
  }

  private Value perSymbol(Value amount) {
    return amount.counting(base == 2 ? "bit" : "digit").followedBy(" per symbol");
  }

  /** A small error would show as 0.000000, which hides how fast it falls. */
  private Value error(FixedLengthCoder<String> fixed) {
    Rational error = fixed.errorProbability();
    boolean hidden =
        error.signum() == 1 && error.toDecimal(output.places(), RoundingMode.DOWN).signum() == 0;
    return hidden ? scientific(error) : Value.of(error);
  }

  private Value count(BigInteger count) {
    return count.bitLength() > MAX_SHOWN_BITS ? scientific(Rational.of(count)) : Value.of(count);
  }

  private Value scientific(Rational value) {
    BigDecimal rounded =
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), new MathContext(output.places() + 1));
    return Value.of(value).shownAs("≈ " + rounded);
  }
}
