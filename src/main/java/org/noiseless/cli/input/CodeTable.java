package org.noiseless.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.noiseless.audit.Audit;
import org.noiseless.cli.io.Console;
import org.noiseless.cli.report.Reading;
import org.noiseless.cli.text.Refusals;
import org.noiseless.code.Code;
import org.noiseless.code.Codeword;
import org.noiseless.format.table.SymbolTable;
import org.noiseless.source.Distribution;

/** What a user's table or list says of a code and its weights, checked against the radix. */
public final class CodeTable {
  private final String name;
  private final List<String> symbols;
  private final boolean named;
  private final int radix;
  private final Optional<Words> words;
  private final Optional<Distribution<String>> source;

  /** A length for every symbol, and the codewords of those above 0, if they were given. */
  private record Words(List<Integer> lengths, List<Codeword> codewords) {
    int[] lengthArray() {
      return lengths.stream().mapToInt(length -> length).toArray();
    }
  }

  private CodeTable(
      String name,
      List<String> symbols,
      boolean named,
      int radix,
      Optional<Words> words,
      Optional<Distribution<String>> source) {
    this.name = name;
    this.symbols = symbols;
    this.named = named;
    this.radix = radix;
    this.words = words;
    this.source = source;
  }

  /** Takes a name for each length, or none. */
  static CodeTable ofLengths(String name, List<String> names, int[] lengths, int radix) {
    List<String> symbols = names.isEmpty() ? TypedList.numbered(lengths.length) : names;
    Words words = new Words(IntStream.of(lengths).boxed().toList(), List.of());
    return new CodeTable(
        name, symbols, !names.isEmpty(), radix, Optional.of(words), Optional.empty());
  }

  public static CodeTable ofCodewords(TypedList list, int radix) {
    if (list.values().contains("")) {
      throw new IllegalArgumentException(list.place() + ": a codeword is empty");
    }
    Words words =
        parse(
            list.values(), Optional.empty(), radix, at -> list.place() + ", codeword " + (at + 1));
    return new CodeTable(
        list.place(),
        list.symbols(),
        !list.names().isEmpty(),
        radix,
        Optional.of(words),
        Optional.empty());
  }

  /**
   * Takes a table from a file, and records what was used of it.
   *
   * @param ownWeights whether its column of weights is wanted
   */
  public static CodeTable of(
      Inputs inputs, SymbolTable table, String file, int radix, boolean ownWeights) {
    String name = Console.nameOf(file);
    inputs.add(
        Reading.of(name, table.reading()).using(role -> ownWeights || !role.equals("weight")));
    Optional<Words> words =
        table
            .codewords()
            .map(texts -> parse(texts, table.lengths(), radix, table::where))
            .or(() -> table.lengths().map(lengths -> new Words(lengths, List.of())));
    Optional<Distribution<String>> source =
        ownWeights ? GivenWeights.inTable(inputs, table, name) : Optional.empty();
    boolean named =
        table.reading().columns().containsKey("symbol")
            || !table.symbols().equals(TypedList.numbered(table.symbols().size()));
    return new CodeTable(name, table.symbols(), named, radix, words, source);
  }

  /** Returns this code with weights from a flag. A code without names takes theirs. */
  public CodeTable withWeights(GivenWeights given) {
    if (!named && given.naming() == GivenWeights.Naming.BYTES) {
      throw new IllegalArgumentException(
          name + ": cannot tell which byte has which codeword; name the symbols, as 65 or 0x41");
    }
    Distribution<String> matched = Refusals.at(name, () -> given.matchedTo(symbols));
    return given.givesNamesTo(symbols)
        ? new CodeTable(
            name, given.source().symbols(), true, radix, words, Optional.of(given.source()))
        : new CodeTable(name, symbols, named, radix, words, Optional.of(matched));
  }

  public List<String> symbols() {
    return symbols;
  }

  public Optional<Distribution<String>> source() {
    return source;
  }

  /** Audits the code, if the table has codewords or lengths. */
  public Optional<Audit<String>> audit() {
    return givenCode()
        .map(Audit::of)
        .or(() -> words.map(Words::lengthArray).map(this::auditLengths));
  }

  /** Returns the table's codewords, or else the canonical ones for its lengths. */
  Code<String> code() {
    return givenCode().orElseGet(this::canonicalCode);
  }

  public Code<String> canonicalCode() {
    Words all =
        words.orElseThrow(
            () -> new IllegalArgumentException(name + ": no column is headed codeword or length"));
    return Refusals.at(name, () -> Code.fromLengths(symbols, all.lengthArray(), radix));
  }

  private Audit<String> auditLengths(int[] lengths) {
    if (IntStream.of(lengths).allMatch(length -> length == 0)) {
      // Among unused symbols, the only one with weight is a lone symbol too.
      List<String> used = source.map(s -> s.support().symbols()).orElse(symbols);
      if (used.size() == 1 && symbols.containsAll(used)) {
        return Audit.ofLengths(used, new int[1], radix);
      }
    }
    return Refusals.at(name, () -> Audit.ofLengths(symbols, lengths, radix));
  }

  private Optional<Code<String>> givenCode() {
    return words
        .filter(given -> !given.codewords().isEmpty())
        .map(given -> Code.of(coded(given), given.codewords()));
  }

  private List<String> coded(Words given) {
    // The table's own list keeps its index, which a copy would have to build again.
    return given.codewords().size() == symbols.size()
        ? symbols
        : IntStream.range(0, symbols.size())
            .filter(row -> given.lengths().get(row) != 0)
            .mapToObj(symbols::get)
            .toList();
  }

  private static Words parse(
      List<String> texts, Optional<List<Integer>> stated, int radix, IntFunction<String> where) {
    Words words = new Words(new ArrayList<>(), new ArrayList<>());
    for (int row = 0; row < texts.size(); row++) {
      String text = texts.get(row);
      try {
        int length = 0;
        if (!text.isEmpty()) {
          Codeword codeword = Codeword.parse(text, radix);
          words.codewords().add(codeword);
          length = codeword.length();
        }
        if (stated.isPresent() && stated.get().get(row) != length) {
          throw new IllegalArgumentException(
              "the length is " + stated.get().get(row) + " but the codeword's is " + length);
        }
        words.lengths().add(length);
      } catch (IllegalArgumentException refusal) {
        throw Refusals.at(where.apply(row), refusal);
      }
    }
    return words;
  }
}
