package org.noiseless.cli.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.Set;
import org.noiseless.book.Book;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.format.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the book. */
@Command(description = "Write the book, each proof beside its code, as a static site.")
final class BookCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or one that holds only an earlier book.")
  private String typed;

  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    if (typed.isEmpty()) {
      throw new IllegalArgumentException("the name of the output folder is empty");
    }
    output.places();
    Path folder = Path.of(typed);
    Optional<Set<PosixFilePermission>> before = permissions(folder);
    String index = write(folder).toString();
    // The folder is made anew, and must not come out more open than the one it replaces.
    if (before.isPresent()) {
      Files.setPosixFilePermissions(folder, before.get());
    }
    output.print(
        console,
        new Report()
            .say("Open " + PlainText.escape(index) + " in a browser.")
            .json("index", Value.of(index)));
    return OK;
  }

  /** A refusal would otherwise name a temporary folder that the user never typed. */
  private static Path write(Path folder) throws IOException {
    try {
      return Book.write(folder);
    } catch (AccessDeniedException denied) {
      throw new IOException(folder + ": permission denied", denied);
    }
  }

  private static Optional<Set<PosixFilePermission>> permissions(Path folder) throws IOException {
    return Files.isDirectory(folder)
            && Files.getFileAttributeView(folder, PosixFileAttributeView.class) != null
        ? Optional.of(Files.getPosixFilePermissions(folder))
        : Optional.empty();
  }
}
