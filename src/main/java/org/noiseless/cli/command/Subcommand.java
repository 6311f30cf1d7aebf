package org.noiseless.cli.command;

import java.io.IOException;
import org.noiseless.cli.io.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One command. Bad input is an {@link IllegalArgumentException} whose message is the one line. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  /** All that was required holds. */
  public static final int OK = 0;

  /** Something required is false. */
  static final int FALSE = 1;

  /** Bad input or usage. */
  public static final int REFUSED = 2;

  /** The heading of the examples that end a command's help. */
  static final String EXAMPLES = "%nExamples:%n";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 1000,
      description = "Show this help.")
  private boolean help;

  /** Returns whether the user asked for the help in place of the work. */
  public boolean wantsHelp() {
    return help;
  }

  /** Does the work and returns {@link #OK} or {@link #FALSE}. */
  public abstract int run(Console console) throws IOException;
}
