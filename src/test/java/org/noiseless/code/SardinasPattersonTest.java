package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.SardinasPatterson.Level;
import org.noiseless.code.SardinasPatterson.Suffixes;
import org.noiseless.testing.TextCode;

class SardinasPattersonTest {
  private static final String NO_VERDICT =
      "the verified checker rejected the dangling suffixes, so there is no verdict on unique"
          + " decipherability";

  private final Codebook decipherable = TextCode.of(2, "0", "01", "110").book();

  @Provide
  Arbitrary<TextCode> codes() {
    return TextCode.any();
  }

  @Provide
  Arbitrary<TextCode> prefixFree() {
    return TextCode.prefixFree();
  }

  @Property(seed = "1", tries = 500)
  void theCheckersAcceptWhatTheSearchFinds(@ForAll("codes") TextCode code) {
    assertThat(SardinasPatterson.ambiguity(code.book()).isEmpty()).isEqualTo(code.isDecipherable());
  }

  @Property(seed = "1", tries = 100)
  void aPrefixFreeCodeReadBackwardIsConfirmed(@ForAll("prefixFree") TextCode code) {
    List<String> backward =
        code.words().stream().map(word -> new StringBuilder(word).reverse().toString()).toList();
    assertThat(SardinasPatterson.ambiguity(new TextCode(backward, code.radix()).book())).isEmpty();
  }

  @Test
  void aYesComesWithTheDanglingSuffixes() {
    assertThat(members(decipherable)).containsExactly("1", "10");
  }

  @Test
  void equalSuffixesAreListedOnceIfTheyAreShortOrStartCodewords() {
    String tail = "3".repeat(40);
    assertThat(members(TextCode.of(4, "0", "1", "02", "12", tail).book())).containsExactly("2");
    assertThat(members(TextCode.of(4, "0", "1", "0" + tail, "1" + tail, tail + "2").book()))
        .containsExactly(tail, "2");
  }

  @Test
  void aSetThatLacksASuffixGivesNoVerdict() {
    Suffixes set = (Suffixes) SardinasPatterson.search(decipherable);
    int fewer = set.starts().length - 1;
    Suffixes planted =
        new Suffixes(
            set.order(),
            set.text(),
            Arrays.copyOf(set.starts(), fewer),
            Arrays.copyOf(set.ends(), fewer),
            Arrays.copyOf(set.links(), fewer),
            set.members());
    assertThat(SardinasPatterson.verdict(decipherable, set)).isEmpty();
    assertThatIllegalStateException()
        .isThrownBy(() -> SardinasPatterson.verdict(decipherable, planted))
        .withMessage(NO_VERDICT);
  }

  @Test
  void anotherCodesSetGivesNoVerdict() {
    Codebook ambiguous = TextCode.of(2, "0", "01", "100").book();
    assertThatIllegalStateException()
        .isThrownBy(
            () -> SardinasPatterson.verdict(ambiguous, SardinasPatterson.search(decipherable)))
        .withMessage(NO_VERDICT);
  }

  @Test
  void twoMessagesWithDifferentEncodingsGiveNoVerdict() {
    Level planted = new Level(new Code.Ambiguity<>(List.of(0), List.of(1)));
    assertThatIllegalStateException()
        .isThrownBy(() -> SardinasPatterson.verdict(decipherable, planted))
        .withMessage("the verified checker rejected an ambiguity");
  }

  @Test
  void aWrongDecodingIsRejected() {
    int[] digits = {0, 1, 1, 0};
    assertThat(LookaheadDecoder.decode(decipherable, digits)).containsExactly(0, 2);
    assertThatIllegalStateException()
        .isThrownBy(() -> Confirmations.reading(decipherable, digits, new int[] {1, 0}))
        .withMessage("the verified checker rejected a decoded message");
  }

  private static List<String> members(Codebook code) {
    Suffixes set = (Suffixes) SardinasPatterson.search(code);
    assertThat(SardinasPatterson.verdict(code, set)).isEmpty();
    return IntStream.range(code.size(), set.starts().length)
        .mapToObj(
            k ->
                Arrays.stream(set.text(), set.starts()[k], set.ends()[k])
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining()))
        .toList();
  }
}
