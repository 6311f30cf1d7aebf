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
import java.util.Locale;
import java.util.Objects;
import org.noiseless.cli.command.Commands;
import org.noiseless.cli.command.Subcommand;
import org.noiseless.cli.command.Usage;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.io.Terminal;
import org.noiseless.exact.UndecidedException;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;

/** The command line. Whatever goes wrong ends as one line on standard error and exit code 2. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    // No flag takes a date or a Groovy closure, and preparing for them slows each start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // Reading the annotations of many flags would make Java 17 generate code that never pays back.
    System.setProperty("sun.reflect.inflationThreshold", "1000");
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(new Console(System.in, out, err, Terminal.isStandardOutput()), args));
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
    Usage.checkArrivedWhole(args, System.getProperty("sun.jnu.encoding", "UTF-8"));
    String[] rest = Arrays.copyOfRange(args, 1, args.length);
    return switch (args[0].toLowerCase(Locale.ROOT)) {
      case "--help", "-help", "-h", "-?" -> execute(console, "help", rest);
      case "--version", "-version", "-v", "version" -> {
        console.print(version());
        yield Subcommand.OK;
      }
      default -> execute(console, Commands.named(args[0]), rest);
    };
  }

  private static int execute(Console console, String name, String... args) throws IOException {
    CommandLine line = Commands.parser(name);
    try {
      line.parseArgs(args);
    } catch (ParameterException failure) {
      throw Usage.explain(failure, name);
    }
    Subcommand command = line.getCommand();
    if (command.wantsHelp()) {
      console.print(line.getUsageMessage(Ansi.OFF));
      return Subcommand.OK;
    }
    return command.run(console);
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
      return "out of memory; give Java more, as in NOISELESS_OPTS=-Xmx4g or java -Xmx4g";
    }
    boolean expected =
        failure instanceof IllegalArgumentException
            || failure instanceof IOException
            || failure instanceof UndecidedException;
    String message = failure.getMessage();
    if (message != null && failure.getClass() == IllegalStateException.class) {
      return "internal error, please report it: " + message;
    }
    return expected && message != null ? message : "internal error, please report it: " + failure;
  }
}
