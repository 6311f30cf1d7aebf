package org.noiseless.cli.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.noiseless.source.Distribution;

/** Matches bytes with a table, whose symbols are numbers or ASCII characters. */
public final class ByteNames {
  private static final int LAST_BYTE = 0xff;

  private ByteNames() {}

  /** Renames the counts, whose symbols are decimal byte values, as the table names them. */
  static Distribution<String> match(Distribution<String> counts, List<String> symbols) {
    Map<Integer, String> names = names(symbols);
    // A missing byte fails the audit, so it must not be one that the table names in another way.
    if (!counts.symbols().stream().map(Integer::valueOf).allMatch(names::containsKey)) {
      boolean characters = areCharacters(symbols);
      for (String symbol : symbols) {
        if (value(symbol, characters).isEmpty()) {
          throw notAByte(symbol);
        }
      }
    }
    return counts.renamed(value -> names.getOrDefault(Integer.valueOf(value), "byte " + value));
  }

  /** Returns the table's symbol for each byte of a message. */
  public static List<String> symbolsOf(byte[] message, List<String> symbols) {
    Map<Integer, String> names = names(symbols);
    return unsigned(message)
        .mapToObj(
            value ->
                Optional.ofNullable(names.get(value))
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException("no symbol stands for the byte " + value)))
        .toList();
  }

  /** Undoes {@link #symbolsOf}. */
  public static byte[] bytesOf(List<String> message, List<String> symbols) {
    Map<String, Integer> values = new HashMap<>();
    names(symbols).forEach((value, symbol) -> values.put(symbol, value));
    byte[] bytes = new byte[message.size()];
    for (int at = 0; at < bytes.length; at++) {
      Integer value = values.get(message.get(at));
      if (value == null || value > LAST_BYTE) {
        throw notAByte(message.get(at));
      }
      bytes[at] = value.byteValue();
    }
    return bytes;
  }

  /** Returns whether the table is as {@code code --bytes} writes it, for a message like this. */
  public static boolean mayStandFor(List<String> symbols, byte[] message) {
    if (message.length == 0 || !areByteValues(symbols)) {
      return false;
    }
    return unsigned(message).distinct().mapToObj(Integer::toString).allMatch(symbols::contains)
        || (lookLikeTextBytes(symbols) && unsigned(message).anyMatch(Character::isLetter));
  }

  /** Tells the byte values of a text from symbols that are merely numbered. */
  public static boolean lookLikeTextBytes(List<String> symbols) {
    return areByteValues(symbols)
        && symbols.stream().anyMatch(symbol -> Integer.parseInt(symbol) >= ' ')
        && !symbols.equals(TypedList.numbered(symbols.size()));
  }

  private static boolean areByteValues(List<String> symbols) {
    return symbols.stream()
        .allMatch(
            symbol -> symbol.matches("0|[1-9][0-9]{0,2}") && Integer.parseInt(symbol) <= LAST_BYTE);
  }

  private static Map<Integer, String> names(List<String> symbols) {
    boolean characters = areCharacters(symbols);
    Map<Integer, String> names = new HashMap<>();
    for (String symbol : symbols) {
      Optional<Integer> value = value(symbol, characters);
      if (value.isPresent() && names.put(value.get(), symbol) != null) {
        throw new IllegalArgumentException("two symbols stand for the byte " + value.get());
      }
    }
    return names;
  }

  private static boolean areCharacters(List<String> symbols) {
    return symbols.stream().allMatch(MessageText::isCharacter)
        && !symbols.stream().allMatch(symbol -> symbol.matches("[0-9]"));
  }

  private static Optional<Integer> value(String symbol, boolean character) {
    if (character) {
      return Optional.of(symbol.codePointAt(0)).filter(point -> point < 0x80);
    }
    return symbol.matches("0|[1-9][0-9]{0,8}|0[xX]\\p{XDigit}{1,7}")
        ? Optional.of(Integer.decode(symbol))
        : Optional.empty();
  }

  private static IntStream unsigned(byte[] bytes) {
    return IntStream.range(0, bytes.length).map(at -> Byte.toUnsignedInt(bytes[at]));
  }

  private static IllegalArgumentException notAByte(String symbol) {
    return new IllegalArgumentException(
        "cannot tell which byte '"
            + symbol
            + "' is; name all bytes as numbers (65 or 0x41) or all as ASCII characters");
  }
}
