package org.noiseless.cli;

import java.io.IOException;
import org.noiseless.format.container.Container;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Restores a file from its container. */
@Command(description = "Restore a file that compress wrote, and check its checksums.")
final class DecompressCommand extends Subcommand {
  @Mixin private TransferOptions files;
  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    long length = files.transfer(console, output, Container::decompress);
    output.print(
        files.forReport(console),
        new Report()
            .say("restored " + length + " bytes; the checksums are right")
            .json("originalBytes", Value.of(length)));
    return OK;
  }
}
