package org.noiseless.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

/** One command. Bad input is an {@link IllegalArgumentException} whose message is the one line. */
@Command(mixinStandardHelpOptions = true, sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand {
  /** All that was required holds. */
  static final int OK = 0;

  /** Something required is false. */
  static final int FALSE = 1;

  /** Bad input or usage. */
  static final int REFUSED = 2;

  /** Does the work and returns {@link #OK} or {@link #FALSE}. */
  abstract int run(Console console) throws IOException;
}
