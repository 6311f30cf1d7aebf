package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Theorem;
import org.noiseless.cli.audit.Verdict;
import org.noiseless.cli.completion.BashCompletion;
import org.noiseless.cli.completion.Completions;
import org.noiseless.cli.completion.Completions.Flag;
import org.noiseless.cli.completion.ZshCompletion;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.text.Names;
import org.noiseless.format.table.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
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
  public int run(Console console) throws IOException {
    boolean bash = Names.choose("shell", shell, SHELLS).equals("bash");
    List<Completions> commands =
        Commands.NAMES.stream().map(CompletionCommand::completions).toList();
    console.print(bash ? BashCompletion.script(commands) : ZshCompletion.script(commands));
    return OK;
  }

  private static Completions completions(String command) {
    List<Flag> flags =
        Commands.parser(command).getCommandSpec().options().stream()
            .map(
                option ->
                    new Flag(
                        option.longestName(),
                        String.join(" ", option.description()),
                        option.arity().min() > 0,
                        !option.splitRegex().isEmpty(),
                        choices(command, option)))
            .toList();
    return new Completions(command, Commands.summary(command), firstWords(command), flags);
  }

  private static List<String> firstWords(String command) {
    return switch (command) {
      case "code" -> CodeCommand.METHODS;
      case "theorems" -> Catalogue.theorems().stream().map(Theorem::id).toList();
      case "integer" -> IntegerCommand.CODES;
      case "example" -> ExampleCommand.NAMES;
      case "completion" -> SHELLS;
      case "help" -> Commands.NAMES;
      default -> List.of();
    };
  }

  private static List<String> choices(String command, OptionSpec option) {
    return switch (option.longestName()) {
      case "--method" -> CompressCommand.METHODS;
      case "--require" -> Verdict.PROPERTIES;
      case "--layout" -> ReadOptions.layouts();
      case "--format" ->
          command.equals("audit") ? AuditCommand.formats() : List.of(InputOptions.TABLE);
      default -> declared(option);
    };
  }

  private static List<String> declared(OptionSpec option) {
    List<String> choices = new ArrayList<>();
    if (option.completionCandidates() != null) {
      option.completionCandidates().forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
    }
    return choices;
  }
}
