package org.noiseless.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.noiseless.book.Book;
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
  private Path folder;

  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    String index = Book.write(folder).toString();
    output.print(
        console,
        new Report()
            .say("Open " + PlainText.escape(index) + " in a browser.")
            .json("index", Value.of(index)));
    return OK;
  }
}
