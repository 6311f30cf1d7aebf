package org.noiseless.cli.command;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.TransferOptions;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Report;
import org.noiseless.cli.report.Value;
import org.noiseless.cli.text.Names;
import org.noiseless.cli.text.Plural;
import org.noiseless.exact.Rational;
import org.noiseless.format.container.Container;
import org.noiseless.format.container.Method;
import org.noiseless.format.container.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compresses a file, and sets the bits spent beside the theorem's bound. */
@Command(description = "Compress a file, and set the bits spent beside the theorem's bound.")
final class CompressCommand extends Subcommand {
  static final List<String> METHODS = List.of("huffman", "tunstall", "elias-willems");

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "huffman (default), tunstall or elias-willems.")
  private String methodName = "huffman";

  @Option(names = "--bits", paramLabel = "B", description = "tunstall: bits a word, 9 to 20.")
  private @Nullable Integer bits;

  @Option(names = "--block", paramLabel = "N", description = "elias-willems: bytes a block.")
  private @Nullable Integer block;

  @Mixin private TransferOptions files;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    Method method = method();
    Summary summary =
        files.transfer(console, output, (in, out) -> Container.compress(in, out, method));
    output.print(
        files.forReport(console),
        report(method, summary).sayWhatItRestsOn().read(List.of(files.readAs("bytes"))));
    return summary.isWithinBound() ? OK : FALSE;
  }

  private Method method() {
    methodName = Names.choose("method", methodName, METHODS);
    if (bits != null && !methodName.equals("tunstall")) {
      throw new IllegalArgumentException("--bits goes with --method=tunstall only");
    }
    if (block != null && !methodName.equals("elias-willems")) {
      throw new IllegalArgumentException("--block goes with --method=elias-willems only");
    }
    return switch (methodName) {
      case "huffman" -> Method.huffman();
      case "tunstall" -> bits == null ? Method.tunstall() : Method.tunstall(bits);
      default -> block == null ? Method.eliasWillems() : Method.eliasWillems(block);
    };
  }

  private static Report report(Method method, Summary summary) {
    long length = summary.originalBytes();
    return new Report()
        .fact("method", "method", Value.of(method.name()))
        .fact("originalBytes", "original", Value.of(length).counting("byte"))
        .fact(
            "containerBytes",
            "container",
            Value.of(summary.containerBytes()).tested().counting("byte"))
        .fact("payloadBits", "spent on codewords", bits(summary.payloadBits(), length))
        .fact("boundBits", "theorem's bound", bits(summary.boundBits(), length))
        .fact("withinBound", "within the bound", Value.of(summary.isWithinBound()))
        .fact(
            "entropy",
            "entropy of the bytes",
            Value.of(summary.entropy().bits()).counting("bit").followedBy(" a byte"));
  }

  private static Value bits(long bits, long bytes) {
    Rational each = Rational.of(bits, Math.max(bytes, 1));
    return new Value(
            places ->
                Plural.of(bits, "bit")
                    + ", "
                    + each.toDecimal(places, RoundingMode.HALF_UP).toPlainString()
                    + " a byte",
            Value.of(bits)::write)
        .tested();
  }
}
