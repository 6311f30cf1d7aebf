package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Limits;
import org.noiseless.format.table.DictionaryTable;
import org.noiseless.format.table.Grid;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code encode} and {@code decode} both take: a table, and the text to turn. */
final class MessageOptions {
  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description = "Codewords, lengths or a dictionary.")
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

  @Option(
      names = "--dictionary",
      description = "The table's rows are words to parse with (implied by the heading phrase).")
  private boolean dictionary;

  /** Reads the table as a symbol code or as a parsing code, whichever it is. */
  MessageCode code(Console console) throws IOException {
    if (text == null && table.equals(Console.STANDARD_INPUT)) {
      throw new IllegalArgumentException("the table and the text cannot both be standard input");
    }
    Limits.checkRadix(radix);
    byte[] bytes = console.read(table);
    Grid grid = Grid.read(bytes, Console.nameOf(table));
    return dictionary || DictionaryTable.isMarked(grid)
        ? MessageCode.of(DictionaryTable.read(grid), radix)
        : MessageCode.of(new CodeTable(bytes, table, radix));
  }

  String text(Console console) throws IOException {
    return MessageText.argumentOrInput(console, text);
  }

  MessageText syntax(List<String> symbols) {
    return new MessageText(symbols, separator);
  }
}
