package org.noiseless.cli.command;

import java.io.IOException;
import java.util.List;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.TransferOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Plural;
import org.noiseless.format.container.Container;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Restores a file from its container. */
@Command(description = "Restore a file that compress wrote, and check its checksums.")
final class DecompressCommand extends Subcommand {
  @Mixin private TransferOptions files;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    long length = files.transfer(console, output, Container::decompress);
    output.print(
        files.forReport(console),
        new Report()
            .say("restored " + Plural.of(length, "byte") + "; the checksums are right")
            .json("originalBytes", Value.of(length))
            .read(List.of(files.readAs("container"))));
    return OK;
  }
}
