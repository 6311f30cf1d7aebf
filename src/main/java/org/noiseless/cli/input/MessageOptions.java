package org.noiseless.cli.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.exact.Limits;
import org.noiseless.format.table.DictionaryTable;
import org.noiseless.format.table.Grid;
import org.noiseless.format.table.ReadOptions.Wanted;
import org.noiseless.format.table.SymbolTable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code encode} and {@code decode} both take: a code, and the text to turn. */
public final class MessageOptions {
  @Parameters(
      paramLabel = "TABLE [TEXT]",
      hideParamSyntax = true,
      description =
          "A file of codewords, lengths or a dictionary, unless a flag gives the code. Then the"
              + " message or its digits (default: standard input).")
  private List<String> words = new ArrayList<>();

  @Mixin private CodeOptions codeOptions;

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

  /**
   * Reads a symbol code or a parsing code, whichever was given.
   *
   * @param textIsPiped whether standard input is needed for the text
   */
  public MessageCode code(Inputs inputs, boolean textIsPiped) throws IOException {
    Limits.checkRadix(radix);
    codeOptions.checkOneCode(List.of());
    Optional<CodeTable> typed = codeOptions.read(radix);
    if (typed.isPresent()) {
      if (dictionary) {
        throw new IllegalArgumentException("--dictionary goes with a table file");
      }
      return MessageCode.of(typed.get());
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException(
          "give a code: a table that 'code huffman --csv' wrote, or --codewords=a=0,b=1");
    }
    String file = words.get(0);
    if (textIsPiped && file.equals(Console.STANDARD_INPUT)) {
      throw new IllegalArgumentException("the table and the text cannot both be standard input");
    }
    Wanted wanted = dictionary ? Wanted.ANY : Wanted.CODE;
    return inputs.table(
        file,
        options -> options.withRadix(radix).wanting(wanted),
        grid -> code(inputs, grid, file));
  }

  /** Returns the text, if it was typed after the table. */
  public Optional<String> text() {
    List<String> rest = words.stream().skip(codeOptions.hasFlag() ? 0 : 1).toList();
    if (rest.size() > 1) {
      throw new IllegalArgumentException(
          "'" + rest.get(1) + "' is one argument too many; put a text with spaces in quotes");
    }
    return rest.stream().findFirst();
  }

  public MessageText syntax(List<String> symbols) {
    return new MessageText(symbols, separator);
  }

  private MessageCode code(Inputs inputs, Grid grid, String file) {
    if (!dictionary && !DictionaryTable.isMarked(grid)) {
      return MessageCode.of(CodeTable.of(inputs, SymbolTable.of(grid), file, radix, false));
    }
    DictionaryTable table = DictionaryTable.read(grid);
    inputs.add(Reading.of(table.name(), table.reading()));
    return MessageCode.of(table, radix);
  }
}
