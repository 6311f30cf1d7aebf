package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Prints a script that makes a shell complete commands, flags and their values. */
@Command(
    description = "Print the script that makes Tab complete commands and flags.",
    footerHeading = "%nPut one of these in ~/.bashrc or ~/.zshrc:%n",
    footer = {"  eval \"$(noiseless completion bash)\"", "  eval \"$(noiseless completion zsh)\""})
final class CompletionCommand extends Subcommand {
  static final List<String> SHELLS = List.of("bash", "zsh");

  @Parameters(paramLabel = "bash|zsh", description = "The shell.")
  private String shell;

  @Override
  int run(Console console) throws IOException {
    boolean bash = Names.choose("shell", shell, SHELLS).equals("bash");
    List<Completions> commands = Commands.NAMES.stream().map(Completions::of).toList();
    console.print(bash ? BashCompletion.script(commands) : ZshCompletion.script(commands));
    return OK;
  }
}
