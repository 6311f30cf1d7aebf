package org.noiseless.cli.command;

import java.io.File;
import java.util.List;
import java.util.Optional;
import org.noiseless.cli.text.Names;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a command line that was not understood into one line that says what to type. */
public final class Usage {
  private Usage() {}

  /** Java turns each byte that the locale cannot decode into one and the same character. */
  public static void checkArrivedWhole(String[] args, String localeEncoding) {
    if (!localeEncoding.equals("UTF-8") && String.join("", args).contains("\uFFFD")) {
      throw new IllegalArgumentException(
          "an argument has a character that this locale cannot pass to Java; set LC_ALL=C.UTF-8");
    }
  }

  static IllegalArgumentException unknownCommand(String typed) {
    if (typed.startsWith("-")) {
      return Names.unknown(
          "command", typed, List.of("--help", "--version"), "flags go after the command");
    }
    Optional<String> method = Names.find(typed, CodeCommand.METHODS);
    if (method.isPresent()) {
      return Names.unknown("command", typed, List.of(), "did you mean code " + method.get() + "?");
    }
    if (new File(typed).isFile()) {
      return Names.unknown(
          "command", typed, List.of(), "put one before the file, such as audit or entropy");
    }
    return Names.unknown("command", typed, Commands.NAMES, "try --help");
  }

  public static IllegalArgumentException explain(ParameterException failure, String command) {
    String help = "see 'noiseless help " + command + "'";
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (!unmatched.isUnknownOption()) {
        return new IllegalArgumentException("'" + word + "' is one argument too many; " + help);
      }
      List<String> flags =
          failure.getCommandLine().getCommandSpec().options().stream()
              .map(OptionSpec::longestName)
              .toList();
      return Names.unknown("flag", word.split("=", 2)[0], flags, help);
    }
    String advice = failure instanceof MissingParameterException ? "; " + help : "";
    return new IllegalArgumentException(failure.getMessage() + advice, failure);
  }
}
