package org.noiseless.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.io.OutputFile;
import org.noiseless.cli.io.Progress;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.text.Refusals;
import org.noiseless.format.AtomicFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where {@code compress} and {@code decompress} read and write. */
public final class TransferOptions {
  @Parameters(paramLabel = "IN", description = "A file, or - for standard input.")
  private String input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A file, or - for standard output.")
  private String target;

  @Option(names = "--force", description = "Replace OUT if it exists.")
  private boolean force;

  @Option(names = "--progress", description = "Show progress even when not on a terminal.")
  private boolean progress;

  /** Turns one stream into another. */
  @FunctionalInterface
  public interface Work<T> {
    T run(InputStream in, OutputStream out) throws IOException;
  }

  /** Does the work, once the output flags are known to be good, and returns its result. */
  public <T> T transfer(Console console, OutputOptions output, Work<T> work) throws IOException {
    output.places();
    if (isPiped() && console.interactive()) {
      throw new IllegalArgumentException("standard output is a terminal; give a file after -o");
    }
    try (InputStream in = open(console)) {
      if (isPiped()) {
        return run(work, in, console.out());
      }
      List<T> result = new ArrayList<>();
      AtomicFile.Content content = out -> result.add(run(work, in, out));
      OutputFile file = OutputFile.check(target, force);
      if (input.equals(Console.STANDARD_INPUT)) {
        file.write(content);
      } else {
        file.writeFrom(Path.of(input), content);
      }
      return result.get(0);
    }
  }

  /** The report goes to standard error when the bytes take standard output. */
  public Console forReport(Console console) {
    return isPiped() ? new Console(console.in(), console.err(), console.err(), false) : console;
  }

  public Reading readAs(String format) {
    return Reading.of(Console.nameOf(input), format);
  }

  private boolean isPiped() {
    return target.equals("-");
  }

  private <T> T run(Work<T> work, InputStream in, OutputStream out) throws IOException {
    try {
      return work.run(in, out);
    } catch (IllegalArgumentException refusal) {
      throw Refusals.at(Console.nameOf(input), refusal);
    }
  }

  private InputStream open(Console console) throws IOException {
    InputStream in = console.open(input);
    if (!progress && !console.interactive()) {
      return in;
    }
    long size = input.equals(Console.STANDARD_INPUT) ? 0 : Files.size(Path.of(input));
    return new Progress(in, console.err(), size);
  }
}
