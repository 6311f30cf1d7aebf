package org.noiseless.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.noiseless.source.Distribution;

/** Matches a file's byte counts with a table, whose symbols are numbers or ASCII characters. */
final class ByteNames {
  private ByteNames() {}

  /** Renames the counts, whose symbols are decimal byte values, as the table names them. */
  static Distribution<String> match(Distribution<String> counts, List<String> symbols) {
    boolean characters =
        symbols.stream().allMatch(MessageText::isCharacter)
            && !symbols.stream().allMatch(symbol -> symbol.matches("[0-9]"));
    Map<String, String> names = new HashMap<>();
    Optional<String> unknown = Optional.empty();
    for (String symbol : symbols) {
      Optional<Integer> value = characters ? character(symbol) : number(symbol);
      if (value.isEmpty()) {
        unknown = unknown.or(() -> Optional.of(symbol));
      } else if (names.put(value.get().toString(), symbol) != null) {
        throw new IllegalArgumentException("two symbols stand for the byte " + value.get());
      }
    }
    // A missing byte fails the audit, so it must not be one that the table names in another way.
    if (unknown.isPresent() && !names.keySet().containsAll(counts.symbols())) {
      throw new IllegalArgumentException(
          "cannot tell which byte '"
              + unknown.get()
              + "' is; name all bytes as numbers (65 or 0x41) or all as ASCII characters");
    }
    return counts.renamed(value -> names.getOrDefault(value, "byte " + value));
  }

  private static Optional<Integer> character(String symbol) {
    return Optional.of(symbol.codePointAt(0)).filter(point -> point < 0x80);
  }

  private static Optional<Integer> number(String symbol) {
    return symbol.matches("0|[1-9][0-9]{0,8}|0[xX]\\p{XDigit}{1,7}")
        ? Optional.of(Integer.decode(symbol))
        : Optional.empty();
  }
}
