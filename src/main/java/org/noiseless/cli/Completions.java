package org.noiseless.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.noiseless.book.Catalogue;
import org.noiseless.book.Theorem;
import org.noiseless.format.table.ReadOptions;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a shell can offer after one command.
 *
 * @param firstWords the choices for its first argument; none if that is a file or free text
 */
record Completions(String command, String summary, List<String> firstWords, List<Flag> flags) {
  /** A flag, and the choices for its value; none if that is a file or free text. */
  record Flag(
      String name, String summary, boolean needsValue, boolean takesList, List<String> choices) {}

  static Completions of(String command) {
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
      case "completion" -> CompletionCommand.SHELLS;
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
