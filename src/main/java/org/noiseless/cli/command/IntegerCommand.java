package org.noiseless.cli.command;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.PipedText;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Names;
import org.noiseless.code.EliasCode;
import org.noiseless.exact.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The Elias codeword of an integer, and the integers in a string of codewords. */
@Command(description = "The Elias gamma or delta codeword of an integer, and back.")
final class IntegerCommand extends Subcommand {
  static final List<String> CODES = List.of("gamma", "delta");

  @Parameters(index = "0", paramLabel = "gamma|delta", description = "The code.")
  private String name;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "N",
      description = "An integer from 1 up, or the bits to decode (default: standard input).")
  private @Nullable String argument;

  @Option(names = "--decode", description = "Turn codewords back into integers.")
  private boolean decode;

  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    EliasCode code =
        Names.choose("code", name, CODES).equals("gamma") ? EliasCode.GAMMA : EliasCode.DELTA;
    String text = PipedText.number(console, argument);
    output.print(console, decode ? decode(code, text) : encode(code, text));
    return OK;
  }

  private static Report encode(EliasCode code, String text) {
    Rational number = Rational.parse(text.strip());
    if (!number.isInteger()) {
      throw new IllegalArgumentException("Elias codes are for whole numbers, not fractions");
    }
    String codeword = code.encode(number.numerator());
    return new Report()
        .say(codeword)
        .json("codeword", Value.of(codeword))
        .json("length", Value.of(codeword.length()));
  }

  private static Report decode(EliasCode code, String text) {
    List<BigInteger> integers = code.decode(text.replaceAll("\\s", ""));
    Value list = Value.list(integers, Value::of);
    return new Report().say(list.text(0)).json("integers", list);
  }
}
