package org.noiseless.audit.conform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.noiseless.audit.conform.WeightLists.of;
import static org.noiseless.testing.Refusal.assertRefuses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noiseless.testing.CheapestCode;

class PresetTest {
  private static Conformance check(Preset preset) {
    return Conformance.standard().withPreset(preset).withRandomCases(8);
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }

  private static Request.Codewords table(String lengths) {
    return new Request.Codewords(IntStream.of(numbers(lengths)).boxed().toList(), 2);
  }

  private static String shown(Judgement judgement) {
    return (judgement.outcome() + " " + judgement.detail()).strip();
  }

  @ParameterizedTest
  @CsvSource({
    "DEFLATE, 286@15 30@15 19@7, 3706671243, 677956500",
    "JPEG, 162@16 12@16, 256632288, 2134703314",
    "BZIP2, 258@20 258@17, 276518751, 3893807022",
    "ZSTD, 256@11, 89511018, 2047678498"
  })
  void theRequestsAreTheFormatsTables(Preset preset, String tables, long sources, long codes) {
    List<Request.Lengths> sent = Sent.by(check(preset), Task.LENGTHS);
    List<String> shapes = List.of(tables.split(" "));
    assertThat(sent.stream().map(q -> q.size() + "@" + q.maxLength().getAsInt()))
        .containsAll(shapes);
    assertThat(sent)
        .allMatch(q -> q.radix() == 2)
        .allMatch(
            q ->
                shapes.stream()
                    .map(shape -> numbers(shape.replace('@', ' ')))
                    .anyMatch(
                        shape -> q.size() <= shape[0] && q.maxLength().getAsInt() == shape[1]));
    List<Request.Codewords> lengths = Sent.by(check(preset), Task.CODEWORDS);
    assertThat(lengths.stream().mapToInt(q -> Collections.max(q.lengths())).max())
        .hasValue(numbers(shapes.get(0).replace('@', ' '))[1]);
    assertThat(lengths)
        .filteredOn(q -> CodewordsRules.used(q).length > 1)
        .allMatch(
            q ->
                Integer.signum(CheapestCode.compareKraftToOne(CodewordsRules.used(q), 2))
                    == (preset == Preset.JPEG ? -1 : 0));
    assertThat(List.of(Sent.checksum(sent), Sent.checksum(lengths)))
        .as(preset.name())
        .containsExactly(sources, codes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DEFLATE | 1 0 2 | 1 0 1 | passed
          DEFLATE | 0 5   | 0 1   | passed
          DEFLATE | 0 5   | 1 1   | passed
          DEFLATE | 0 5   | 0 0   | invalid lengths [0, 0] give symbol 1 no codeword, which deflate forbids
          DEFLATE | 1 0 2 | 2 3 1 | invalid lengths [2, 3, 1] have the Kraft sum 7/8, but deflate needs a complete code
          DEFLATE | 1 0 2 | 1 1   | invalid 2 lengths for 3 weights
          ZSTD    | 1 1 5 | 1 2 2 | not-optimal lengths [1, 2, 2] are valid but cost 13, which is 4 too much
          BZIP2   | 1 0 2 | 2 3 1 | passed
          BZIP2   | 1 0 2 | 1 0 1 | invalid lengths [1, 0, 1] give symbol 1 no codeword, which bzip2 forbids
          JPEG    | 1 0 2 | 2 0 1 | passed
          JPEG    | 1 2   | 1 1   | invalid lengths [1, 1] have the Kraft sum 1, but jpeg reserves the codeword
          JPEG    | 1 2   | 1 2   | not-optimal with the reserved codeword put last, lengths [1, 2, 11] are valid
          """)
  void lengthsAreJudgedByTheFormat(Preset preset, String weights, String lengths, String verdict) {
    Request.Lengths request =
        new Request.Lengths(
            of(IntStream.of(numbers(weights)).asLongStream().toArray()), 2, OptionalInt.of(11));
    assertThat(shown(new PresetLengths(preset).judge(request, numbers(lengths))))
        .startsWith(verdict);
  }

  /** The first row and the fourth are the examples of RFC 1951 and RFC 8878. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DEFLATE | 3 3 3 3 3 2 4 4 | 010,011,100,101,110,00,1110,1111 | passed
          DEFLATE | 2 1 2       | 11,0,10               | wrong deflate gives symbol 0 the codeword '10', not '11'
          DEFLATE | 2 1 2       | 10,0                  | invalid 2 codewords for 3 lengths
          ZSTD    | 1 2 3 0 4 4 | 1,01,001,,0000,0001   | passed
          DEFLATE | 2 1 2       | 10,0,11               | passed
          JPEG    | 2 2 3       | 00,01,100             | passed
          JPEG    | 2 2 3       | 01,00,100             | passed
          JPEG    | 2 2 3       | 10,00,010             | wrong jpeg gives symbol 0 the codeword '01', not '10'
          JPEG    | 2 2 3       | 01,00,101             | wrong jpeg gives symbol 2 the codeword '100', not '101'
          ZSTD    | 1 2 2       | 0,10,11               | wrong zstd gives symbol 1 the codeword '00', not '10'
          """)
  void codewordsMustBeTheFormatsOwn(Preset preset, String lengths, String words, String verdict) {
    assertThat(shown(new PresetCodewords(preset).judge(table(lengths), words.split(","))))
        .isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "DEFLATE, 0 1, true",
    "DEFLATE, 0 2, false",
    "DEFLATE, 1 2, false",
    "JPEG, 1 1, false",
    "JPEG, 1 16, true",
    "JPEG, 1 17, false",
    "BZIP2, 1 2 2, true",
    "BZIP2, 1 1 2, false",
    "BZIP2, 1 2 2 0, false",
    "BZIP2, 1 1, false",
    "ZSTD, 1 0, false",
    "ZSTD, 1 0 1, true"
  })
  void shrinkingKeepsToTablesThatTheFormatHas(Preset preset, String lengths, boolean fits) {
    assertThat(new PresetCodewords(preset).fits(table(lengths), Bounds.NONE)).isEqualTo(fits);
  }

