package org.noiseless.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.noiseless.code.SardinasPatterson.Suffixes;
import org.noiseless.testing.TextCode;

class SardinasPattersonTest {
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
    assertThat(Verdicts.of(code.book()).ambiguity().isEmpty()).isEqualTo(code.isDecipherable());
  }

  @Property(seed = "1", tries = 100)
  void aPrefixFreeCodeReadBackwardIsConfirmed(@ForAll("prefixFree") TextCode code) {
    List<String> backward =
        code.words().stream().map(word -> new StringBuilder(word).reverse().toString()).toList();
    assertThat(Verdicts.of(new TextCode(backward, code.radix()).book()).ambiguity()).isEmpty();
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

  private static List<String> members(Codebook code) {
    Suffixes set = (Suffixes) SardinasPatterson.search(code);
    assertThat(Verdicts.of(code).ambiguity()).isEmpty();
    return IntStream.range(code.size(), set.starts().length)
        .mapToObj(
            k ->
                Arrays.stream(set.text(), set.starts()[k], set.ends()[k])
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining()))
        .toList();
  }
}
