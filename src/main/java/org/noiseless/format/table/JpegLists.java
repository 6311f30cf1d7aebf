package org.noiseless.format.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.noiseless.format.table.ReadOptions.Arrangement;

/** JPEG's way to give a code: BITS counts the codewords of each length, HUFFVAL lists symbols. */
final class JpegLists {
  private static final int LENGTHS = 16;

  private JpegLists() {}

  static boolean isPart(String name) {
    return isBits(name) || isSymbols(name);
  }

  /** Returns a row for each codeword, if these are counts per length with or without symbols. */
  static Optional<Grid> recognise(Origin origin, List<NamedLists.Named> lists) {
    ReadOptions options = origin.options();
    Optional<NamedLists.Named> symbols =
        lists.stream().filter(l -> isSymbols(l.name())).findFirst();
    NamedLists.Named bits =
        lists.stream().filter(list -> !isSymbols(list.name())).findFirst().orElse(lists.get(0));
    if (lists.size() != (symbols.isPresent() ? 2 : 1)
        || options.is(Arrangement.ROWS)
        || options.columns().reads(bits.name())
        || !areCounts(origin, bits, symbols)) {
      return Optional.empty();
    }
    List<Long> counts = counts(origin, bits, symbols);
    // C code indexes these by length, so that entry 0 stands for no length.
    boolean fromZero = counts.size() == LENGTHS + 1 || Column.key(bits.name()).equals("blcount");
    if (fromZero && counts.get(0) != 0) {
      throw origin.error(1, "this count would be for length 0; make it 0");
    }
    List<Integer> lengths =
        IntStream.range(0, counts.size()).mapToObj(i -> fromZero ? i : i + 1).toList();
    List<Integer> entries = CountsPerLength.repeat(origin, counts);
    if (symbols.isPresent() && symbols.get().values().size() != entries.size()) {
      throw origin.error(
          "%s counts %d codewords, but %s lists %d symbols"
              .formatted(
                  bits.name(),
                  entries.size(),
                  symbols.get().name(),
                  symbols.get().values().size()));
    }
    Cells cells = new Cells("");
    for (int row = 0; row < entries.size(); row++) {
      cells.add(symbols.isPresent() ? symbols.get().values().get(row) : String.valueOf(row + 1));
      cells.add(lengths.get(entries.get(row)).toString());
      cells.endRow(row + 1);
    }
    Origin noted =
        origin
            .with(options.settled())
            .noting(
                "%s is read as the number of codewords of each length from %d"
                    .formatted(SymbolText.show(bits.name()), lengths.get(0)));
    return Optional.of(
        new Grid(noted, cells, List.of("symbol", "length"), 0)
            .labelled(
                List.of(symbols.map(NamedLists.Named::name).orElse("position"), bits.name())));
  }

  private static boolean areCounts(
      Origin origin, NamedLists.Named bits, Optional<NamedLists.Named> symbols) {
    if (origin.options().is(Arrangement.COUNTS_PER_LENGTH) || Headings.countsCodes(bits.name())) {
      return true;
    }
    if (!isBits(bits.name())) {
      return false;
    }
    int size = bits.values().size();
    boolean jpegSize =
        size == LENGTHS || (size == LENGTHS + 1 && bits.values().get(0).matches("0(x0++)?"));
    boolean jpegName = bits.name().equals("BITS");
    if (symbols.isPresent()
        ? symbols.get().values().size() != size
            || Column.key(symbols.get().name()).equals("huffval")
        : jpegSize && jpegName) {
      return true;
    }
    if (jpegSize || jpegName) {
      throw origin.error(
          SymbolText.show(bits.name())
              + " could hold a length for each symbol (--layout=rows) or the number of codewords"
              + " of each length (--layout=counts-per-length)");
    }
    return false;
  }

  /** A dump writes bytes as two hex digits with no prefix, which may look like decimals. */
  private static List<Long> counts(
      Origin origin, NamedLists.Named bits, Optional<NamedLists.Named> symbols) {
    boolean bytes = bits.values().stream().allMatch(value -> value.matches("\\p{XDigit}{2}"));
    List<List<Long>> readings =
        IntStream.of(10, bytes ? 16 : 10)
            .mapToObj(radix -> parse(bits.values(), radix))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    if (readings.isEmpty()) {
      throw origin.error(SymbolText.show(bits.name()) + " must hold whole numbers");
    }
    long listed = symbols.map(list -> list.values().size()).orElse(-1);
    return readings.stream()
        .filter(counts -> readings.size() == 1 || counts.stream().mapToLong(n -> n).sum() == listed)
        .findFirst()
        .orElseThrow(
            () ->
                origin.error(
                    SymbolText.show(bits.name())
                        + " could be decimal or hex; drop the leading zeros, or write 0x"));
  }

  private static Optional<List<Long>> parse(List<String> values, int radix) {
    List<Long> counts =
        values.stream()
            .flatMap(value -> Looks.value(value, radix).stream())
            .map(count -> count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue())
            .toList();
    return !counts.isEmpty() && counts.size() == values.size()
        ? Optional.of(counts)
        : Optional.empty();
  }

  private static boolean isBits(String name) {
    return Headings.words(name).stream().anyMatch(word -> word.matches("(huff)?bit|nrcode"));
  }

  private static boolean isSymbols(String name) {
    return Headings.words(name).stream()
            .anyMatch(word -> word.matches("(huff)?val(ue)?|symbol|sym"))
        && Headings.role(name).filter(role -> role != Column.SYMBOL).isEmpty();
  }
}
