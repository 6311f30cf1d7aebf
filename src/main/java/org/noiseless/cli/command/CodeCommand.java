package org.noiseless.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.cli.input.Arguments;
import org.noiseless.cli.input.CodeOptions;
import org.noiseless.cli.input.CodeTable;
import org.noiseless.cli.input.InputOptions;
import org.noiseless.cli.input.Inputs;
import org.noiseless.cli.input.MessageText;
import org.noiseless.cli.input.OutputOptions;
import org.noiseless.cli.input.SourceOptions;
import org.noiseless.cli.input.TypedList;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.CodeListing;
import org.noiseless.cli.report.DictionaryListing;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.text.Names;
import org.noiseless.code.Code;
import org.noiseless.code.Dictionary;
import org.noiseless.code.OptimalLengths;
import org.noiseless.exact.Limits;
import org.noiseless.format.svg.CodeTree;
import org.noiseless.format.table.ReadOptions.Wanted;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.source.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds a code for a source, or from given lengths. */
@Command(
    description = "Build a Huffman, Shannon, Fano, Shannon-Fano-Elias, canonical or Tunstall code.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  noiseless code huffman 0.5 0.25 0.25",
      "  noiseless code huffman --text=\"hello world\" --csv",
      "  noiseless code canonical --counts-per-length=0,1,5"
    })
final class CodeCommand extends Subcommand {
  static final List<String> METHODS =
      List.of("huffman", "shannon", "fano", "sfe", "tunstall", "canonical");

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "METHOD",
      description = "huffman, shannon, fano, sfe, tunstall or canonical (from given lengths).")
  private String method = "";

  @Parameters(
      index = "1..*",
      paramLabel = "SOURCE",
      description = SourceOptions.ARGUMENTS + " For canonical, lengths.")
  private List<String> words = new ArrayList<>();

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

  @Mixin private CodeOptions codeOptions;

  @Option(names = "--bits", paramLabel = "B", description = "tunstall: at most 2^B words.")
  private @Nullable Integer bits;

  @Option(names = "--csv", description = "Print a table that audit, encode and decode read.")
  private boolean csv;

  @Option(names = "--svg", description = "Print the coding tree as a picture.")
  private boolean svg;

  @Mixin private InputOptions input;
  @Mixin private OutputOptions output;

  @Override
  public int run(Console console) throws IOException {
    if (method.isEmpty()) {
      throw new IllegalArgumentException("put a method after code: " + Names.or(METHODS));
    }
    method = Names.choose("method", method, METHODS);
    Limits.checkRadix(radix);
    if (Stream.of(csv, svg, output.json()).filter(chosen -> chosen).count() > 1) {
      throw new IllegalArgumentException("give only one of --json, --csv and --svg");
    }
    onlyFor("huffman", "--max-length", maxLength != null);
    onlyFor("huffman", "--keep-zeros", keepZeros);
    onlyFor("canonical", codeOptions.flag(), codeOptions.hasFlag());
    onlyFor("tunstall", "--bits", bits != null);
    Inputs inputs =
        method.equals("canonical")
            ? new Inputs(console, input)
            : Inputs.suggestingBytes(console, input);
    if (method.equals("tunstall")) {
      printTunstall(inputs);
      return OK;
    }
    CodeListing listing = method.equals("canonical") ? fromLengths(inputs) : fromSource(inputs);
    if (csv) {
      inputs.printData(listing.csv());
    } else if (svg) {
      inputs.printData(CodeTree.svg(listing.code()));
    } else {
      inputs.print(output, listing.report());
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

  private void printTunstall(Inputs inputs) throws IOException {
    refuseBlocks();
    if (bits == null) {
      throw new IllegalArgumentException("code tunstall needs --bits");
    }
    Distribution<String> source = sourceOptions.read(inputs, words);
    Dictionary<String> dictionary = Dictionary.tunstall(source, bits);
    if (svg) {
      inputs.printData(CodeTree.svg(dictionary, radix));
      return;
    }
    DictionaryListing listing = new DictionaryListing(dictionary, dictionary.codebook(radix));
    if (csv) {
      inputs.printData(listing.csv());
    } else {
      inputs.print(output, listing.report(source, output.json()));
    }
  }

  private CodeListing fromLengths(Inputs inputs) throws IOException {
    refuseBlocks();
    CodeTable given = readLengths(inputs);
    CodeTable table = sourceOptions.readFlag(inputs).map(given::withWeights).orElse(given);
    return new CodeListing(
        table.symbols(), table.canonicalCode(), table.source(), table.source(), 1);
  }

  private CodeTable readLengths(Inputs inputs) throws IOException {
    codeOptions.checkOneCode(words);
    String advice = "give a table, lengths such as 1 2 2, or --counts-per-length";
    Arguments arguments = Arguments.of(words, advice);
    if (arguments.file().isPresent()) {
      String file = arguments.file().get();
      SymbolTable table =
          inputs.table(
              file, options -> options.withRadix(radix).wanting(Wanted.CODE), SymbolTable::of);
      return CodeTable.of(inputs, table, file, radix, !sourceOptions.hasFlag());
    }
    if (arguments.numbers().isEmpty()) {
      return codeOptions.read(radix).orElseThrow(() -> new IllegalArgumentException(advice));
    }
    TypedList list = arguments.numbers().get();
    if (list.values().stream().allMatch(value -> value.matches("[01]+"))
        && list.values().stream().anyMatch(value -> value.startsWith("0"))) {
      throw new IllegalArgumentException(
          "these may be lengths or codewords; use --lengths or --codewords");
    }
    inputs.add(Reading.of(Arguments.PLACE, "lengths"));
    return CodeOptions.ofLengths(list, radix);
  }

  private CodeListing fromSource(Inputs inputs) throws IOException {

    Distribution<String> letters = sourceOptions.read(inputs, words);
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
