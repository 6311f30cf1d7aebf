package org.noiseless.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.code.Code;
import org.noiseless.code.Dictionary;
import org.noiseless.code.OptimalLengths;
import org.noiseless.exact.Limits;
import org.noiseless.format.svg.CodeTree;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a code for a source, or from given lengths. */
@Command(
    description = "Build a Huffman, Shannon, Fano, Shannon-Fano-Elias, canonical or Tunstall code.")
final class CodeCommand extends Subcommand {
  private static final String METHODS = "huffman, shannon, fano, sfe, tunstall or canonical";

  @Parameters(index = "0", paramLabel = "METHOD", description = METHODS + " (from given lengths).")
  private String method;

  @Mixin private SourceOptions sourceOptions;

  @Option(names = "--radix", paramLabel = "D", description = "Number of digits (default: 2).")
  private int radix = 2;

  @Option(names = "--block", paramLabel = "N", description = "Code blocks of N symbols.")
  private int block = 1;

  @Option(
      names = "--max-length",
      paramLabel = "L",
      description = "huffman: the cheapest code with no codeword longer than L.")
  private @Nullable Integer maxLength;

  @Option(names = "--keep-zeros", description = "huffman: code symbols of weight zero too.")
  private boolean keepZeros;

  @Option(
      names = "--lengths",
      paramLabel = "L,L,...",
      description = "canonical: the lengths, in place of a table.")
  private @Nullable String lengths;

  @Option(names = "--bits", paramLabel = "B", description = "tunstall: at most 2^B words.")
  private @Nullable Integer bits;

  @Option(names = "--csv", description = "Print a table that audit, encode and decode read.")
  private boolean csv;

  @Option(names = "--svg", description = "Print the coding tree as a picture.")
  private boolean svg;

  @Mixin private OutputOptions output;

  @Override
  int run(Console console) throws IOException {
    Limits.checkRadix(radix);
    if (Stream.of(csv, svg, output.json()).filter(chosen -> chosen).count() > 1) {
      throw new IllegalArgumentException("give only one of --json, --csv and --svg");
    }
    onlyFor("huffman", "--max-length", maxLength != null);
    onlyFor("huffman", "--keep-zeros", keepZeros);
    onlyFor("canonical", "--lengths", lengths != null);
    onlyFor("tunstall", "--bits", bits != null);
    if (method.equals("tunstall")) {
      printTunstall(console);
      return OK;
    }
    CodeListing listing = method.equals("canonical") ? fromLengths(console) : fromSource(console);
    if (csv) {
      console.print(listing.csv());
    } else if (svg) {
      console.print(CodeTree.svg(listing.code()));
    } else {
      output.print(console, listing.report());
    }
    return OK;
  }

  private void onlyFor(String owner, String flag, boolean given) {
    if (given && !method.equals(owner)) {
      throw new IllegalArgumentException(flag + " goes with code " + owner + " only");
    }
  }

  private void refuseBlocks() {
    if (block != 1) {
      throw new IllegalArgumentException("--block does not go with code " + method);
    }
  }

  private void printTunstall(Console console) throws IOException {
    refuseBlocks();
    if (bits == null) {
      throw new IllegalArgumentException("code tunstall needs --bits");
    }
    Distribution<String> source = sourceOptions.read(console);
    Dictionary<String> dictionary = Dictionary.tunstall(source, bits);
    if (svg) {
      console.print(CodeTree.svg(dictionary, radix));
      return;
    }
    DictionaryListing listing = new DictionaryListing(dictionary, dictionary.codebook(radix));
    if (csv) {
      console.print(listing.csv());
    } else {
      output.print(console, listing.report(source, output.json()));
    }
  }

  private CodeListing fromLengths(Console console) throws IOException {
    refuseBlocks();
    CodeTable table =
        CodeTable.read(console, sourceOptions, Optional.ofNullable(lengths), radix)
            .orElseThrow(() -> new IllegalArgumentException("give a table or --lengths"));
    Optional<Distribution<String>> source = table.weights(console, sourceOptions);
    return new CodeListing(table.symbols(), table.canonicalCode(), source, source, 1);
  }

  private CodeListing fromSource(Console console) throws IOException {
    if (!List.of("huffman", "shannon", "fano", "sfe").contains(method)) {
      throw new IllegalArgumentException("no method '" + method + "'; choose " + METHODS);
    }
    Distribution<String> letters = sourceOptions.read(console);
    Distribution<String> source = block == 1 ? letters : namedBlocks(letters);
    Code<String> code =
        switch (method) {
          case "shannon" -> Code.shannon(source, radix);
          case "fano" -> Code.fano(source, radix);
          case "sfe" -> Code.shannonFanoElias(source, radix);
          default -> huffman(source);
        };
    return new CodeListing(
        source.symbols(), code, Optional.of(source), Optional.of(letters), block);
  }

  private Code<String> huffman(Distribution<String> source) {
    Distribution<String> coded = keepZeros ? source : source.support();
    int[] optimal =
        maxLength == null
            ? OptimalLengths.of(coded.integerWeights(), radix)
            : OptimalLengths.limited(coded.integerWeights(), radix, maxLength);
    return Code.fromLengths(coded.symbols(), optimal, radix);
  }

  /** Single characters run together, and longer symbols are joined by a plus sign. */
  private Distribution<String> namedBlocks(Distribution<String> letters) {
    String joint = letters.symbols().stream().allMatch(MessageText::isCharacter) ? "" : "+";
    return letters.blocks(block).renamed(symbols -> String.join(joint, symbols));
  }
}
