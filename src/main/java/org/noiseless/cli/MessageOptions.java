package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Limits;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code encode} and {@code decode} both take: a table, and the text to turn. */
final class MessageOptions {
  @Parameters(index = "0", paramLabel = "TABLE", description = "Codewords or lengths.")
  private String table;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TEXT",
      description = "The message, or its digits (default: standard input).")
  private @Nullable String text;

  @Option(names = "--radix", paramLabel = "D", description = "Number of digits (default: 2).")
  private int radix = 2;

  @Option(
      names = "--separator",
      paramLabel = "S",
      description =
          "What stands between symbols (default: nothing if all are as long, else a space).")
  private @Nullable String separator;

  CodeTable table(Console console) throws IOException {
    if (text == null && table.equals(Console.STANDARD_INPUT)) {
      throw new IllegalArgumentException("the table and the text cannot both be standard input");
    }
    return new CodeTable(console.read(table), table, Limits.checkRadix(radix));
  }

  String text(Console console) throws IOException {
    return MessageText.argumentOrInput(console, text);
  }

  MessageText syntax(List<String> symbols) {
    return new MessageText(symbols, separator);
  }
}
