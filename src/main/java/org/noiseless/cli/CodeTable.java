package org.noiseless.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.noiseless.audit.Audit;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;
import org.noiseless.exact.Limits;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.source.Distribution;

/** What a user's table says of a code, checked against the radix. */
final class CodeTable {
  private final String name;
  private final List<String> symbols;
  private final int radix;
  private final Optional<SymbolTable> table;
  private final Optional<Code<String>> code;
  private final Optional<int[]> lengths;

  /** Takes lengths from a flag. */
  private CodeTable(String flag, int[] lengths, int radix) {
    this.name = flag;
    this.symbols = SourceOptions.numbered(lengths.length);
    this.radix = radix;
    this.table = Optional.empty();
    this.code = Optional.empty();
    this.lengths = Optional.of(lengths);
  }

  CodeTable(byte[] bytes, String file, int radix) {
    this.name = Console.nameOf(file);
    SymbolTable read = SymbolTable.read(bytes, name);
    this.symbols = read.symbols();
    this.radix = radix;
    this.table = Optional.of(read);
    Optional<int[]> stated = read.lengths().map(all -> all.stream().mapToInt(n -> n).toArray());
    if (read.codewords().isEmpty()) {
      this.code = Optional.empty();
      this.lengths = stated;
      return;
    }
    int[] measured = new int[symbols.size()];
    List<String> coded = new ArrayList<>();
    List<Codeword> codewords = new ArrayList<>();
    for (int row = 0; row < measured.length; row++) {
      String text = read.codewords().get().get(row);
      try {
        if (!text.isEmpty()) {
          Codeword codeword = Codeword.parse(text, radix);
          coded.add(symbols.get(row));
          codewords.add(codeword);
          measured[row] = codeword.length();
        }
        if (stated.isPresent() && stated.get()[row] != measured[row]) {
          throw new IllegalArgumentException(
              "the length is " + stated.get()[row] + " but the codeword's is " + measured[row]);
        }
      } catch (IllegalArgumentException refusal) {
        throw Refusals.at(read.where(row), refusal);
      }
    }
    this.code =
        coded.isEmpty()
            ? Optional.empty()
            : Optional.of(Code.of(coded.size() == symbols.size() ? symbols : coded, codewords));
    this.lengths = Optional.of(measured);
  }

  /** Reads the table argument or --lengths, if one was given. */
  static Optional<CodeTable> read(
      Console console, SourceOptions options, Optional<String> lengthList, int radix)
      throws IOException {
    Optional<String> file = options.table();
    if (file.isPresent() && lengthList.isPresent()) {
      throw new IllegalArgumentException("give a table or --lengths, not both");
    }
    return file.isPresent()
        ? Optional.of(new CodeTable(console.read(file.get()), file.get(), radix))
        : lengthList.map(list -> new CodeTable("--lengths", parseLengths(list), radix));
  }

  List<String> symbols() {
    return symbols;
  }

  /** Returns the weights from a flag, or else from the table's own column. */
  Optional<Distribution<String>> weights(Console console, SourceOptions options)
      throws IOException {
    Optional<Distribution<String>> flagged = options.readFlag(console);
    if (flagged.isEmpty()) {
      return table.flatMap(read -> SourceOptions.weightsOf(console, read, name));
    }
    return Optional.of(
        Refusals.at(
            name,
            () ->
                options.countsBytes()
                    ? ByteNames.match(flagged.get(), symbols)
                    : Distribution.of(symbols, flagged.get().weights())));
  }

  /** Audits the code, if the table has codewords or lengths. */
  Optional<Audit<String>> audit(Optional<Distribution<String>> source) {
    if (code.isPresent()) {
      return code.map(Audit::of);
    }
    // Among unused symbols, the only one with weight is a lone symbol too.
    boolean noneCoded = lengths.filter(all -> IntStream.of(all).allMatch(n -> n == 0)).isPresent();
    List<String> used = source.map(s -> s.support().symbols()).orElse(symbols);
    if (noneCoded && used.size() == 1 && symbols.containsAll(used)) {
      return Optional.of(Audit.ofLengths(used, new int[1], radix));
    }
    return lengths.map(all -> Refusals.at(name, () -> Audit.ofLengths(symbols, all, radix)));
  }

  /** Returns the table's codewords, or else the canonical ones for its lengths. */
  Code<String> code() {
    return code.orElseGet(this::canonicalCode);
  }

  Code<String> canonicalCode() {
    int[] all =
        lengths.orElseThrow(
            () -> new IllegalArgumentException(name + ": no column is headed codeword or length"));
    return Refusals.at(name, () -> Code.fromLengths(symbols, all, radix));
  }

  private static int[] parseLengths(String list) {
    return Arrays.stream(list.split(",", -1))
        .map(String::strip)
        .mapToInt(
            text -> {
              if (!text.matches("-?[0-9]{1,18}")) {
                throw new IllegalArgumentException("--lengths: '" + text + "' is not a length");
              }
              return Limits.checkRange(
                  "--lengths: a length", Long.parseLong(text), 0, Limits.MAX_CODEWORD_LENGTH);
            })
        .toArray();
  }
}
