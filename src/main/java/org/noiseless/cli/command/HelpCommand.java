package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.noiseless.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Parameters;

/** Lists the commands, or the flags of one. */
@Command(description = "List the commands, or the flags of one.")
final class HelpCommand extends Subcommand {
  /** Words after the first are let pass, so that {@code help code huffman} works. */
  @Parameters(paramLabel = "COMMAND", description = "Show this command's flags.")
  private List<String> words = new ArrayList<>();

  @Override
  public int run(Console console) throws IOException {
    console.print(
        words.isEmpty()
            ? overview()
            : Commands.parser(Commands.named(words.get(0))).getUsageMessage(Ansi.OFF));
    return OK;
  }

  private static String overview() {
    StringBuilder text = new StringBuilder("Usage: noiseless COMMAND [OPTIONS]\n");
    text.append("Lossless source coding, exact and proved.\n\n");
    for (String name : Commands.NAMES) {
      text.append(String.format("  %-11s %s\n", name, Commands.summary(name)));
    }
    return text
        + """

        Examples:
          noiseless entropy 0.5 0.25 0.25
          noiseless code huffman --text="hello world"
          noiseless audit 0 01 11

        'noiseless help COMMAND' lists a command's flags.
        Exit 0: all that was required holds. 1: something is false. 2: bad input.
        """;
  }
}
