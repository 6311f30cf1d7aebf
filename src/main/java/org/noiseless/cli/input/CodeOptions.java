package org.noiseless.cli.input;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noiseless.exact.Limits;
import picocli.CommandLine.Option;

/** The flags that give a code in place of a table. */
public final class CodeOptions {

  private static final String COUNTS = "--counts-per-length";

  @Option(
      names = "--codewords",
      paramLabel = "C,C,...",
      description = "Codewords such as 0,10,11, or with names: a=0,b=1.")
  private @Nullable String codewords;

  @Option(
      names = "--lengths",
      paramLabel = "L,L,...",
      description = "Codeword lengths such as 1,2,2, or with names: a=1,b=1.")
  private @Nullable String lengths;

  @Option(
      names = COUNTS,
      paramLabel = "N,N,...",
      description = "How many codewords have length 1, 2, 3 and so on.")
  private @Nullable String counts;

  public boolean hasFlag() {
    return flagCount() > 0;
  }

  /** Returns the flag that was given, if {@link #hasFlag}. */
  public String flag() {
    return codewords != null ? "--codewords" : lengths != null ? "--lengths" : COUNTS;
  }

  /** Refuses two codes, counting the one in the words after the command. */
  public void checkOneCode(List<String> words) {
    if (flagCount() > 1) {
      throw new IllegalArgumentException("give only one of --codewords, --lengths and " + COUNTS);
    }
    if (hasFlag() && !words.isEmpty()) {
      throw new IllegalArgumentException(
          "'%s' would be a second code; give a table, or one flag with its values joined by commas"
              .formatted(words.get(0)));
    }
  }

  /** Reads the flag, if one was given. */
  public Optional<CodeTable> read(int radix) {
    if (codewords != null) {
      return Optional.of(CodeTable.ofCodewords(TypedList.parse("--codewords", codewords), radix));
    }
    if (lengths != null) {
      return Optional.of(ofLengths(TypedList.parse("--lengths", lengths), radix));
    }
    return Optional.ofNullable(counts).map(list -> ofCounts(TypedList.parse(COUNTS, list), radix));
  }

  public static CodeTable ofLengths(TypedList list, int radix) {
    int[] lengths = wholeNumbers(list, "length", Limits.MAX_CODEWORD_LENGTH);
    return CodeTable.ofLengths(list.place(), list.names(), lengths, radix);
  }

  private static CodeTable ofCounts(TypedList list, int radix) {
    if (!list.names().isEmpty()) {
      throw new IllegalArgumentException(COUNTS + ": give the counts alone, from length 1 up");
    }
    int[] counts = wholeNumbers(list, "count", Limits.MAX_SYMBOLS);
    Limits.checkRange(COUNTS + ": the last length", counts.length, 1, Limits.MAX_CODEWORD_LENGTH);
    long total = IntStream.of(counts).asLongStream().sum();
    Limits.checkRange(COUNTS + ": the number of codewords", total, 1, Limits.MAX_SYMBOLS);
    int[] lengths =
        IntStream.range(0, counts.length)
            .flatMap(at -> IntStream.generate(() -> at + 1).limit(counts[at]))
            .toArray();
    return CodeTable.ofLengths(COUNTS, List.of(), lengths, radix);
  }

  private static int[] wholeNumbers(TypedList list, String noun, int most) {
    return list.values().stream()
        .mapToInt(
            text -> {
              if (!text.matches("-?[0-9]{1,18}")) {
                throw new IllegalArgumentException(
                    "%s: '%s' is not a %s".formatted(list.place(), text, noun));
              }
              return Limits.checkRange(list.place() + ": a " + noun, Long.parseLong(text), 0, most);
            })
        .toArray();
  }

  private long flagCount() {
    return Stream.of(codewords, lengths, counts).filter(Objects::nonNull).count();
  }
}
