package org.noiseless.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Objects;
import org.noiseless.exact.UndecidedException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** The command line. Whatever goes wrong ends as one line on standard error and exit code 2. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  @SuppressWarnings("SystemConsoleNull") // At worst, a JDK past 21 shows progress in a log.
  public static void main(String[] args) {
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(new Console(System.in, out, err, System.console() != null), args));
  }

  static int run(Console console, String... args) {
    try {
      return dispatch(console, args);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      console.warn(describe(failure));
      return Subcommand.REFUSED;
    }
  }

  private static int dispatch(Console console, String... args) throws IOException {
    if (args.length == 0) {
      throw new IllegalArgumentException("no command given; try --help");
    }
    for (Commands.Entry entry : Commands.all()) {
      if (entry.name().equals(args[0])) {
        return execute(console, entry, Arrays.copyOfRange(args, 1, args.length));
      }
    }
    console.print(
        switch (args[0]) {
          case "--help", "-h", "help" -> overview();
          case "--version", "-V" -> version();
          default -> throw new IllegalArgumentException("no command '" + args[0] + "'; try --help");
        });
    return Subcommand.OK;
  }

  private static int execute(Console console, Commands.Entry entry, String... args)
      throws IOException {
    Subcommand command = entry.factory().get();
    CommandLine line =
        new CommandLine(command)
            .setCommandName("noiseless " + entry.name())
            .setExpandAtFiles(false)
            .setInterpolateVariables(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    line.parseArgs(args);
    if (command.help) {
      console.print(line.getUsageMessage(Ansi.OFF));
      return Subcommand.OK;
    }
    return command.run(console);
  }

  private static String overview() {
    StringBuilder text = new StringBuilder("Usage: noiseless COMMAND [OPTIONS]\n");
    text.append("Lossless source coding, exact and proved.\n\n");
    for (Commands.Entry entry : Commands.all()) {
      CommandLine.Command about =
          entry.factory().get().getClass().getAnnotation(CommandLine.Command.class);
      text.append(String.format("  %-11s %s\n", entry.name(), about.description()[0]));
    }
    return text.append("\nCOMMAND --help lists a command's options.\n")
        .append("Exit 0: all that was required holds. 1: something is false. 2: bad input.\n")
        .toString();
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "noiseless " + Objects.requireNonNullElse(version, "(not packaged)") + "\n";
  }

  static String describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + ": already exists; --force replaces it";
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as in java -Xmx4g -jar noiseless.jar";
    }
    boolean expected =
        failure instanceof IllegalArgumentException
            || failure instanceof IOException
            || failure instanceof ParameterException
            || failure instanceof UndecidedException;
    String message = failure.getMessage();
    return expected && message != null ? message : "internal error, please report it: " + failure;
  }
}