  @Test
  void theJdksStandardJpegTableIsOneOfTheFormats() {
    short[] counts = JPEGHuffmanTable.StdACLuminance.getLengths();
    List<Integer> lengths =
        IntStream.range(0, counts.length)
            .boxed()
            .flatMap(n -> Collections.nCopies(counts[n], n + 1).stream())
            .toList();
    Request.Codewords request = new Request.Codewords(lengths, 2);
    PresetCodewords rules = new PresetCodewords(Preset.JPEG);
    assertThat(rules.fits(request, Bounds.NONE)).isTrue();
    assertThat(rules.fits(new Request.Codewords(lengths, 3), Bounds.NONE)).isFalse();
    assertThat(rules.fits(new Request.Codewords(Collections.nCopies(163, 8), 2), Bounds.NONE))
        .isFalse();
    assertThat(rules.judge(request, Textbook.codewords(request))).isEqualTo(Judgement.PASSED);
  }

  /** A JPEG file lists the symbols in the order of their codewords, whatever their numbers. */
  @Test
  void theJdksStandardJpegTableKeepsItsCodewordsWhenSymbolsAreRenumbered() {
    short[] counts = JPEGHuffmanTable.StdACLuminance.getLengths();
    List<String> words = new ArrayList<>();
    for (int length = 1, code = 0; length <= counts.length; length++, code *= 2) {
      for (int k = 0; k < counts[length - 1]; k++) {
        words.add(Integer.toBinaryString((1 << length) + code++).substring(1));
      }
    }
    Collections.reverse(words);
    Request.Codewords request =
        new Request.Codewords(words.stream().map(String::length).toList(), 2);
    assertThat(new PresetCodewords(Preset.JPEG).judge(request, words.toArray(String[]::new)))
        .isEqualTo(Judgement.PASSED);
  }

  @Test
  void aGeneralEncoderPassesDeflateAndShrinksToTheSmallestJpegTable() {
    Conformance deflate = check(Preset.DEFLATE).with(Limit.MAX_SYMBOLS, 20);
    deflate.check(Task.LENGTHS, Textbook::sparseLengths).assertConforms();
    deflate.check(Task.CODEWORDS, Textbook::codewords).assertConforms();
    assertThat(
            deflate
                .withPreset(Preset.JPEG)
                .check(Task.LENGTHS, Textbook::sparseLengths)
                .failures()
                .get(0)
                .input())
        .isEqualTo(new Request.Lengths(of(1, 1), 2, OptionalInt.of(16)));
    assertThat(deflate.check(Task.CODEWORDS, Textbook::mirroredCodewords).failures())
        .map(failure -> failure.judgement().outcome())
        .containsOnly(Outcome.WRONG);
  }

  @ParameterizedTest
  @CsvSource({"DEFLATE, 286", "DEFLATE, 30", "JPEG, 162", "BZIP2, 258", "ZSTD, 256"})
  void aFullAlphabetGetsTheTablesOfNoiseAndOfRuns(Preset preset, int symbols) {
    List<long[]> tables =
        Sent.by(check(preset), Task.LENGTHS).stream()
            .filter(q -> q.size() == symbols)
            .map(q -> LongStream.of(q.longWeights()).filter(w -> w > 0).sorted().toArray())
            .toList();
    assertThat(tables)
        .anyMatch(used -> used.length == symbols && used[0] == used[symbols - 1])
        .anyMatch(
            used -> used.length == symbols && used[symbols - 1] > 0.9 * LongStream.of(used).sum())
        .anyMatch(used -> used.length == 2);
    assertThat(tables.stream().anyMatch(used -> used.length == 1)).isEqualTo(preset != Preset.ZSTD);
  }

  @Test
  void onlyTwoTasksHavePresets() {
    assertThat(Preset.ZSTD.tasks()).containsExactly(Task.LENGTHS, Task.CODEWORDS);
    assertRefuses(
        () -> check(Preset.ZSTD).check(Task.ELIAS, Textbook::elias),
        "the preset zstd has no task elias");
  }
}
