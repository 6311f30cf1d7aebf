package org.noiseless.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.text.Names;
import org.noiseless.code.Code;
import org.noiseless.code.EverydayCodes;
import org.noiseless.format.PlainText;
import org.noiseless.format.table.CodeCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints an everyday code as a table. */
@Command(description = "Print ASCII, the Polybius square or Morse as a table to audit or use.")
final class ExampleCommand extends Subcommand {
  static final List<String> NAMES = List.of("ascii", "polybius", "morse", "morse-without-gaps");

  @Parameters(
      paramLabel = "NAME",
      description = "One of ascii, polybius, morse or morse-without-gaps.")
  private String name;

  @Option(names = "--json", description = "Print JSON, not CSV; ascii is always JSON.")
  private boolean json;

  @Override
  public int run(Console console) throws IOException {
    name = Names.choose("example", name, NAMES);
    Code<String> code =
        switch (name) {
          case "ascii" -> EverydayCodes.ascii();
          case "polybius" -> EverydayCodes.polybius();
          case "morse" -> EverydayCodes.morse();
          default -> EverydayCodes.morseWithoutGaps();
        };
    if (code.radix() != 2) {
      console.warn("audit, encode and decode need --radix=" + code.radix() + " for this table");
    }
    // CSV has no escapes for ASCII's control characters.
    console.print(json || name.equals("ascii") ? json(code) : csv(code));
    return OK;
  }

  private static String csv(Code<String> code) {
    List<String> symbols = code.symbols();
    return CodeCsv.write(
        symbols,
        Optional.empty(),
        symbols.stream().map(code::length).toList(),
        symbols.stream().map(symbol -> code.encode(List.of(symbol))).toList());
  }

  /** One symbol a line, so that a person can read it too. */
  private static String json(Code<String> code) {
    List<String> rows =
        code.symbols().stream()
            .map(
                symbol ->
                    "  {\"symbol\": \"%s\", \"length\": %s, \"codeword\": \"%s\"}"
                        .formatted(
                            PlainText.escape(symbol.replace("\\", "\\\\").replace("\"", "\\\"")),
                            code.length(symbol),
                            code.encode(List.of(symbol))))
            .toList();
    return "{\"radix\": "
        + code.radix()
        + ", \"symbols\": [\n"
        + String.join(",\n", rows)
        + "\n]}\n";
  }
}
