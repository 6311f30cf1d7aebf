package org.noiseless.cli.command;

import java.util.List;
import org.noiseless.cli.text.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands. Only the one that is named gets loaded, which keeps a cold start short. */
public final class Commands {
  static final List<String> NAMES =
      List.of(
          "audit",
          "entropy",
          "code",
          "encode",
          "decode",
          "dictionary",
          "theorems",
          "joint",
          "markov",
          "typical",
          "channel",
          "integer",
          "recency",
          "isbn",
          "example",
          "compress",
          "decompress",
          "conform",
          "book",
          "completion",
          "help");

  private Commands() {}

  /** Returns the parser of a command in {@link #NAMES}, which holds a fresh {@link Subcommand}. */
  public static CommandLine parser(String name) {
    return new CommandLine(create(name))
        .setCommandName("noiseless " + name)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOptionsCaseInsensitive(true)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Returns the one line that says what a command does. */
  static String summary(String name) {
    return create(name).getClass().getAnnotation(Command.class).description()[0];
  }

  /** Returns the command that was typed, or refuses with what to type instead. */
  public static String named(String typed) {
    return Names.find(typed, NAMES).orElseThrow(() -> Usage.unknownCommand(typed));
  }

  /** Declared as Object, or Java would load every command to verify this method. */
  private static Object create(String name) {
    return switch (name) {
      case "audit" -> new AuditCommand();
      case "entropy" -> new EntropyCommand();
      case "code" -> new CodeCommand();
      case "encode" -> new EncodeCommand();
      case "decode" -> new DecodeCommand();
      case "dictionary" -> new DictionaryCommand();
      case "theorems" -> new TheoremsCommand();
      case "joint" -> new JointCommand();
      case "markov" -> new MarkovCommand();
      case "typical" -> new TypicalCommand();
      case "channel" -> new ChannelCommand();
      case "integer" -> new IntegerCommand();
      case "recency" -> new RecencyCommand();
      case "isbn" -> new IsbnCommand();
      case "example" -> new ExampleCommand();
      case "compress" -> new CompressCommand();
      case "decompress" -> new DecompressCommand();
      case "conform" -> new ConformCommand();
      case "book" -> new BookCommand();
      case "completion" -> new CompletionCommand();
      default -> new HelpCommand();
    };
  }
}
